package org.glazegl.frontend.state.format;

/** A component whose size and type GL reports. */
public enum Component {
  RED,
  GREEN,
  BLUE,
  ALPHA,
  LUMINANCE,
  INTENSITY,
  DEPTH,
  STENCIL;

  boolean isIn(BaseFormat base) {
    return switch (this) {
      case RED, GREEN, BLUE -> base.isColor() && !base.isLegacy() && base.stores(ordinal());
      case ALPHA -> base.stores(ordinal());
      case LUMINANCE -> base.hasLuminance();
      case INTENSITY -> base == BaseFormat.INTENSITY;
      case DEPTH -> base.hasDepth();
      case STENCIL -> base.hasStencil();
    };
  }
}
