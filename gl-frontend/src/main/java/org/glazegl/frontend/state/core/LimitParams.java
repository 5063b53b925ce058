package org.glazegl.frontend.state.core;

import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.lwjgl.opengl.ARBTextureGather.GL_MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB;
import static org.lwjgl.opengl.GL11.GL_LINE_WIDTH_GRANULARITY;
import static org.lwjgl.opengl.GL11.GL_LINE_WIDTH_RANGE;
import static org.lwjgl.opengl.GL11.GL_MAX_ATTRIB_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_MAX_CLIENT_ATTRIB_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_MAX_LIGHTS;
import static org.lwjgl.opengl.GL11.GL_MAX_LIST_NESTING;
import static org.lwjgl.opengl.GL11.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL11.GL_MAX_VIEWPORT_DIMS;
import static org.lwjgl.opengl.GL11.GL_POINT_SIZE_GRANULARITY;
import static org.lwjgl.opengl.GL11.GL_POINT_SIZE_RANGE;
import static org.lwjgl.opengl.GL11.GL_SUBPIXEL_BITS;
import static org.lwjgl.opengl.GL12.GL_ALIASED_LINE_WIDTH_RANGE;
import static org.lwjgl.opengl.GL12.GL_ALIASED_POINT_SIZE_RANGE;
import static org.lwjgl.opengl.GL12.GL_MAX_3D_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL12.GL_MAX_ELEMENTS_INDICES;
import static org.lwjgl.opengl.GL12.GL_MAX_ELEMENTS_VERTICES;
import static org.lwjgl.opengl.GL13.GL_MAX_CUBE_MAP_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL13.GL_MAX_TEXTURE_UNITS;
import static org.lwjgl.opengl.GL14.GL_MAX_TEXTURE_LOD_BIAS;
import static org.lwjgl.opengl.GL20.GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL20.GL_MAX_DRAW_BUFFERS;
import static org.lwjgl.opengl.GL20.GL_MAX_FRAGMENT_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL20.GL_MAX_TEXTURE_COORDS;
import static org.lwjgl.opengl.GL20.GL_MAX_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL20.GL_MAX_VERTEX_ATTRIBS;
import static org.lwjgl.opengl.GL20.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL20.GL_MAX_VERTEX_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL30.GL_MAX_ARRAY_TEXTURE_LAYERS;
import static org.lwjgl.opengl.GL30.GL_MAX_CLIP_DISTANCES;
import static org.lwjgl.opengl.GL30.GL_MAX_COLOR_ATTACHMENTS;
import static org.lwjgl.opengl.GL30.GL_MAX_PROGRAM_TEXEL_OFFSET;
import static org.lwjgl.opengl.GL30.GL_MAX_RENDERBUFFER_SIZE;
import static org.lwjgl.opengl.GL30.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL30.GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS;
import static org.lwjgl.opengl.GL30.GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS;
import static org.lwjgl.opengl.GL30.GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS;
import static org.lwjgl.opengl.GL30.GL_MAX_VARYING_COMPONENTS;
import static org.lwjgl.opengl.GL30.GL_MIN_PROGRAM_TEXEL_OFFSET;
import static org.lwjgl.opengl.GL31.GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL31.GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL31.GL_MAX_COMBINED_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL31.GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL31.GL_MAX_FRAGMENT_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL31.GL_MAX_GEOMETRY_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL31.GL_MAX_RECTANGLE_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL31.GL_MAX_TEXTURE_BUFFER_SIZE;
import static org.lwjgl.opengl.GL31.GL_MAX_UNIFORM_BLOCK_SIZE;
import static org.lwjgl.opengl.GL31.GL_MAX_UNIFORM_BUFFER_BINDINGS;
import static org.lwjgl.opengl.GL31.GL_MAX_VERTEX_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT;
import static org.lwjgl.opengl.GL32.GL_MAX_COLOR_TEXTURE_SAMPLES;
import static org.lwjgl.opengl.GL32.GL_MAX_DEPTH_TEXTURE_SAMPLES;
import static org.lwjgl.opengl.GL32.GL_MAX_FRAGMENT_INPUT_COMPONENTS;
import static org.lwjgl.opengl.GL32.GL_MAX_GEOMETRY_INPUT_COMPONENTS;
import static org.lwjgl.opengl.GL32.GL_MAX_GEOMETRY_OUTPUT_COMPONENTS;
import static org.lwjgl.opengl.GL32.GL_MAX_GEOMETRY_OUTPUT_VERTICES;
import static org.lwjgl.opengl.GL32.GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL32.GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS;
import static org.lwjgl.opengl.GL32.GL_MAX_GEOMETRY_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL32.GL_MAX_INTEGER_SAMPLES;
import static org.lwjgl.opengl.GL32.GL_MAX_SAMPLE_MASK_WORDS;
import static org.lwjgl.opengl.GL32.GL_MAX_VERTEX_OUTPUT_COMPONENTS;
import static org.lwjgl.opengl.GL32.GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION;
import static org.lwjgl.opengl.GL33.GL_MAX_DUAL_SOURCE_DRAW_BUFFERS;
import static org.lwjgl.opengl.GL40.GL_FRAGMENT_INTERPOLATION_OFFSET_BITS;
import static org.lwjgl.opengl.GL40.GL_MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL40.GL_MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL40.GL_MAX_FRAGMENT_INTERPOLATION_OFFSET;
import static org.lwjgl.opengl.GL40.GL_MAX_GEOMETRY_SHADER_INVOCATIONS;
import static org.lwjgl.opengl.GL40.GL_MAX_PATCH_VERTICES;
import static org.lwjgl.opengl.GL40.GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET;
import static org.lwjgl.opengl.GL40.GL_MAX_SUBROUTINES;
import static org.lwjgl.opengl.GL40.GL_MAX_SUBROUTINE_UNIFORM_LOCATIONS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_CONTROL_INPUT_COMPONENTS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_CONTROL_OUTPUT_COMPONENTS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_EVALUATION_INPUT_COMPONENTS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_EVALUATION_OUTPUT_COMPONENTS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_GEN_LEVEL;
import static org.lwjgl.opengl.GL40.GL_MAX_TESS_PATCH_COMPONENTS;
import static org.lwjgl.opengl.GL40.GL_MAX_TRANSFORM_FEEDBACK_BUFFERS;
import static org.lwjgl.opengl.GL40.GL_MAX_VERTEX_STREAMS;
import static org.lwjgl.opengl.GL40.GL_MIN_FRAGMENT_INTERPOLATION_OFFSET;
import static org.lwjgl.opengl.GL40.GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET;
import static org.lwjgl.opengl.GL41.GL_LAYER_PROVOKING_VERTEX;
import static org.lwjgl.opengl.GL41.GL_MAX_FRAGMENT_UNIFORM_VECTORS;
import static org.lwjgl.opengl.GL41.GL_MAX_VARYING_VECTORS;
import static org.lwjgl.opengl.GL41.GL_MAX_VERTEX_UNIFORM_VECTORS;
import static org.lwjgl.opengl.GL41.GL_MAX_VIEWPORTS;
import static org.lwjgl.opengl.GL41.GL_UNDEFINED_VERTEX;
import static org.lwjgl.opengl.GL41.GL_VIEWPORT_BOUNDS_RANGE;
import static org.lwjgl.opengl.GL41.GL_VIEWPORT_INDEX_PROVOKING_VERTEX;
import static org.lwjgl.opengl.GL41.GL_VIEWPORT_SUBPIXEL_BITS;
import static org.lwjgl.opengl.GL42.GL_MAX_ATOMIC_COUNTER_BUFFER_BINDINGS;
import static org.lwjgl.opengl.GL42.GL_MAX_ATOMIC_COUNTER_BUFFER_SIZE;
import static org.lwjgl.opengl.GL42.GL_MAX_COMBINED_ATOMIC_COUNTERS;
import static org.lwjgl.opengl.GL42.GL_MAX_COMBINED_ATOMIC_COUNTER_BUFFERS;
import static org.lwjgl.opengl.GL42.GL_MAX_COMBINED_IMAGE_UNIFORMS;
import static org.lwjgl.opengl.GL42.GL_MAX_FRAGMENT_ATOMIC_COUNTERS;
import static org.lwjgl.opengl.GL42.GL_MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS;
import static org.lwjgl.opengl.GL42.GL_MAX_FRAGMENT_IMAGE_UNIFORMS;
import static org.lwjgl.opengl.GL42.GL_MAX_GEOMETRY_ATOMIC_COUNTERS;
import static org.lwjgl.opengl.GL42.GL_MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS;
import static org.lwjgl.opengl.GL42.GL_MAX_GEOMETRY_IMAGE_UNIFORMS;
import static org.lwjgl.opengl.GL42.GL_MAX_IMAGE_SAMPLES;
import static org.lwjgl.opengl.GL42.GL_MAX_IMAGE_UNITS;
import static org.lwjgl.opengl.GL42.GL_MAX_TESS_CONTROL_ATOMIC_COUNTERS;
import static org.lwjgl.opengl.GL42.GL_MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS;
import static org.lwjgl.opengl.GL42.GL_MAX_TESS_CONTROL_IMAGE_UNIFORMS;
import static org.lwjgl.opengl.GL42.GL_MAX_TESS_EVALUATION_ATOMIC_COUNTERS;
import static org.lwjgl.opengl.GL42.GL_MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS;
import static org.lwjgl.opengl.GL42.GL_MAX_TESS_EVALUATION_IMAGE_UNIFORMS;
import static org.lwjgl.opengl.GL42.GL_MAX_VERTEX_ATOMIC_COUNTERS;
import static org.lwjgl.opengl.GL42.GL_MAX_VERTEX_ATOMIC_COUNTER_BUFFERS;
import static org.lwjgl.opengl.GL42.GL_MAX_VERTEX_IMAGE_UNIFORMS;
import static org.lwjgl.opengl.GL42.GL_MIN_MAP_BUFFER_ALIGNMENT;
import static org.lwjgl.opengl.GL43.GL_MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL43.GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES;
import static org.lwjgl.opengl.GL43.GL_MAX_COMBINED_SHADER_STORAGE_BLOCKS;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_ATOMIC_COUNTERS;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_IMAGE_UNIFORMS;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_SHADER_STORAGE_BLOCKS;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_SHARED_MEMORY_SIZE;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_WORK_GROUP_COUNT;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS;
import static org.lwjgl.opengl.GL43.GL_MAX_COMPUTE_WORK_GROUP_SIZE;
import static org.lwjgl.opengl.GL43.GL_MAX_FRAGMENT_SHADER_STORAGE_BLOCKS;
import static org.lwjgl.opengl.GL43.GL_MAX_FRAMEBUFFER_HEIGHT;
import static org.lwjgl.opengl.GL43.GL_MAX_FRAMEBUFFER_LAYERS;
import static org.lwjgl.opengl.GL43.GL_MAX_FRAMEBUFFER_SAMPLES;
import static org.lwjgl.opengl.GL43.GL_MAX_FRAMEBUFFER_WIDTH;
import static org.lwjgl.opengl.GL43.GL_MAX_GEOMETRY_SHADER_STORAGE_BLOCKS;
import static org.lwjgl.opengl.GL43.GL_MAX_SHADER_STORAGE_BLOCK_SIZE;
import static org.lwjgl.opengl.GL43.GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS;
import static org.lwjgl.opengl.GL43.GL_MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS;
import static org.lwjgl.opengl.GL43.GL_MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS;
import static org.lwjgl.opengl.GL43.GL_MAX_UNIFORM_LOCATIONS;
import static org.lwjgl.opengl.GL43.GL_MAX_VERTEX_ATTRIB_BINDINGS;
import static org.lwjgl.opengl.GL43.GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET;
import static org.lwjgl.opengl.GL43.GL_MAX_VERTEX_SHADER_STORAGE_BLOCKS;
import static org.lwjgl.opengl.GL43.GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT;
import static org.lwjgl.opengl.GL44.GL_MAX_VERTEX_ATTRIB_STRIDE;
import static org.lwjgl.opengl.GL45.GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES;
import static org.lwjgl.opengl.GL45.GL_MAX_CULL_DISTANCES;
import static org.lwjgl.opengl.GL46.GL_MAX_TEXTURE_MAX_ANISOTROPY;

