package org.glazegl.vk.type;

/** The parts of an image, as bits of a mask. The values are Vulkan's. */
public final class Aspect {
  public static final int COLOR = 1;
  public static final int DEPTH = 2;
  public static final int STENCIL = 4;
  public static final int DEPTH_STENCIL = DEPTH | STENCIL;

  private Aspect() {}
}
