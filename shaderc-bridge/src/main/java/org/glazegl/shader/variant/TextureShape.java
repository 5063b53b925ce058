package org.glazegl.shader.variant;

/** The texture target that a sampler or image reads. A rectangle is bound as a 2D view. */
public enum TextureShape {
  TEXTURE_1D,
  TEXTURE_2D,
  TEXTURE_3D,
  CUBE_MAP,
  RECTANGLE,
  ARRAY_1D,
  ARRAY_2D,
  CUBE_MAP_ARRAY,
  BUFFER,
  MULTISAMPLE,
  MULTISAMPLE_ARRAY
}