import java.util.EnumMap;
import java.util.Map;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;

/**
 * The implementation limits. Rows that depend on the device are filled in when a context is made.
 */
public final class LimitParams {
  // From the device.
  public static final Param MAX_TEXTURE_SIZE = integer(GL_MAX_TEXTURE_SIZE);
  public static final Param MAX_3D_TEXTURE_SIZE = integer(GL_MAX_3D_TEXTURE_SIZE);
  public static final Param MAX_CUBE_MAP_TEXTURE_SIZE = integer(GL_MAX_CUBE_MAP_TEXTURE_SIZE);
  public static final Param MAX_RECTANGLE_TEXTURE_SIZE = integer(GL_MAX_RECTANGLE_TEXTURE_SIZE);
  public static final Param MAX_ARRAY_TEXTURE_LAYERS = integer(GL_MAX_ARRAY_TEXTURE_LAYERS);
  public static final Param MAX_TEXTURE_BUFFER_SIZE = integer(GL_MAX_TEXTURE_BUFFER_SIZE);
  public static final Param MAX_RENDERBUFFER_SIZE = integer(GL_MAX_RENDERBUFFER_SIZE);
  public static final Param MAX_FRAMEBUFFER_WIDTH = integer(GL_MAX_FRAMEBUFFER_WIDTH);
  public static final Param MAX_FRAMEBUFFER_HEIGHT = integer(GL_MAX_FRAMEBUFFER_HEIGHT);
  public static final Param MAX_FRAMEBUFFER_LAYERS = integer(GL_MAX_FRAMEBUFFER_LAYERS);
  public static final Param MAX_FRAMEBUFFER_SAMPLES = integer(GL_MAX_FRAMEBUFFER_SAMPLES);
  public static final Param MAX_COLOR_TEXTURE_SAMPLES = integer(GL_MAX_COLOR_TEXTURE_SAMPLES);
  public static final Param MAX_DEPTH_TEXTURE_SAMPLES = integer(GL_MAX_DEPTH_TEXTURE_SAMPLES);
  public static final Param MAX_INTEGER_SAMPLES = integer(GL_MAX_INTEGER_SAMPLES);
  public static final Param SUBPIXEL_BITS = integer(GL_SUBPIXEL_BITS);
  public static final Param VIEWPORT_SUBPIXEL_BITS = integer(GL_VIEWPORT_SUBPIXEL_BITS);
  public static final Param FRAGMENT_INTERPOLATION_OFFSET_BITS =
      integer(GL_FRAGMENT_INTERPOLATION_OFFSET_BITS);
  public static final Param UNIFORM_BUFFER_OFFSET_ALIGNMENT =
      integer(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT);
  public static final Param SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT =
      integer(GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT);
  public static final Param TEXTURE_BUFFER_OFFSET_ALIGNMENT =
      integer(GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT);
  public static final Param MAX_VERTEX_UNIFORM_VECTORS = integer(GL_MAX_VERTEX_UNIFORM_VECTORS);
  public static final Param MAX_FRAGMENT_UNIFORM_VECTORS = integer(GL_MAX_FRAGMENT_UNIFORM_VECTORS);
  public static final Param MAX_VARYING_VECTORS = integer(GL_MAX_VARYING_VECTORS);
  public static final Param MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS =
      integer(GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS);
  public static final Param MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS =
      integer(GL_MAX_COMBINED_TESS_CONTROL_UNIFORM_COMPONENTS);
  public static final Param MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS =
      integer(GL_MAX_COMBINED_TESS_EVALUATION_UNIFORM_COMPONENTS);
  public static final Param MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS =
      integer(GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS);
  public static final Param MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS =
      integer(GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS);
  public static final Param MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS =
      integer(GL_MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS);
  public static final Param MAX_VIEWPORT_DIMS =
      Param.row(GL_MAX_VIEWPORT_DIMS, INT).initially(0, 0);
  public static final Param MAX_COMPUTE_WORK_GROUP_COUNT =
      Param.row(GL_MAX_COMPUTE_WORK_GROUP_COUNT, INT).each(Param.Scope.INDEXED, 3).initially(0);
  public static final Param MAX_COMPUTE_WORK_GROUP_SIZE =
      Param.row(GL_MAX_COMPUTE_WORK_GROUP_SIZE, INT).each(Param.Scope.INDEXED, 3).initially(0);
  public static final Param MAX_TEXTURE_LOD_BIAS =
      Param.row(GL_MAX_TEXTURE_LOD_BIAS, FLOAT).initially(0);
  public static final Param MAX_TEXTURE_MAX_ANISOTROPY =
      Param.row(GL_MAX_TEXTURE_MAX_ANISOTROPY, FLOAT).initially(0);
  public static final Param POINT_SIZE_GRANULARITY =
      Param.row(GL_POINT_SIZE_GRANULARITY, FLOAT).initially(0);
  public static final Param LINE_WIDTH_GRANULARITY =
      Param.row(GL_LINE_WIDTH_GRANULARITY, FLOAT).initially(0);
  public static final Param MIN_FRAGMENT_INTERPOLATION_OFFSET =
      Param.row(GL_MIN_FRAGMENT_INTERPOLATION_OFFSET, FLOAT).initially(0);
  public static final Param MAX_FRAGMENT_INTERPOLATION_OFFSET =
      Param.row(GL_MAX_FRAGMENT_INTERPOLATION_OFFSET, FLOAT).initially(0);
  public static final Param VIEWPORT_BOUNDS_RANGE =
      Param.row(GL_VIEWPORT_BOUNDS_RANGE, FLOAT).initially(0, 0);
  public static final Param POINT_SIZE_RANGE =
      Param.row(GL_POINT_SIZE_RANGE, FLOAT).initially(0, 0);
  public static final Param ALIASED_POINT_SIZE_RANGE =
      Param.row(GL_ALIASED_POINT_SIZE_RANGE, FLOAT).initially(0, 0);
  public static final Param LINE_WIDTH_RANGE =
      Param.row(GL_LINE_WIDTH_RANGE, FLOAT).initially(0, 0);
  public static final Param ALIASED_LINE_WIDTH_RANGE =
      Param.row(GL_ALIASED_LINE_WIDTH_RANGE, FLOAT).initially(0, 0);

