package org.glazegl.shader.translate;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.print.BindingNumbers;
import org.glazegl.shader.print.DefaultBlock;
import org.glazegl.shader.print.StagePrinter;
import org.glazegl.shader.spirv.SpirvCompiler;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.variant.FragmentOutput;
import org.glazegl.shader.variant.TranslatedStage;
import org.glazegl.shader.variant.Translation;
import org.glazegl.shader.variant.VariantKey;
import org.glazegl.shader.variant.VertexInput;

/** Turns linked stages and a variant key into SPIR-V. Safe for several threads. */
public final class Translator {
  private final SpirvCompiler compiler;

  public Translator(SpirvCompiler compiler) {
    this.compiler = compiler;
  }

  /**
   * Translates a compute stage, or a vertex stage and those that follow it.
   *
   * @param linked in pipeline order, from any programs
   * @param requested the flags and fields of {@link VariantKey}
   * @param vertexFixups the vertex stage's packed {@code SamplerFixup}s
   * @param fragmentFixups those of the fragment or compute stage
   * @throws TranslationException if the stages cannot be expressed for Vulkan
   */
  public Translation translate(
      List<LinkedStage> linked, long requested, long vertexFixups, long fragmentFixups) {
    long key = withoutImpossibleBatching(requested, linked);
    BindingNumbers numbers = new BindingNumbers();
    List<StagePrinter> printers = new ArrayList<>();
    for (LinkedStage stage : completed(linked, key)) {
      boolean vertex = stage.stage() == Stage.VERTEX;
      long fixups =
          vertex ? vertexFixups : stage.stage().compareTo(Stage.FRAGMENT) >= 0 ? fragmentFixups : 0;
      StagePrinter printer = new StagePrinter(stage, numbers, fixups, key);
      SystemValues.declare(printer, key);
      printers.add(printer);
    }
    List<FragmentOutput> outputs = List.of();
    if (printers.size() > 1) {
      outputs = connect(printers, linked, key);
    }
    List<VertexInput> inputs = List.of();
    List<TranslatedStage> stages = new ArrayList<>();
    for (StagePrinter printer : printers) {
      printer.printCode();
      if (printer.stage() == Stage.VERTEX) {
        inputs =
            VertexFetch.declare(
                printer, printers.size() == 2 && (key & VariantKey.HIDDEN_EDGES) != 0);
      }
      String glsl = printer.finish();
      DefaultBlock block = printer.block;
      stages.add(
          new TranslatedStage(
              printer.stage(),
              glsl,
              compiler.compile(printer.stage(), glsl),
              block.size(),
              block.slots(),
              printer.bindings,
              block.batch()));
    }
    return new Translation(stages, inputs, outputs);
  }

  /** The stages, with those that GL can do without and Vulkan cannot. */
  private static List<LinkedStage> completed(List<LinkedStage> linked, long key) {
    List<LinkedStage> stages = new ArrayList<>();
    Limits limits = linked.get(0).limits();
    Stage last = Stage.COMPUTE;
    for (LinkedStage stage : linked) {
      if (stage.stage() == Stage.TESS_EVALUATION && last != Stage.TESS_CONTROL) {
        StageLayout layout = new StageLayout();
        layout.patchVertices = VariantKey.patchVerticesOf(key);
        stages.add(LinkedStage.empty(Stage.TESS_CONTROL, layout, limits));
      }
      stages.add(stage);
      last = stage.stage();
    }
    if (last.compareTo(Stage.FRAGMENT) < 0) {
      stages.add(LinkedStage.empty(Stage.FRAGMENT, new StageLayout(), limits));
    }
    return stages;
  }

  private static List<FragmentOutput> connect(
      List<StagePrinter> printers, List<LinkedStage> given, long key) {
    int fragment = printers.size() - 1;
    for (int i = 1; i < fragment; i++) {
      StagePrinter producer = printers.get(i - 1);
      if (!given.contains(printers.get(i).linked)) {
        StagePrinter control = printers.get(i++);
        GeometryInterface.connectThrough(producer, control, printers.get(i));
      } else {
        GeometryInterface.connect(producer, printers.get(i));
      }
    }
    StagePrinter last = printers.get(fragment - 1);
    long fullKey = makesPoints(last.linked) ? key | VariantKey.POINTS : key;
    new RasterInterface(last, printers.get(fragment), fullKey).connect();
    return new FragmentOutputs(printers.get(fragment), fullKey).declare();
  }

  private static boolean makesPoints(LinkedStage stage) {
    return stage.layout().pointMode
        || stage.layout().outputPrimitive == StageLayout.Primitive.POINTS;
  }

  /** Only a stage that lists one of these bits as relevant has the form that the bit needs. */
  private static long withoutImpossibleBatching(long key, List<LinkedStage> linked) {
    long impossible =
        VariantKey.BATCHED_VERTEX_UNIFORMS
            | VariantKey.BATCHED_FRAGMENT_UNIFORMS
            | VariantKey.PAGED_TEXTURE;
    for (LinkedStage stage : linked) {
      impossible &= ~stage.relevantKeyBits();
    }
    return key & ~impossible;
  }
}
