package org.glazegl.frontend.state.fixed;

/** The names of the texture combiner extensions that LWJGL has no binding for. */
public final class CombinerNames {
  public static final int DOT3_RGB_EXT = 0x8740;
  public static final int DOT3_RGBA_EXT = 0x8741;
  public static final int MODULATE_ADD_ATI = 0x8744;
  public static final int MODULATE_SIGNED_ADD_ATI = 0x8745;
  public static final int MODULATE_SUBTRACT_ATI = 0x8746;
  public static final int COMBINE4_NV = 0x8503;

  private CombinerNames() {}
}