  // The same on every device.
  public static final Param MAX_COLOR_ATTACHMENTS =
      Param.row(GL_MAX_COLOR_ATTACHMENTS, INT).initially(Capacity.DRAW_BUFFERS);
  public static final Param MAX_SAMPLE_MASK_WORDS =
      Param.row(GL_MAX_SAMPLE_MASK_WORDS, INT).initially(1);
  public static final Param MAX_ELEMENTS_VERTICES =
      Param.row(GL_MAX_ELEMENTS_VERTICES, INT).initially(1 << 20);
  public static final Param MAX_ELEMENTS_INDICES =
      Param.row(GL_MAX_ELEMENTS_INDICES, INT).initially(1 << 20);

  public static final Param MAX_VERTEX_ATTRIB_BINDINGS = integer(GL_MAX_VERTEX_ATTRIB_BINDINGS);
  public static final Param MAX_VERTEX_ATTRIB_RELATIVE_OFFSET =
      Param.row(GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET, INT).initially(2047);
  public static final Param MAX_VERTEX_ATTRIB_STRIDE =
      Param.row(GL_MAX_VERTEX_ATTRIB_STRIDE, INT).initially(2048);
  public static final Param MIN_MAP_BUFFER_ALIGNMENT =
      Param.row(GL_MIN_MAP_BUFFER_ALIGNMENT, INT).initially(64);
  public static final Param LAYER_PROVOKING_VERTEX =
      Param.row(GL_LAYER_PROVOKING_VERTEX, INT).initially(GL_UNDEFINED_VERTEX);
  public static final Param VIEWPORT_INDEX_PROVOKING_VERTEX =
      Param.row(GL_VIEWPORT_INDEX_PROVOKING_VERTEX, INT).initially(GL_UNDEFINED_VERTEX);
  public static final Param QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION =
      Param.row(GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION, INT).legacy().initially(1);
  public static final Param MAX_LIST_NESTING =
      Param.row(GL_MAX_LIST_NESTING, INT).legacy().initially(Capacity.LIST_NESTING);
  public static final Param MAX_ATTRIB_STACK_DEPTH =
      Param.row(GL_MAX_ATTRIB_STACK_DEPTH, INT).legacy().initially(Capacity.ATTRIBUTE_STACK_DEPTH);
  public static final Param MAX_CLIENT_ATTRIB_STACK_DEPTH =
      Param.row(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, INT)
          .legacy()
          .initially(Capacity.ATTRIBUTE_STACK_DEPTH);

