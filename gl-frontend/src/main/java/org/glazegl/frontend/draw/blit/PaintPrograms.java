package org.glazegl.frontend.draw.blit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.spirv.SpirvCompiler;
import org.glazegl.vk.Device;
import org.glazegl.vk.pipeline.Descriptor;
import org.glazegl.vk.pipeline.Program;
import org.glazegl.vk.pipeline.ShaderCode;
import org.glazegl.vk.type.DescriptorType;
import org.glazegl.vk.type.ShaderStage;

/** The internal programs that one context has needed so far. There are only ever a few. */
final class PaintPrograms {
  private final Device device;
  private final SpirvCompiler compiler;
  private final List<Program> programs = new ArrayList<>();
  private int[] keys = new int[8];

  PaintPrograms(Device device, SpirvCompiler compiler) {
    this.device = device;
    this.compiler = compiler;
  }

  Program find(int key) {
    int count = programs.size();
    for (int i = 0; i < count; i++) {
      if (keys[i] == key) {
        return programs.get(i);
      }
    }
    Program program = create(key);
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, 2 * count);
    }
    keys[count] = key;
    programs.add(program);
    return program;
  }

  private Program create(int key) {
    List<Descriptor> descriptors = new ArrayList<>();
    descriptors.add(
        Descriptor.buffer(
            Painter.BLOCK_SET, 0, DescriptorType.UNIFORM_BUFFER, 1, ShaderStage.FRAGMENT, false));
    int source = key & PaintKey.SOURCE;
    if (source != PaintKey.NO_SOURCE) {
      descriptors.add(
          Descriptor.texture(
              Painter.IMAGE_SET,
              0,
              DescriptorType.COMBINED_IMAGE_SAMPLER,
              ShaderStage.FRAGMENT,
              false,
              PaintKey.viewType(key),
              PaintKey.numeric(key),
              false,
              source >= PaintKey.FIRST_SAMPLE));
    }
    return device.createProgram(
        List.of(
            new ShaderCode(
                ShaderStage.VERTEX, compiler.compile(Stage.VERTEX, PaintKey.VERTEX_SHADER)),
            new ShaderCode(
                ShaderStage.FRAGMENT,
                compiler.compile(Stage.FRAGMENT, PaintKey.fragmentShader(key)))),
        descriptors);
  }

  void free() {
    for (Program program : programs) {
      program.release();
    }
    programs.clear();
  }
}
