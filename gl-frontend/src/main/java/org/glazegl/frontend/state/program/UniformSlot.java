package org.glazegl.frontend.state.program;

import static org.lwjgl.system.MemoryUtil.memGetDouble;
import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutLong;

import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.shader.reflect.Resource;
import org.glazegl.shader.reflect.Uniform;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.jspecify.annotations.Nullable;

/**
 * One uniform location: a basic value or an element of an array, with all that a glUniform call
 * needs worked out. Values go straight into the std140 block of each stage that has the uniform.
 */
public final class UniformSlot {
  private static final int VEC4 = 16;

  /** The type of its components; samplers and images are integers. */
  public final Scalar scalar;

  public final int columns;
  public final int rows;
  public final boolean array;

  /** Elements from this one to the end of the array. */
  public final int remaining;

  /** For a sampler or image, its index in {@link Executable#units}; otherwise negative. */
  public final int unitIndex;

  public final boolean image;

  private final StageInstance[] stages;
  private final long[] addresses;
  private final int columnStride;

  /** Whether the block holds values just as the caller does, with no padding or conversion. */
  private final boolean dense;

  UniformSlot(Uniform uniform, int element, @Nullable StageInstance[] allStages) {
    Numeric type = uniform.type() instanceof Numeric numeric ? numeric : Numeric.INT;
    scalar =
        switch (type.scalar()) {
          case BOOL -> Scalar.BOOLEAN;
          case INT -> Scalar.INT;
          case UINT -> Scalar.UNSIGNED_INT;
          case FLOAT -> Scalar.FLOAT;
          case DOUBLE -> Scalar.DOUBLE;
        };
    columns = type.columns();
    rows = type.rows();
    array = uniform.isArray();
    remaining = uniform.size() - element;
    unitIndex =
        uniform.unitIndex() == Resource.NONE ? Resource.NONE : uniform.unitIndex() + element;
    image = uniform.type() instanceof Opaque opaque && opaque.kind() == Opaque.Kind.IMAGE;
    columnStride = scalar == Scalar.DOUBLE && rows > 2 ? 2 * VEC4 : VEC4;
    dense = rows * scalar.bytes == columnStride;
    stages = new StageInstance[unitIndex < 0 ? Integer.bitCount(uniform.stages()) : 0];
    addresses = new long[stages.length];
    int count = 0;
    for (int i = 0; i < allStages.length; i++) {
      StageInstance stage = allStages[i];
      if (stage != null && uniform.stageOffsets()[i] != Resource.NONE) {
        stages[count] = stage;
        addresses[count++] =
            stage.address + uniform.stageOffsets()[i] + (long) element * columns * columnStride;
      }
    }
  }

  /**
   * Stores elements of a numeric uniform, and returns whether that changed anything.
   *
   * @param type this slot's own, unless it holds booleans
   * @param count at most {@link #remaining}
   */
  public boolean store(Scalar type, int count, boolean transpose, long values) {
    for (int i = 0; i < stages.length; i++) {
      boolean changed =
          (dense && !transpose)
              ? copyDense(values, addresses[i], count * columns * columnStride)
              : scatter(type, count, transpose, values, addresses[i]);
      if (!changed) {
        // All stages hold the same values.
        return false;
      }
      stages[i].revision++;
    }
    return true;
  }

  private static boolean copyDense(long from, long to, int bytes) {
    long difference = 0;
    for (int at = 0; at < bytes; at += Long.BYTES) {
      long value = memGetLong(from + at);
      difference |= value ^ memGetLong(to + at);
      memPutLong(to + at, value);
    }
    return difference != 0;
  }

  private boolean scatter(Scalar type, int count, boolean transpose, long from, long to) {
    long difference = 0;
    for (int element = 0; element < count; element++) {
      for (int column = 0; column < columns; column++) {
        for (int row = 0; row < rows; row++) {
          long source =
              (long) element * columns * rows
                  + (transpose ? row * columns + column : column * rows + row);
          long target =
              to + (long) (element * columns + column) * columnStride + (long) row * type.bytes;
          difference |= storeComponent(type, from + source * type.bytes, target);
        }
      }
    }
    return difference != 0;
  }

  /** Returns the bits that changed. */
  private long storeComponent(Scalar type, long from, long to) {
    if (type == Scalar.DOUBLE) {
      long difference = memGetLong(from) ^ memGetLong(to);
      memPutLong(to, memGetLong(from));
      return difference;
    }
    int value = memGetInt(from);
    if (scalar == Scalar.BOOLEAN) {
      value = (type == Scalar.FLOAT ? memGetFloat(from) != 0 : value != 0) ? 1 : 0;
    }
    int difference = value ^ memGetInt(to);
    memPutInt(to, value);
    return difference;
  }

  /** One component of a numeric uniform, counted by columns. */
  public double component(int index) {
    long column = addresses[0] + (long) (index / rows) * columnStride;
    long row = index % rows;
    return switch (scalar) {
      case DOUBLE -> memGetDouble(column + row * Double.BYTES);
      case FLOAT -> memGetFloat(column + row * Float.BYTES);
      case UNSIGNED_INT -> (double) Integer.toUnsignedLong(memGetInt(column + row * Integer.BYTES));
      default -> memGetInt(column + row * Integer.BYTES);
    };
  }
}