  // Those that the shader compiler has too.
  private static final Map<Limit, Param> SHARED = new EnumMap<>(Limit.class);
  public static final Param MAX_VERTEX_ATTRIBS =
      shared(GL_MAX_VERTEX_ATTRIBS, Limit.MAX_VERTEX_ATTRIBS);
  public static final Param MAX_SAMPLES = shared(GL_MAX_SAMPLES, Limit.MAX_SAMPLES);
  public static final Param MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS =
      Param.row(GL_MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB, INT).initially(4);
  public static final Param MAX_VIEWPORTS = shared(GL_MAX_VIEWPORTS, Limit.MAX_VIEWPORTS);
  public static final Param MAX_PATCH_VERTICES =
      shared(GL_MAX_PATCH_VERTICES, Limit.MAX_PATCH_VERTICES);
  public static final Param MAX_VERTEX_STREAMS =
      shared(GL_MAX_VERTEX_STREAMS, Limit.MAX_VERTEX_STREAMS);
  public static final Param MAX_TRANSFORM_FEEDBACK_BUFFERS =
      shared(GL_MAX_TRANSFORM_FEEDBACK_BUFFERS, Limit.MAX_TRANSFORM_FEEDBACK_BUFFERS);
  public static final Param MAX_COMBINED_TEXTURE_IMAGE_UNITS =
      shared(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, Limit.MAX_COMBINED_TEXTURE_IMAGE_UNITS);
  public static final Param MAX_UNIFORM_BLOCK_SIZE =
      shared(GL_MAX_UNIFORM_BLOCK_SIZE, Limit.MAX_UNIFORM_BLOCK_SIZE);
  public static final Param MAX_SHADER_STORAGE_BLOCK_SIZE =
      shared(GL_MAX_SHADER_STORAGE_BLOCK_SIZE, Limit.MAX_SHADER_STORAGE_BLOCK_SIZE);
  public static final Param MAX_IMAGE_UNITS = shared(GL_MAX_IMAGE_UNITS, Limit.MAX_IMAGE_UNITS);
  public static final Param MAX_IMAGE_SAMPLES =
      shared(GL_MAX_IMAGE_SAMPLES, Limit.MAX_IMAGE_SAMPLES);

