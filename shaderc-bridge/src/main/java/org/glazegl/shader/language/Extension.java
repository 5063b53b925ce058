package org.glazegl.shader.language;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The GL extensions that change the shading language. */
public enum Extension {
  AMD_CONSERVATIVE_DEPTH("GL_AMD_conservative_depth"),
  AMD_SHADER_TRINARY_MINMAX("GL_AMD_shader_trinary_minmax"),
  AMD_VERTEX_SHADER_LAYER("GL_AMD_vertex_shader_layer"),
  AMD_VERTEX_SHADER_VIEWPORT_INDEX("GL_AMD_vertex_shader_viewport_index"),
  ARB_ARRAYS_OF_ARRAYS("GL_ARB_arrays_of_arrays"),
  ARB_COMPATIBILITY("GL_ARB_compatibility"),
  ARB_COMPUTE_SHADER("GL_ARB_compute_shader"),
  ARB_CONSERVATIVE_DEPTH("GL_ARB_conservative_depth"),
  ARB_CULL_DISTANCE("GL_ARB_cull_distance"),
  ARB_DERIVATIVE_CONTROL("GL_ARB_derivative_control"),
  ARB_DRAW_BUFFERS("GL_ARB_draw_buffers"),
  ARB_DRAW_INSTANCED("GL_ARB_draw_instanced"),
  ARB_ES2_COMPATIBILITY("GL_ARB_ES2_compatibility"),
  ARB_ES3_COMPATIBILITY("GL_ARB_ES3_compatibility"),
  ARB_EXPLICIT_ATTRIB_LOCATION("GL_ARB_explicit_attrib_location"),
  ARB_EXPLICIT_UNIFORM_LOCATION("GL_ARB_explicit_uniform_location"),
  ARB_FRAGMENT_COORD_CONVENTIONS("GL_ARB_fragment_coord_conventions"),
  ARB_FRAGMENT_LAYER_VIEWPORT("GL_ARB_fragment_layer_viewport"),
  ARB_GPU_SHADER5("GL_ARB_gpu_shader5"),
  ARB_GPU_SHADER_FP64("GL_ARB_gpu_shader_fp64"),
  ARB_SAMPLE_SHADING("GL_ARB_sample_shading"),
  ARB_SEPARATE_SHADER_OBJECTS("GL_ARB_separate_shader_objects"),
  ARB_SHADER_ATOMIC_COUNTERS("GL_ARB_shader_atomic_counters"),
  ARB_SHADER_ATOMIC_COUNTER_OPS("GL_ARB_shader_atomic_counter_ops"),
  ARB_SHADER_BIT_ENCODING("GL_ARB_shader_bit_encoding"),
  ARB_SHADER_DRAW_PARAMETERS("GL_ARB_shader_draw_parameters"),
  ARB_SHADER_IMAGE_LOAD_STORE("GL_ARB_shader_image_load_store"),
  ARB_SHADER_IMAGE_SIZE("GL_ARB_shader_image_size"),
  ARB_SHADER_PRECISION("GL_ARB_shader_precision"),
  ARB_SHADER_STENCIL_EXPORT("GL_ARB_shader_stencil_export"),
  ARB_SHADER_STORAGE_BUFFER_OBJECT("GL_ARB_shader_storage_buffer_object"),
  ARB_SHADER_SUBROUTINE("GL_ARB_shader_subroutine"),
  ARB_SHADER_TEXTURE_IMAGE_SAMPLES("GL_ARB_shader_texture_image_samples"),
  ARB_SHADER_TEXTURE_LOD("GL_ARB_shader_texture_lod"),
  ARB_SHADER_VIEWPORT_LAYER_ARRAY("GL_ARB_shader_viewport_layer_array"),
  ARB_SHADING_LANGUAGE_420PACK("GL_ARB_shading_language_420pack"),
  ARB_SHADING_LANGUAGE_PACKING("GL_ARB_shading_language_packing"),
  ARB_TESSELLATION_SHADER("GL_ARB_tessellation_shader"),
  ARB_TEXTURE_CUBE_MAP_ARRAY("GL_ARB_texture_cube_map_array"),
  ARB_TEXTURE_GATHER("GL_ARB_texture_gather"),
  ARB_TEXTURE_MULTISAMPLE("GL_ARB_texture_multisample"),
  ARB_TEXTURE_QUERY_LEVELS("GL_ARB_texture_query_levels"),
  ARB_TEXTURE_QUERY_LOD("GL_ARB_texture_query_lod"),
  ARB_TEXTURE_RECTANGLE("GL_ARB_texture_rectangle"),
  ARB_UNIFORM_BUFFER_OBJECT("GL_ARB_uniform_buffer_object"),
  ARB_VERTEX_ATTRIB_64BIT("GL_ARB_vertex_attrib_64bit"),
  ARB_VIEWPORT_ARRAY("GL_ARB_viewport_array"),
  EXT_DRAW_INSTANCED("GL_EXT_draw_instanced"),
  EXT_GPU_SHADER4("GL_EXT_gpu_shader4"),
  EXT_SHADER_INTEGER_MIX("GL_EXT_shader_integer_mix"),
  EXT_TEXTURE_ARRAY("GL_EXT_texture_array");

  private final String glName;

  Extension(String glName) {
    this.glName = glName;
  }

  public String glName() {
    return glName;
  }

  /** This extension's bit in a set that is held as a {@code long}. */
  public long bit() {
    return 1L << ordinal();
  }

  public static @Nullable Extension named(String glName) {
    for (Extension extension : values()) {
      if (extension.glName.equals(glName)) {
        return extension;
      }
    }
    return null;
  }

  /** The names of all extensions that the compiler knows. */
  public static Set<String> allNames() {
    Set<String> names = new HashSet<>();
    for (Extension extension : values()) {
      names.add(extension.glName);
    }
    return names;
  }
}
