package org.glazegl.frontend.state.pixel;

/** What the components of a pixel mean. */
public enum PixelKind {
  /** Normalised or floating-point colour. */
  COLOR,
  INTEGER,
  COLOR_INDEX,
  DEPTH,
  STENCIL,
  DEPTH_STENCIL;

  /** Whether such pixels are colours, or become colours on their way in. */
  public boolean isColor() {
    return this == COLOR || this == INTEGER || this == COLOR_INDEX;
  }

  public boolean hasDepth() {
    return this == DEPTH || this == DEPTH_STENCIL;
  }

  public boolean hasStencil() {
    return this == STENCIL || this == DEPTH_STENCIL;
  }
}