  static {
    // Only glGet reads these rows.
    shared(GL_MAX_LIGHTS, Limit.MAX_LIGHTS);
    shared(GL_MAX_CLIP_DISTANCES, Limit.MAX_CLIP_DISTANCES);
    shared(GL_MAX_CULL_DISTANCES, Limit.MAX_CULL_DISTANCES);
    shared(GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES, Limit.MAX_COMBINED_CLIP_AND_CULL_DISTANCES);
    shared(GL_MAX_TEXTURE_UNITS, Limit.MAX_TEXTURE_UNITS);
    shared(GL_MAX_TEXTURE_COORDS, Limit.MAX_TEXTURE_COORDS);
    shared(GL_MAX_DRAW_BUFFERS, Limit.MAX_DRAW_BUFFERS);
    shared(GL_MAX_DUAL_SOURCE_DRAW_BUFFERS, Limit.MAX_DUAL_SOURCE_DRAW_BUFFERS);
    shared(GL_MIN_PROGRAM_TEXEL_OFFSET, Limit.MIN_PROGRAM_TEXEL_OFFSET);
    shared(GL_MAX_PROGRAM_TEXEL_OFFSET, Limit.MAX_PROGRAM_TEXEL_OFFSET);
    shared(GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET, Limit.MIN_PROGRAM_TEXTURE_GATHER_OFFSET);
    shared(GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET, Limit.MAX_PROGRAM_TEXTURE_GATHER_OFFSET);
    shared(GL_MAX_VARYING_COMPONENTS, Limit.MAX_VARYING_COMPONENTS);
    shared(GL_MAX_VERTEX_OUTPUT_COMPONENTS, Limit.MAX_VERTEX_OUTPUT_COMPONENTS);
    shared(GL_MAX_TESS_CONTROL_INPUT_COMPONENTS, Limit.MAX_TESS_CONTROL_INPUT_COMPONENTS);
    shared(GL_MAX_TESS_CONTROL_OUTPUT_COMPONENTS, Limit.MAX_TESS_CONTROL_OUTPUT_COMPONENTS);
    shared(
        GL_MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS,
        Limit.MAX_TESS_CONTROL_TOTAL_OUTPUT_COMPONENTS);
    shared(GL_MAX_TESS_EVALUATION_INPUT_COMPONENTS, Limit.MAX_TESS_EVALUATION_INPUT_COMPONENTS);
    shared(GL_MAX_TESS_EVALUATION_OUTPUT_COMPONENTS, Limit.MAX_TESS_EVALUATION_OUTPUT_COMPONENTS);
    shared(GL_MAX_TESS_PATCH_COMPONENTS, Limit.MAX_TESS_PATCH_COMPONENTS);
    shared(GL_MAX_TESS_GEN_LEVEL, Limit.MAX_TESS_GEN_LEVEL);
    shared(GL_MAX_GEOMETRY_INPUT_COMPONENTS, Limit.MAX_GEOMETRY_INPUT_COMPONENTS);
    shared(GL_MAX_GEOMETRY_OUTPUT_COMPONENTS, Limit.MAX_GEOMETRY_OUTPUT_COMPONENTS);
    shared(GL_MAX_GEOMETRY_OUTPUT_VERTICES, Limit.MAX_GEOMETRY_OUTPUT_VERTICES);
    shared(GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS, Limit.MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS);
    shared(GL_MAX_GEOMETRY_SHADER_INVOCATIONS, Limit.MAX_GEOMETRY_SHADER_INVOCATIONS);
    shared(GL_MAX_FRAGMENT_INPUT_COMPONENTS, Limit.MAX_FRAGMENT_INPUT_COMPONENTS);
    shared(
        GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS,
        Limit.MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS);
    shared(
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS, Limit.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS);
    shared(
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS,
        Limit.MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS);
    shared(GL_MAX_VERTEX_UNIFORM_COMPONENTS, Limit.MAX_VERTEX_UNIFORM_COMPONENTS);
    shared(GL_MAX_TESS_CONTROL_UNIFORM_COMPONENTS, Limit.MAX_TESS_CONTROL_UNIFORM_COMPONENTS);
    shared(GL_MAX_TESS_EVALUATION_UNIFORM_COMPONENTS, Limit.MAX_TESS_EVALUATION_UNIFORM_COMPONENTS);
    shared(GL_MAX_GEOMETRY_UNIFORM_COMPONENTS, Limit.MAX_GEOMETRY_UNIFORM_COMPONENTS);
    shared(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, Limit.MAX_FRAGMENT_UNIFORM_COMPONENTS);
    shared(GL_MAX_COMPUTE_UNIFORM_COMPONENTS, Limit.MAX_COMPUTE_UNIFORM_COMPONENTS);
    shared(GL_MAX_UNIFORM_LOCATIONS, Limit.MAX_UNIFORM_LOCATIONS);
    shared(GL_MAX_SUBROUTINES, Limit.MAX_SUBROUTINES);
    shared(GL_MAX_SUBROUTINE_UNIFORM_LOCATIONS, Limit.MAX_SUBROUTINE_UNIFORM_LOCATIONS);
    shared(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, Limit.MAX_VERTEX_TEXTURE_IMAGE_UNITS);
    shared(GL_MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS, Limit.MAX_TESS_CONTROL_TEXTURE_IMAGE_UNITS);
    shared(
        GL_MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS, Limit.MAX_TESS_EVALUATION_TEXTURE_IMAGE_UNITS);
    shared(GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS, Limit.MAX_GEOMETRY_TEXTURE_IMAGE_UNITS);
    shared(GL_MAX_TEXTURE_IMAGE_UNITS, Limit.MAX_TEXTURE_IMAGE_UNITS);
    shared(GL_MAX_COMPUTE_TEXTURE_IMAGE_UNITS, Limit.MAX_COMPUTE_TEXTURE_IMAGE_UNITS);
    shared(GL_MAX_VERTEX_UNIFORM_BLOCKS, Limit.MAX_VERTEX_UNIFORM_BLOCKS);
    shared(GL_MAX_TESS_CONTROL_UNIFORM_BLOCKS, Limit.MAX_TESS_CONTROL_UNIFORM_BLOCKS);
    shared(GL_MAX_TESS_EVALUATION_UNIFORM_BLOCKS, Limit.MAX_TESS_EVALUATION_UNIFORM_BLOCKS);
    shared(GL_MAX_GEOMETRY_UNIFORM_BLOCKS, Limit.MAX_GEOMETRY_UNIFORM_BLOCKS);
    shared(GL_MAX_FRAGMENT_UNIFORM_BLOCKS, Limit.MAX_FRAGMENT_UNIFORM_BLOCKS);
    shared(GL_MAX_COMPUTE_UNIFORM_BLOCKS, Limit.MAX_COMPUTE_UNIFORM_BLOCKS);
    shared(GL_MAX_COMBINED_UNIFORM_BLOCKS, Limit.MAX_COMBINED_UNIFORM_BLOCKS);
    shared(GL_MAX_UNIFORM_BUFFER_BINDINGS, Limit.MAX_UNIFORM_BUFFER_BINDINGS);
    shared(GL_MAX_VERTEX_SHADER_STORAGE_BLOCKS, Limit.MAX_VERTEX_SHADER_STORAGE_BLOCKS);
    shared(GL_MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS, Limit.MAX_TESS_CONTROL_SHADER_STORAGE_BLOCKS);
    shared(
        GL_MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS,
        Limit.MAX_TESS_EVALUATION_SHADER_STORAGE_BLOCKS);
    shared(GL_MAX_GEOMETRY_SHADER_STORAGE_BLOCKS, Limit.MAX_GEOMETRY_SHADER_STORAGE_BLOCKS);
    shared(GL_MAX_FRAGMENT_SHADER_STORAGE_BLOCKS, Limit.MAX_FRAGMENT_SHADER_STORAGE_BLOCKS);
    shared(GL_MAX_COMPUTE_SHADER_STORAGE_BLOCKS, Limit.MAX_COMPUTE_SHADER_STORAGE_BLOCKS);
    shared(GL_MAX_COMBINED_SHADER_STORAGE_BLOCKS, Limit.MAX_COMBINED_SHADER_STORAGE_BLOCKS);
    shared(GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS, Limit.MAX_SHADER_STORAGE_BUFFER_BINDINGS);
    shared(GL_MAX_VERTEX_IMAGE_UNIFORMS, Limit.MAX_VERTEX_IMAGE_UNIFORMS);
    shared(GL_MAX_TESS_CONTROL_IMAGE_UNIFORMS, Limit.MAX_TESS_CONTROL_IMAGE_UNIFORMS);
    shared(GL_MAX_TESS_EVALUATION_IMAGE_UNIFORMS, Limit.MAX_TESS_EVALUATION_IMAGE_UNIFORMS);
    shared(GL_MAX_GEOMETRY_IMAGE_UNIFORMS, Limit.MAX_GEOMETRY_IMAGE_UNIFORMS);
    shared(GL_MAX_FRAGMENT_IMAGE_UNIFORMS, Limit.MAX_FRAGMENT_IMAGE_UNIFORMS);
    shared(GL_MAX_COMPUTE_IMAGE_UNIFORMS, Limit.MAX_COMPUTE_IMAGE_UNIFORMS);
    shared(GL_MAX_COMBINED_IMAGE_UNIFORMS, Limit.MAX_COMBINED_IMAGE_UNIFORMS);
    shared(GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES, Limit.MAX_COMBINED_SHADER_OUTPUT_RESOURCES);
    shared(GL_MAX_VERTEX_ATOMIC_COUNTERS, Limit.MAX_VERTEX_ATOMIC_COUNTERS);
    shared(GL_MAX_TESS_CONTROL_ATOMIC_COUNTERS, Limit.MAX_TESS_CONTROL_ATOMIC_COUNTERS);
    shared(GL_MAX_TESS_EVALUATION_ATOMIC_COUNTERS, Limit.MAX_TESS_EVALUATION_ATOMIC_COUNTERS);
    shared(GL_MAX_GEOMETRY_ATOMIC_COUNTERS, Limit.MAX_GEOMETRY_ATOMIC_COUNTERS);
    shared(GL_MAX_FRAGMENT_ATOMIC_COUNTERS, Limit.MAX_FRAGMENT_ATOMIC_COUNTERS);
    shared(GL_MAX_COMPUTE_ATOMIC_COUNTERS, Limit.MAX_COMPUTE_ATOMIC_COUNTERS);
    shared(GL_MAX_COMBINED_ATOMIC_COUNTERS, Limit.MAX_COMBINED_ATOMIC_COUNTERS);
    shared(GL_MAX_VERTEX_ATOMIC_COUNTER_BUFFERS, Limit.MAX_VERTEX_ATOMIC_COUNTER_BUFFERS);
    shared(
        GL_MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS, Limit.MAX_TESS_CONTROL_ATOMIC_COUNTER_BUFFERS);
    shared(
        GL_MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS,
        Limit.MAX_TESS_EVALUATION_ATOMIC_COUNTER_BUFFERS);
    shared(GL_MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS, Limit.MAX_GEOMETRY_ATOMIC_COUNTER_BUFFERS);
    shared(GL_MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS, Limit.MAX_FRAGMENT_ATOMIC_COUNTER_BUFFERS);
    shared(GL_MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS, Limit.MAX_COMPUTE_ATOMIC_COUNTER_BUFFERS);
    shared(GL_MAX_COMBINED_ATOMIC_COUNTER_BUFFERS, Limit.MAX_COMBINED_ATOMIC_COUNTER_BUFFERS);
    shared(GL_MAX_ATOMIC_COUNTER_BUFFER_BINDINGS, Limit.MAX_ATOMIC_COUNTER_BUFFER_BINDINGS);
    shared(GL_MAX_ATOMIC_COUNTER_BUFFER_SIZE, Limit.MAX_ATOMIC_COUNTER_BUFFER_SIZE);
    shared(GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS, Limit.MAX_COMPUTE_WORK_GROUP_INVOCATIONS);
    shared(GL_MAX_COMPUTE_SHARED_MEMORY_SIZE, Limit.MAX_COMPUTE_SHARED_MEMORY_SIZE);
  }

  private LimitParams() {}

  /** Takes over the limits that the shader compiler enforces. */
  public static void copy(Limits limits, Values values) {
    for (Map.Entry<Limit, Param> shared : SHARED.entrySet()) {
      values.set(shared.getValue(), limits.get(shared.getKey()));
    }
  }

  private static Param integer(int name) {
    return Param.row(name, INT).initially(0);
  }

  private static Param shared(int name, Limit limit) {
    Param param = integer(name);
    SHARED.put(limit, param);
    return param;
  }
}
