package org.glazegl.frontend.state.format;

import org.glazegl.vk.type.Format;

/** A family of block-compressed formats. Every block covers four by four texels. */
public enum Compression {
  NONE,
  S3TC,
  RGTC,
  BPTC,
  ETC2;

  static Compression of(Format format) {
    if (!format.isCompressed()) {
      return NONE;
    }
    if (format.compareTo(Format.BC4_UNORM_BLOCK) < 0) {
      return S3TC;
    }
    if (format.compareTo(Format.BC6H_UFLOAT_BLOCK) < 0) {
      return RGTC;
    }
    return format.compareTo(Format.ETC2_R8G8B8_UNORM_BLOCK) < 0 ? BPTC : ETC2;
  }
}
