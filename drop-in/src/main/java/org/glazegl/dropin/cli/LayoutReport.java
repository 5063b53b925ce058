package org.glazegl.dropin.cli;

import java.util.List;
import java.util.Locale;
import org.glazegl.shader.Stage;
import org.glazegl.shader.link.LinkedProgram;
import org.glazegl.shader.reflect.BufferBlock;
import org.glazegl.shader.reflect.BufferPlacement;
import org.glazegl.shader.reflect.InterfaceVariable;
import org.glazegl.shader.reflect.Reflection;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.reflect.Uniform;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.variant.Binding;
import org.glazegl.shader.variant.FragmentOutput;
import org.glazegl.shader.variant.StateSlot;
import org.glazegl.shader.variant.StateVariable;
import org.glazegl.shader.variant.TranslatedStage;
import org.glazegl.shader.variant.Translation;
import org.glazegl.shader.variant.VertexInput;

/** Says, under the user's names, what a Vulkan program must bind to run a translation. */
final class LayoutReport {
  private static final List<String> CONVENTIONAL_ATTRIBUTES =
      List.of("gl_Vertex", "gl_Normal", "gl_Color", "gl_SecondaryColor", "gl_FogCoord");

  private final ShaderBuild build;
  private final StringBuilder text = new StringBuilder();

  LayoutReport(ShaderBuild build) {
    this.build = build;
  }

  String describe(Translation translation) {
    for (TranslatedStage stage : translation.stages()) {
      LinkedProgram program = build.programOf(stage.stage());
      Reflection reflection = program == null ? Reflection.EMPTY : program.reflection();
      text.append(stage.stage().description)
          .append(program == null ? " (added, as Vulkan needs it)\n" : "\n");
      if (stage.stage() == Stage.VERTEX) {
        for (VertexInput input : translation.vertexInputs()) {
          line(
              1,
              "input location "
                  + input.location()
                  + ": "
                  + attributeName(input.slot(), reflection)
                  + ", "
                  + input.width()
                  + " x "
                  + lowerCase(input.type()));
        }
      }
      for (Binding binding : stage.bindings()) {
        binding(binding, stage, reflection);
      }
      if (stage.stage() == Stage.FRAGMENT) {
        for (FragmentOutput output : translation.fragmentOutputs()) {
          line(
              1,
              "output location "
                  + output.location()
                  + (output.index() == 0 ? "" : ", index 1")
                  + ": "
                  + lowerCase(output.type()));
        }
      }
    }
    return text.toString();
  }

  private static String attributeName(int slot, Reflection reflection) {
    if (slot >= VertexInput.TEX_COORD_0) {
      return "gl_MultiTexCoord" + (slot - VertexInput.TEX_COORD_0);
    } else if (slot >= VertexInput.POSITION) {
      return CONVENTIONAL_ATTRIBUTES.get(slot - VertexInput.POSITION);
    }
    for (InterfaceVariable input : reflection.inputs()) {
      int part = slot - input.location();
      int parts = input.size() * input.type().columns();
      if (input.location() != Resource.NONE && part >= 0 && part < parts) {
        return input.name() + (parts == 1 ? "" : ", part " + part);
      }
    }
    return "attribute " + slot;
  }

  private void binding(Binding binding, TranslatedStage stage, Reflection reflection) {
    String place =
        "set "
            + binding.set()
            + " binding "
            + binding.binding()
            + (binding.count() > 1 ? " (" + binding.count() + " descriptors): " : ": ");
    switch (binding.kind()) {
      case DEFAULT_BLOCK -> {
        line(1, place + "uniform buffer, std140, " + stage.blockSize() + " bytes");
        defaultBlock(stage, reflection);
      }
      case UNIFORM_BLOCK ->
          block(
              place + "uniform buffer ",
              reflection.uniformBlocks().get(binding.source()),
              reflection.uniforms());
      case STORAGE_BLOCK ->
          block(
              place + "storage buffer ",
              reflection.storageBlocks().get(binding.source()),
              reflection.bufferVariables());
      case ATOMIC_COUNTERS ->
          line(1, place + "storage buffer with the atomic counters of binding " + binding.source());
      case SAMPLER -> opaque(place + "combined image sampler ", binding, reflection);
      case SAMPLER_BUFFER -> opaque(place + "uniform texel buffer ", binding, reflection);
      case IMAGE -> opaque(place + "storage image ", binding, reflection);
      case IMAGE_BUFFER -> opaque(place + "storage texel buffer ", binding, reflection);
      default -> line(1, place + lowerCase(binding.kind()));
    }
  }

  private void defaultBlock(TranslatedStage stage, Reflection reflection) {
    for (Uniform uniform : reflection.uniforms()) {
      int ordinal = stage.stage().ordinal();
      if (ordinal < uniform.stageOffsets().length
          && uniform.stageOffsets()[ordinal] != Resource.NONE) {
        line(2, "offset " + uniform.stageOffsets()[ordinal] + ": " + declaration(uniform));
      }
    }
    for (StateSlot slot : stage.stateSlots()) {
      StateVariable variable = slot.variable();
      String name = variable.glslName;
      int member = name.contains(".") ? name.indexOf('.') : name.length();
      String index = variable.length > 1 ? "[" + slot.index() + "]" : "";
      line(
          2,
          "offset "
              + slot.offset()
              + ": "
              + variable.shape.glslType
              + " "
              + name.substring(0, member)
              + index
              + name.substring(member));
    }
  }

  private void block(String heading, BufferBlock block, List<Uniform> variables) {
    line(1, heading + block.name() + ", " + block.dataSize() + " bytes");
    for (int index : block.members()) {
      BufferPlacement placement = variables.get(index).placement();
      if (placement != null) {
        line(2, "offset " + placement.offset() + ": " + declaration(variables.get(index)));
      }
    }
  }

  private void opaque(String heading, Binding binding, Reflection reflection) {
    for (Uniform uniform : reflection.uniforms()) {
      int element = binding.source() - uniform.unitIndex();
      if (uniform.type() instanceof Opaque
          && uniform.unitIndex() != Resource.NONE
          && element >= 0
          && element < uniform.size()) {
        line(1, heading + uniform.type() + " " + withLastIndex(uniform, element));
      }
    }
  }

  private static String declaration(Uniform uniform) {
    return uniform.type() + " " + withLastIndex(uniform, uniform.size());
  }

  /** Reflection names an array by its first element. */
  private static String withLastIndex(Uniform uniform, int index) {
    String name = uniform.name();
    return uniform.isArray() ? name.substring(0, name.lastIndexOf('[') + 1) + index + "]" : name;
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void line(int depth, String line) {
    text.append("  ".repeat(depth)).append(line).append('\n');
  }
}
