package org.glazegl.frontend.state.pixel;

/** The floating-point encodings of fewer than 32 bits. All of them have five bits of exponent. */
public final class SmallFloats {
  private static final int LEAST_EXPONENT = -14;
  private static final int INFINITE = 31;
  private static final int SHARED_MANTISSA_BITS = 9;
  private static final int SHARED_BIAS = 15;
  private static final double SHARED_GREATEST = 65408;

  private SmallFloats() {}

  public static double fromHalf(int bits) {
    double magnitude = fromUnsigned(bits & 0x7FFF, 10);
    return (bits & 0x8000) != 0 ? -magnitude : magnitude;
  }

  public static int toHalf(double value) {
    int sign = Double.doubleToRawLongBits(value) < 0 ? 0x8000 : 0;
    return sign
        | (Double.isNaN(value)
            ? notANumber(10)
            : Math.min(round(Math.abs(value), 10), INFINITE << 10));
  }

  /** Decodes an 11-bit or 10-bit float, or the magnitude of a half. */
  public static double fromUnsigned(int bits, int mantissaBits) {
    int exponent = bits >> mantissaBits;
    int mantissa = bits & ((1 << mantissaBits) - 1);
    if (exponent == INFINITE) {
      return mantissa == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    int significand = exponent == 0 ? mantissa : mantissa | 1 << mantissaBits;
    return significand * powerOfTwo(Math.max(exponent - 1, 0) + LEAST_EXPONENT - mantissaBits);
  }

  /** Encodes an 11-bit or 10-bit float, where a finite value stays finite. */
  static int toUnsigned(double value, int mantissaBits) {
    int infinity = INFINITE << mantissaBits;
    if (Double.isNaN(value)) {
      return notANumber(mantissaBits);
    }
    return value == Double.POSITIVE_INFINITY
        ? infinity
        : Math.min(round(Math.max(value, 0), mantissaBits), infinity - 1);
  }

  static double fromShared(int word, int shift) {
    return (word >>> shift & 0x1FF)
        * powerOfTwo((word >>> 27) - SHARED_BIAS - SHARED_MANTISSA_BITS);
  }

  static int toShared(double red, double green, double blue) {
    double r = clampShared(red);
    double g = clampShared(green);
    double b = clampShared(blue);
    double greatest = Math.max(r, Math.max(g, b));
    int exponent = Math.max(-SHARED_BIAS - 1, Math.getExponent(greatest)) + 1 + SHARED_BIAS;
    if (sharedMantissa(greatest, exponent) == 1 << SHARED_MANTISSA_BITS) {
      exponent++;
    }
    return sharedMantissa(r, exponent)
        | sharedMantissa(g, exponent) << 9
        | sharedMantissa(b, exponent) << 18
        | exponent << 27;
  }

  private static double clampShared(double value) {
    return value > 0 ? Math.min(value, SHARED_GREATEST) : 0;
  }

  private static int sharedMantissa(double value, int exponent) {
    return (int) (value * powerOfTwo(SHARED_BIAS + SHARED_MANTISSA_BITS - exponent) + 0.5);
  }

  /** The significand's leading 1, and any carry out of it, add themselves to the exponent field. */
  private static int round(double magnitude, int mantissaBits) {
    int exponent = Math.max(Math.getExponent(magnitude), LEAST_EXPONENT);
    if (exponent - LEAST_EXPONENT >= INFINITE) {
      return INFINITE << mantissaBits;
    }
    return (int) Math.rint(magnitude * powerOfTwo(mantissaBits - exponent))
        + ((exponent - LEAST_EXPONENT) << mantissaBits);
  }

  private static int notANumber(int mantissaBits) {
    return INFINITE << mantissaBits | 1 << (mantissaBits - 1);
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }
}
