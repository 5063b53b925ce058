package org.glazegl.shader.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.language.Version;
import org.glazegl.shader.merge.Declarations;
import org.glazegl.shader.merge.StageCode;
import org.glazegl.shader.merge.StageMerger;
import org.glazegl.shader.merge.TypeTable;
import org.glazegl.shader.reflect.Feedback;
import org.glazegl.shader.reflect.Reflection;
import org.glazegl.shader.reflect.Uniform;
import org.glazegl.shader.tree.CompiledShader;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.TranslationUnit;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Links compiled shaders into a program, in the order of the steps in {@link #run}. */
public final class Linker {
  private final LinkOptions options;
  private final Limits limits;
  private final InfoLog log;
  private final Map<Stage, List<TranslationUnit>> units = new TreeMap<>();

  /** Each uniform and block that any stage declares, with what all declarations say together. */
  private final Map<String, Variable> shared = new LinkedHashMap<>();

  private Linker(LinkOptions options) {
    this.options = options;
    limits = options.context().limits();
    log = new InfoLog(options.context().strict());
  }

  public static LinkResult link(List<CompiledShader> shaders, LinkOptions options) {
    Linker linker = new Linker(options);
    LinkedProgram program = linker.run(shaders);
    return new LinkResult(
        linker.log.hasErrors() ? null : program, linker.log.text(), linker.log.leniencyUsed());
  }

  private @Nullable LinkedProgram run(List<CompiledShader> shaders) {
    sortByStage(shaders);
    if (!log.hasErrors()) {
      checkCombination();
    }
    List<LinkedStage> stages = log.hasErrors() ? List.of() : mergeStages();
    if (log.hasErrors()) {
      return null;
    }
    new InterfaceMatcher(options, log).check(stages);
    new SlotAllocator(options, log).assign(stages);
    Feedback feedback = new FeedbackLinker(options, log).link(stages);
    UniformLinker uniforms = new UniformLinker(stages, options.context(), log);
    uniforms.link(shared.values());
    BlockLinker uniformBlocks =
        new BlockLinker(Storage.UNIFORM, stages, uniforms.uniforms, limits, log);
    uniformBlocks.link(shared.values());
    List<Uniform> bufferVariables = new ArrayList<>();
    BlockLinker storageBlocks =
        new BlockLinker(Storage.BUFFER, stages, bufferVariables, limits, log);
    storageBlocks.link(shared.values());
    if (log.hasErrors()) {
      return null;
    }
    for (LinkedStage stage : stages) {
      SubroutineLinker.link(stage, log);
      StateDependence.record(stage);
    }
    new ResourceLimits(limits, log).check(stages);
    Reflection reflection =
        new Reflection(
            uniforms.uniforms,
            uniforms.reservedLocations,
            uniformBlocks.blocks,
            bufferVariables,
            storageBlocks.blocks,
            uniforms.counters.buffers(),
            stages.isEmpty() ? List.of() : InterfaceReflection.inputs(stages.get(0)),
            stages.isEmpty()
                ? List.of()
                : InterfaceReflection.outputs(stages.get(stages.size() - 1)),
            feedback);
    return new LinkedProgram(stages, reflection, uniforms.initialUnits(), options.separable());
  }

  private void sortByStage(List<CompiledShader> shaders) {
    Version first = null;
    for (CompiledShader shader : shaders) {
      TranslationUnit unit = shader.unit();
      if (unit == null) {
        log.error("a " + shader.stage().description + " shader has not been compiled successfully");
        continue;
      }
      Version version = unit.version();
      first = first == null ? version : first;
      if (first.es() != version.es() || (first.es() && first.number() != version.number())) {
        log.lenient(first + " and " + version + " shaders cannot be linked together");
      }
      units.putIfAbsent(unit.stage(), new ArrayList<>());
      Objects.requireNonNull(units.get(unit.stage())).add(unit);
    }
  }

  private void checkCombination() {
    if (units.isEmpty() && !options.context().compatibility()) {
      log.error("the program has no shaders");
    }
    if (units.containsKey(Stage.COMPUTE) && units.size() > 1) {
      log.error("a compute shader cannot be linked with other stages");
    }
    if (options.separable()) {
      return;
    }
    for (Stage stage : List.of(Stage.TESS_CONTROL, Stage.TESS_EVALUATION, Stage.GEOMETRY)) {
      requireStage(stage, Stage.VERTEX);
    }
    requireStage(Stage.TESS_CONTROL, Stage.TESS_EVALUATION);
  }

  private void requireStage(Stage stage, Stage needed) {
    if (units.containsKey(stage) && !units.containsKey(needed)) {
      log.error(
          "a "
              + stage.description
              + " shader must be linked with a "
              + needed.description
              + " shader");
    }
  }

  private List<LinkedStage> mergeStages() {
    TypeTable types = new TypeTable();
    List<StageMerger> mergers = new ArrayList<>();
    for (Map.Entry<Stage, List<TranslationUnit>> entry : units.entrySet()) {
      mergers.add(new StageMerger(entry.getKey(), entry.getValue(), types, limits, log));
    }
    // The first round gathers what every stage says, and the second hands it back to each.
    for (int round = 0; round < 2 && !log.hasErrors(); round++) {
      for (StageMerger merger : mergers) {
        share(merger.globals());
      }
    }
    List<LinkedStage> stages = new ArrayList<>();
    for (StageMerger merger : mergers) {
      StageCode code = log.hasErrors() ? null : merger.finish();
      if (code != null) {
        stages.add(new LinkedStage(code, limits));
      }
    }
    return stages;
  }

  private void share(Collection<Variable> globals) {
    for (Variable global : globals) {
      boolean programWide =
          (global.storage == Storage.UNIFORM || global.storage == Storage.BUFFER)
              && !(global.type.withoutArrays() instanceof SubroutineType);
      Variable first = programWide ? shared.putIfAbsent(Declarations.keyOf(global), global) : null;
      if (first != null && first != global) {
        new Declarations(log).unify(first, global);
        first.initializer = first.initializer == null ? global.initializer : first.initializer;
        checkPrecision(first, global);
      }
    }
  }

  /** Only GLSL ES gives precision a meaning; version 1.00 minds it only where both stages read. */
  private void checkPrecision(Variable a, Variable b) {
    Version version = units.values().iterator().next().get(0).version();
    if (version.es() && (version.number() >= 300 || (a.read && b.read))) {
      Qualifier first = precisionOf(a);
      Qualifier second = precisionOf(b);
      if (first != null && second != null && first != second) {
        log.lenient("uniform '" + a.name + "' is declared with different precisions");
      }
    }
  }

  private static @Nullable Qualifier precisionOf(Variable variable) {
    for (Qualifier qualifier : variable.qualifiers) {
      if (qualifier.isPrecision()) {
        return qualifier;
      }
    }
    return null;
  }
}
