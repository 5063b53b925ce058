package org.glazegl.vk.type;

/** How levels are chosen and combined; {@code NONE} samples the first level only. */
public enum MipmapMode {
  NEAREST,
  LINEAR,
  NONE
}
