package org.glazegl.frontend.state.core;

import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetDouble;
import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memGetShort;
import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.memPutDouble;
import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.system.MemoryUtil.memPutShort;

/**
 * The type of the numbers behind a pointer, with GL's conversions for setting and querying state.
 */
public enum Scalar {
  BOOLEAN(1),
  UNSIGNED_BYTE(1),
  SHORT(2),
  UNSIGNED_SHORT(2),
  INT(4),
  UNSIGNED_INT(4),
  INT64(8),
  UNSIGNED_INT64(8),
  FLOAT(4),
  DOUBLE(8);

  public final int bytes;

  Scalar(int bytes) {
    this.bytes = bytes;
  }

  public boolean isFloatingPoint() {
    return this == FLOAT || this == DOUBLE;
  }

  /** Element {@code index} as a plain number. */
  public double read(long address, int index) {
    long at = address + (long) index * bytes;
    if (this == FLOAT) {
      return memGetFloat(at);
    }
    return switch (this) {
      case BOOLEAN, UNSIGNED_BYTE -> memGetByte(at) & 0xFF;
      case SHORT -> memGetShort(at);
      case UNSIGNED_SHORT -> memGetShort(at) & 0xFFFF;
      case INT -> memGetInt(at);
      case UNSIGNED_INT -> memGetInt(at) & 0xFFFFFFFFL;
      case INT64, UNSIGNED_INT64 -> (double) memGetLong(at);
      case FLOAT, DOUBLE -> memGetDouble(at);
    };
  }

  /** Element {@code index} as an integer or an enum. */
  public int readInt(long address, int index) {
    return (int) Math.round(read(address, index));
  }

  /** Element {@code index} as a colour component: integers map to [0, 1] or [-1, 1]. */
  public double readNormalized(long address, int index) {
    double value = read(address, index);
    return isFloatingPoint() ? value : Math.max(value / greatest(), -1);
  }

  /** Stores an integer, an enum or a boolean, clamped to the type's range. */
  public void writeInt(long address, int index, long value) {
    long at = address + (long) index * bytes;
    switch (this) {
      case BOOLEAN -> memPutByte(at, (byte) (value != 0 ? 1 : 0));
      case UNSIGNED_BYTE -> memPutByte(at, (byte) Math.max(0, Math.min(value, 0xFF)));
      case SHORT ->
          memPutShort(at, (short) Math.max(Short.MIN_VALUE, Math.min(value, Short.MAX_VALUE)));
      case UNSIGNED_SHORT -> memPutShort(at, (short) Math.max(0, Math.min(value, 0xFFFF)));
      case INT ->
          memPutInt(at, (int) Math.max(Integer.MIN_VALUE, Math.min(value, Integer.MAX_VALUE)));
      case UNSIGNED_INT -> memPutInt(at, (int) Math.max(0, Math.min(value, 0xFFFFFFFFL)));
      case INT64, UNSIGNED_INT64 -> memPutLong(at, value);
      case FLOAT -> memPutFloat(at, (float) value);
      case DOUBLE -> memPutDouble(at, (double) value);
    }
  }

  /** Stores a real number, rounded to the nearest for an integer type. */
  public void write(long address, int index, double value) {
    switch (this) {
      case FLOAT -> memPutFloat(address + 4L * index, (float) value);
      case DOUBLE -> memPutDouble(address + 8L * index, value);
      case BOOLEAN -> writeInt(address, index, value != 0 ? 1 : 0);
      default -> writeInt(address, index, Math.round(value));
    }
  }

  /** Stores a colour component, a normal or a depth: 1 becomes the greatest integer. */
  public void writeNormalized(long address, int index, double value) {
    boolean plain = isFloatingPoint() || this == BOOLEAN;
    write(address, index, plain ? value : Math.max(-1, Math.min(value, 1)) * greatest());
  }

  private double greatest() {
    return switch (this) {
      case UNSIGNED_BYTE -> 0xFF;
      case SHORT -> Short.MAX_VALUE;
      case UNSIGNED_SHORT -> 0xFFFF;
      case UNSIGNED_INT -> 0xFFFFFFFFL;
      default -> Integer.MAX_VALUE;
    };
  }
}
