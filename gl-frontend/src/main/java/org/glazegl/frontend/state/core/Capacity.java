package org.glazegl.frontend.state.core;

/**
 * How many of each thing the state has room for. The limits that glGet reports never exceed these.
 */
public final class Capacity {
  public static final int DRAW_BUFFERS = 8;
  public static final int VIEWPORTS = 16;
  public static final int LIGHTS = 8;
  public static final int CLIP_PLANES = 8;

  /** Texture units with coordinates, a matrix and an environment. */
  public static final int FIXED_TEXTURE_UNITS = 8;

  public static final int TEXTURE_UNITS = 192;
  public static final int IMAGE_UNITS = 32;
  public static final int VERTEX_ATTRIBUTES = 32;
  public static final int UNIFORM_BUFFER_BINDINGS = 84;
  public static final int STORAGE_BUFFER_BINDINGS = 48;
  public static final int ATOMIC_COUNTER_BUFFER_BINDINGS = 8;
  public static final int FEEDBACK_BUFFERS = 4;
  public static final int ATTRIBUTE_STACK_DEPTH = 16;
  public static final int LIST_NESTING = 64;

  private Capacity() {}
}
