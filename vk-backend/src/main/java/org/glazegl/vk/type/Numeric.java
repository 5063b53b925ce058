package org.glazegl.vk.type;

/** How a format's stored channels become the numbers that a shader sees. */
public enum Numeric {
  UNORM,
  SNORM,
  USCALED,
  SSCALED,
  UINT,
  SINT,
  UFLOAT,
  SFLOAT,
  SRGB;

  /** Whether a shader sees integers. */
  public boolean isInteger() {
    return this == UINT || this == SINT;
  }
}
