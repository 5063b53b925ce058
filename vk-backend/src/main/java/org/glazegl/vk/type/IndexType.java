package org.glazegl.vk.type;

/** The width of an index. {@code UINT8} is an optional feature. */
public enum IndexType {
  UINT16,
  UINT32,
  UINT8;

  /** The size of one index. */
  public int bytes() {
    return this == UINT16 ? 2 : this == UINT32 ? 4 : 1;
  }
}
