package org.glazegl.shader.variant;

/**
 * The GL state that changes generated code, as three longs that the draw path builds with no
 * allocation. This class names the bits.
 *
 * <p>The first long holds the flags and fields below. And it with the union of the linked stages'
 * {@code relevantKeyBits()}, so that state that a program cannot observe makes no variants. The
 * other two, one for the fragment or compute stage and one for the vertex stage, hold the {@link
 * SamplerFixup}s.
 */
public final class VariantKey {
  /** Bit i: {@code GL_CLIP_PLANEi}, which is also {@code GL_CLIP_DISTANCEi}, is enabled. */
  public static final long CLIP_PLANES = 0xFFL;

  /** Maps clip-space depth from -w..w to 0..w, for devices without depth clip control. */
  public static final long REMAP_DEPTH = 1L << 8;

  /** Points are rasterised, as primitives or by polygon mode, so a point size must be written. */
  public static final long POINTS = 1L << 9;

  /** With {@link #POINTS}: the size is the shader's, if it writes one, and not glPointSize's. */
  public static final long PROGRAM_POINT_SIZE = 1L << 10;

  public static final long FLAT_SHADING = 1L << 11;

  /** Back-facing polygons take the back colours. */
  public static final long TWO_SIDED_COLOR = 1L << 12;

  public static final long CLAMP_VERTEX_COLOR = 1L << 13;
  public static final long CLAMP_FRAGMENT_COLOR = 1L << 14;

  /** The sprite origin is {@code GL_LOWER_LEFT}. */
  public static final long POINT_ORIGIN_LOWER_LEFT = 1L << 15;

  /** Bit 16 + i: texture coordinate set i is replaced by the point coordinate. */
  public static final long COORD_REPLACE = 0xFFL << 16;

  /** The field that {@link #alphaTest} makes; 0 when there is no test. */
  public static final long ALPHA_TEST = 7L << 24;

  public static final long POLYGON_STIPPLE = 1L << 27;

  /** With {@link #POINTS}: points are round, and alpha is multiplied by coverage. */
  public static final long SMOOTH_POINTS = 1L << 28;

  /** Alpha is multiplied by a line's coverage. Draw the line one pixel wider than asked. */
  public static final long SMOOTH_LINES = 1L << 29;

  /** Transform feedback is capturing, so the last pre-raster stage declares its buffers. */
  public static final long TRANSFORM_FEEDBACK = 1L << 30;

  /** The vertex stage reads its matrices from a {@link Batch}. */
  public static final long BATCHED_TRANSFORMS = 1L << 31;

  /** The field that {@link #drawBuffers} makes. */
  public static final long DRAW_BUFFERS = 7L << 32;

  /** The draw has indices; only {@code gl_BaseVertexARB} can tell. */
  public static final long INDEXED_DRAW = 1L << 35;

  /** The field that {@link #patchVertices} makes. */
  public static final long PATCH_VERTICES = 63L << 36;

  /**
   * Multisampling is off or the framebuffer has one sample, so a shader sees one sample, and
   * gl_SampleMask has no effect.
   */
  public static final long SINGLE_SAMPLED = 1L << 42;

  /** A blend factor reads the second source colour; otherwise outputs of index 1 are dropped. */
  public static final long DUAL_SOURCE_BLEND = 1L << 43;

  /** The framebuffer is not layered, so gl_Layer has no effect. */
  public static final long SINGLE_LAYER = 1L << 44;

  /**
   * The vertex input {@link VertexInput#EDGE_FLAG} is a vec3 that is interpolated, and a fragment
   * where any component is exactly 0 is discarded. This hides edges in the line and point polygon
   * modes. It has no effect with a geometry or tessellation stage.
   */
  public static final long HIDDEN_EDGES = 1L << 45;

  /** One instance is drawn by itself, so gl_InstanceID is {@link StateVariable#INSTANCE_ID}. */
  public static final long LONE_INSTANCE = 1L << 46;

  /** The field that {@link #mode} makes; 0 when the uniform is read like any other. */
  public static final long MODE = 15L << 47;

  /** The vertex stage reads the user's uniforms from a {@link Batch}. */
  public static final long BATCHED_VERTEX_UNIFORMS = 1L << 61;

  /** So does the fragment stage, which must then come straight after the vertex stage. */
  public static final long BATCHED_FRAGMENT_UNIFORMS = 1L << 62;

  /**
   * The fragment stage's first sampler, a 2D one, is an array whose layer comes from a {@link
   * Batch}.
   */
  public static final long PAGED_TEXTURE = 1L << 59;

  /**
   * In place of the program's own varyings, transform feedback captures a {@link ReportedVertex}.
   */
  public static final long REPORTED_VERTICES = 1L << 60;

  private static final int ALWAYS = 7;

  private VariantKey() {}

  /** The field for an alpha function, numbered as GL does from NEVER (0) to ALWAYS (7). */
  public static long alphaTest(int function) {
    return (long) (function ^ ALWAYS) << 24;
  }

  /** The alpha function in a key, from NEVER (0) to ALWAYS (7). */
  public static int alphaFunctionOf(long key) {
    return (int) ((key & ALPHA_TEST) >>> 24) ^ ALWAYS;
  }

  /** The bits for a mask of texture coordinate sets that point sprites replace. */
  public static long coordReplace(int mask) {
    return ((long) mask << 16) & COORD_REPLACE;
  }

  public static int coordReplaceOf(long key) {
    return (int) ((key & COORD_REPLACE) >>> 16);
  }

  /** The field for the number of colour attachments, 0 to 8, that gl_FragColor is copied to. */
  public static long drawBuffers(int count) {
    return (long) Math.max(count - 1, 0) << 32;
  }

  public static int drawBuffersOf(long key) {
    return (int) ((key & DRAW_BUFFERS) >>> 32) + 1;
  }

  /** The field for GL_PATCH_VERTICES; set it only when there is no tessellation control stage. */
  public static long patchVertices(int count) {
    return ((long) (count - 1) << 36) & PATCH_VERTICES;
  }

  public static int patchVerticesOf(long key) {
    return (int) ((key & PATCH_VERTICES) >>> 36) + 1;
  }

  /** The field that makes a constant of the fragment stage's mode uniform; 0 outside 0 to 14. */
  public static long mode(int value) {
    return value >= 0 && value < 15 ? (value + 1L) << 47 : 0;
  }

  public static int modeOf(long key) {
    return (int) ((key & MODE) >>> 47) - 1;
  }
}
