package org.glazegl.shader.spirv;

import static org.lwjgl.util.shaderc.Shaderc.nshaderc_result_get_bytes;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compilation_status_success;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_into_spv;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_set_limit;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_set_suppress_warnings;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_set_target_env;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_set_target_spirv;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compiler_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compute_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_env_version_vulkan_1_3;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_fragment_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_geometry_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_limit_max_combined_clip_and_cull_distances;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_limit_max_compute_work_group_size_x;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_limit_max_compute_work_group_size_y;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_limit_max_compute_work_group_size_z;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_limit_max_geometry_output_vertices;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_limit_max_program_texel_offset;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_limit_max_transform_feedback_interleaved_components;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_limit_min_program_texel_offset;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_compilation_status;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_error_message;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_get_length;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_result_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_spirv_version_1_5;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_target_env_vulkan;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_tess_control_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_tess_evaluation_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_vertex_shader;

import java.nio.ByteBuffer;
import org.glazegl.shader.Stage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** The calls into shaderc. Initialising this class loads the native library. */
final class Shaderc {
  /** glslang recurses over expressions, and the caller's thread may have a small stack. */
  private static final long STACK_SIZE = 256L << 20;

  private static final long COMPILER = shaderc_compiler_initialize();
  private static final long OPTIONS = options();

  private Shaderc() {}

  static byte[] compile(Stage stage, String glsl) {
    Job job = new Job(stage, glsl);
    job.start();
    job.finish();
    if (job.spirv.length == 0) {
      throw new TranslationException(
          "Glaze accepted a "
              + stage.description
              + " shader that shaderc refuses. This is a bug in Glaze; please report it.\n"
              + job.failure
              + "The generated shader:\n"
              + glsl);
    }
    return job.spirv;
  }

  private static long options() {
    long options = shaderc_compile_options_initialize();
    shaderc_compile_options_set_target_env(
        options, shaderc_target_env_vulkan, shaderc_env_version_vulkan_1_3);
    // SPIR-V 1.6 would give compute shaders LocalSizeId, which needs a further device feature.
    shaderc_compile_options_set_target_spirv(options, shaderc_spirv_version_1_5);
    shaderc_compile_options_set_suppress_warnings(options);
    // The linker has held the program to the device's limits; glslang's own must not interfere.
    int[] limits = {
      shaderc_limit_max_combined_clip_and_cull_distances,
      shaderc_limit_max_compute_work_group_size_x,
      shaderc_limit_max_compute_work_group_size_y,
      shaderc_limit_max_compute_work_group_size_z,
      shaderc_limit_max_geometry_output_vertices,
      shaderc_limit_max_program_texel_offset,
      shaderc_limit_max_transform_feedback_interleaved_components
    };
    for (int limit : limits) {
      shaderc_compile_options_set_limit(options, limit, 1 << 16);
    }
    shaderc_compile_options_set_limit(options, shaderc_limit_min_program_texel_offset, -(1 << 16));
    return options;
  }

  private static int kindOf(Stage stage) {
    return switch (stage) {
      case VERTEX -> shaderc_vertex_shader;
      case TESS_CONTROL -> shaderc_tess_control_shader;
      case TESS_EVALUATION -> shaderc_tess_evaluation_shader;
      case GEOMETRY -> shaderc_geometry_shader;
      case FRAGMENT -> shaderc_fragment_shader;
      case COMPUTE -> shaderc_compute_shader;
    };
  }

  private static final class Job extends Thread {
    private final Stage stage;
    private final String glsl;
    private byte[] spirv = new byte[0];
    private String failure = "";

    Job(Stage stage, String glsl) {
      super(null, null, "Glaze shaderc", STACK_SIZE);
      this.stage = stage;
      this.glsl = glsl;
    }

    @Override
    public void run() {
      ByteBuffer source = MemoryUtil.memASCII(glsl, false);
      try (MemoryStack stack = MemoryStack.stackPush()) {
        long result =
            shaderc_compile_into_spv(
                COMPILER, source, kindOf(stage), stack.ASCII("0"), stack.ASCII("main"), OPTIONS);
        if (result == MemoryUtil.NULL) {
          failure = "shaderc ran out of memory.\n";
          return;
        }
        if (shaderc_result_get_compilation_status(result) == shaderc_compilation_status_success) {
          spirv = new byte[(int) shaderc_result_get_length(result)];
          MemoryUtil.memByteBuffer(nshaderc_result_get_bytes(result), spirv.length).get(spirv);
        } else {
          failure = String.valueOf(shaderc_result_get_error_message(result));
        }
        shaderc_result_release(result);
      } finally {
        MemoryUtil.memFree(source);
      }
    }

    void finish() {
      boolean interrupted = false;
      while (isAlive()) {
        try {
          join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
