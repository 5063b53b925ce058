package org.glazegl.frontend.state.format;

import static org.lwjgl.opengl.GL11.GL_ALPHA;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_INTENSITY;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE_ALPHA;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGB;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_STENCIL_INDEX;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL30.GL_RG;

import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.Swizzle;

/** Which components an image has, and how they appear as red, green, blue and alpha. */
public enum BaseFormat {
  RED(GL_RED, "R001"),
  RG(GL_RG, "RG01"),
  RGB(GL_RGB, "RGB1"),
  RGBA(GL_RGBA, "RGBA"),
  ALPHA(GL_ALPHA, "000A"),
  LUMINANCE(GL_LUMINANCE, "RRR1"),
  LUMINANCE_ALPHA(GL_LUMINANCE_ALPHA, "RRRA"),
  INTENSITY(GL_INTENSITY, "RRRR"),
  DEPTH(GL_DEPTH_COMPONENT, "R001"),
  DEPTH_STENCIL(GL_DEPTH_STENCIL, "R001"),
  STENCIL(GL_STENCIL_INDEX, "R001");

  public final int code;

  /** Bit c is set where channel c of the storage holds a component. */
  public final int channelMask;

  private final Swizzle[] sources = new Swizzle[4];

  BaseFormat(int code, String sampled) {
    this.code = code;
    int mask = 0;
    for (int channel = 0; channel < 4; channel++) {
      int source = "01RGBA".indexOf(sampled.charAt(channel));
      sources[channel] = Swizzle.values()[Swizzle.ZERO.ordinal() + source];
      mask |= source >= 2 ? 1 << (source - 2) : 0;
    }
    channelMask = mask;
  }

  /** Where a shader's red (0), green, blue or alpha (3) comes from. */
  public Swizzle source(int channel) {
    return sources[channel];
  }

  /** Whether red (0), green, blue or alpha (3) of the storage holds a component. */
  public boolean stores(int channel) {
    return (channelMask >> channel & 1) != 0;
  }

  public boolean isColor() {
    return !hasDepth() && !hasStencil();
  }

  public boolean hasDepth() {
    return this == DEPTH || this == DEPTH_STENCIL;
  }

  public boolean hasStencil() {
    return this == STENCIL || this == DEPTH_STENCIL;
  }

  public boolean hasLuminance() {
    return this == LUMINANCE || this == LUMINANCE_ALPHA;
  }

  /** Whether the core profile removed it. */
  public boolean isLegacy() {
    return this == ALPHA || this == INTENSITY || hasLuminance();
  }

  /** The {@link Aspect}s that hold the components. The storage may have more. */
  public int aspects() {
    return isColor()
        ? Aspect.COLOR
        : (hasDepth() ? Aspect.DEPTH : 0) | (hasStencil() ? Aspect.STENCIL : 0);
  }
}
