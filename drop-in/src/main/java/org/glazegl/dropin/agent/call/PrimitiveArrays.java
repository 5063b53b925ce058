package org.glazegl.dropin.agent.call;

import static org.lwjgl.system.MemoryUtil.memCopy;

/** Copies the array types of LWJGL's overloads to and from native memory. */
final class PrimitiveArrays {
  private PrimitiveArrays() {}

  static long byteSize(Object array) {
    if (array instanceof float[] floats) {
      return (long) floats.length * Float.BYTES;
    } else if (array instanceof int[] ints) {
      return (long) ints.length * Integer.BYTES;
    } else if (array instanceof short[] shorts) {
      return (long) shorts.length * Short.BYTES;
    } else if (array instanceof double[] doubles) {
      return (long) doubles.length * Double.BYTES;
    }
    return (long) ((long[]) array).length * Long.BYTES;
  }

  static void copyToNative(Object array, long address) {
    if (array instanceof float[] floats) {
      memCopy(floats, address);
    } else if (array instanceof int[] ints) {
      memCopy(ints, address);
    } else if (array instanceof short[] shorts) {
      memCopy(shorts, address);
    } else if (array instanceof double[] doubles) {
      memCopy(doubles, address);
    } else {
      memCopy((long[]) array, address);
    }
  }

  static void copyFromNative(long address, Object array) {
    if (array instanceof float[] floats) {
      memCopy(address, floats);
    } else if (array instanceof int[] ints) {
      memCopy(address, ints);
    } else if (array instanceof short[] shorts) {
      memCopy(address, shorts);
    } else if (array instanceof double[] doubles) {
      memCopy(address, doubles);
    } else {
      memCopy(address, (long[]) array);
    }
  }
}
