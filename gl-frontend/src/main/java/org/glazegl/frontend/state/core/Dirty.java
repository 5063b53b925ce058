package org.glazegl.frontend.state.core;

/** What has changed since the last draw. A draw that finds no bit set only records. */
public final class Dirty {
  // State that goes to the backend.
  public static final long VIEWPORT = 1L;
  public static final long SCISSOR = 1L << 1;
  public static final long RASTER = 1L << 2;
  public static final long DEPTH_STENCIL = 1L << 3;
  public static final long BLEND = 1L << 4;
  public static final long MULTISAMPLE = 1L << 5;

  /** The draw framebuffer: which one, its attachments and their storage, or its draw buffers. */
  public static final long FRAMEBUFFER = 1L << 6;

  /**
   * Texture or sampler bindings, parameters or storage, or the unit that a sampler uniform names.
   */
  public static final long TEXTURES = 1L << 7;

  /** Uniform, storage and atomic counter buffer bindings, and image units. */
  public static final long SHADER_RESOURCES = 1L << 8;

  public static final long VERTEX_ARRAYS = 1L << 9;
  public static final long CURRENT_ATTRIBUTES = 1L << 10;
  public static final long TRANSFORM_FEEDBACK = 1L << 11;

  // State that selects shaders.
  /** Which stages run: the program, pipeline or assembly program in use, or a new link of it. */
  public static final long PROGRAM = 1L << 12;

  /** State in the key of the generated vertex stage. */
  public static final long FIXED_VERTEX = 1L << 13;

  /** State in the key of the generated fragment stage. */
  public static final long FIXED_FRAGMENT = 1L << 14;

  /** State in the variant key, such as the alpha function or the enabled clip planes. */
  public static final long VARIANT = 1L << 15;

  // State that shaders read.
  public static final long MODELVIEW = 1L << 16;
  public static final long PROJECTION = 1L << 17;
  public static final long TEXTURE_MATRIX = 1L << 18;
  public static final long PROGRAM_MATRIX = 1L << 19;
  public static final long LIGHTS = 1L << 20;
  public static final long MATERIAL = 1L << 21;
  public static final long FOG = 1L << 22;
  public static final long TEXTURE_GENERATION = 1L << 23;
  public static final long TEXTURE_ENVIRONMENT = 1L << 24;
  public static final long CLIP_PLANES = 1L << 25;
  public static final long POINT = 1L << 26;
  public static final long ALPHA_REFERENCE = 1L << 27;
  public static final long STIPPLE = 1L << 28;
  public static final long PROGRAM_PARAMETERS = 1L << 29;
  public static final long PATCH_LEVELS = 1L << 30;
  public static final long DRAW_ID = 1L << 31;

  /** A user's uniform in a stage that may be in use. */
  public static final long UNIFORMS = 1L << 32;

  /**
   * Something other than a GL draw has used the stream, so nothing that was sent to it still holds.
   */
  public static final long STREAM = 1L << 63;

  public static final long ALL = -1L;

  /** All that can hold on to a buffer's or a texture's storage. */
  public static final long STORAGE =
      FRAMEBUFFER | TEXTURES | SHADER_RESOURCES | VERTEX_ARRAYS | TRANSFORM_FEEDBACK;

  private long bits = ALL;

  public void mark(long changed) {
    bits |= changed;
  }

  public long bits() {
    return bits;
  }

  /** Returns the bits and clears them. */
  public long take() {
    long taken = bits;
    bits = 0;
    return taken;
  }
}
