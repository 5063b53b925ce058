package org.glazegl.shader.fold;

import org.glazegl.shader.tree.Constant;
import org.jspecify.annotations.Nullable;

/** Computes the built-in functions that pack numbers into bits and unpack them. */
final class PackingFolding {
  private static final int HALF_INFINITY = 0x7c00;

  private PackingFolding() {}

  /** The exact components of the result, or null if this is not such a function. */
  static double @Nullable [] call(String name, Constant argument) {
    double[] values = argument.values();
    int word = argument.intAt(0);
    return switch (name) {
      case "packUnorm2x16", "packUnorm4x8" -> pack(values, false);
      case "packSnorm2x16", "packSnorm4x8" -> pack(values, true);
      case "unpackUnorm2x16" -> unpack(word, 2, false);
      case "unpackUnorm4x8" -> unpack(word, 4, false);
      case "unpackSnorm2x16" -> unpack(word, 2, true);
      case "unpackSnorm4x8" -> unpack(word, 4, true);
      case "packHalf2x16" -> new double[] {toHalf(values[0]) | toHalf(values[1]) << 16};
      case "unpackHalf2x16" -> new double[] {fromHalf(word & 0xffff), fromHalf(word >>> 16)};
      case "packDouble2x32" ->
          new double[] {Double.longBitsToDouble((long) values[0] | ((long) values[1] << 32))};
      case "unpackDouble2x32" -> {
        long bits = Double.doubleToRawLongBits(values[0]);
        yield new double[] {(int) bits, (int) (bits >> 32)};
      }
      default -> null;
    };
  }

  private static double[] pack(double[] values, boolean signed) {
    int bits = 32 / values.length;
    int one = (1 << (signed ? bits - 1 : bits)) - 1;
    int word = 0;
    for (int i = 0; i < values.length; i++) {
      float clamped = (float) Math.min(Math.max(values[i], signed ? -1 : 0), 1);
      word |= ((int) Math.rint(clamped * one) & ((1 << bits) - 1)) << (i * bits);
    }
    return new double[] {word};
  }

  private static double[] unpack(int word, int count, boolean signed) {
    int bits = 32 / count;
    double one = (1 << (signed ? bits - 1 : bits)) - 1;
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      int top = word << (32 - (i + 1) * bits);
      values[i] = Math.max((signed ? top >> (32 - bits) : top >>> (32 - bits)) / one, -1);
    }
    return values;
  }

  private static int toHalf(double value) {
    int sign = Math.copySign(1, value) < 0 ? 0x8000 : 0;
    double magnitude = Math.abs(value);
    if (!Double.isFinite(magnitude)) {
      return sign | HALF_INFINITY | (Double.isNaN(magnitude) ? 0x200 : 0);
    }
    // The leading bit of a normal mantissa, or one that rounds up, carries into the exponent.
    int exponent = Math.max(Math.getExponent(magnitude), -14);
    int mantissa = (int) Math.rint(Math.scalb(magnitude, 10 - exponent));
    return sign | Math.min(((exponent + 14) << 10) + mantissa, HALF_INFINITY);
  }

  private static double fromHalf(int half) {
    int exponent = half >> 10 & 31;
    double mantissa = half & 0x3ff;
    double magnitude;
    if (exponent == 31) {
      magnitude = mantissa == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      magnitude =
          exponent == 0 ? Math.scalb(mantissa, -24) : Math.scalb(mantissa + 1024, exponent - 25);
    }
    return (half & 0x8000) != 0 ? -magnitude : magnitude;
  }
}
