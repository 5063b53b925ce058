package org.glazegl.shader.link;

import java.util.HashMap;
import java.util.Map;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/** The std140 and std430 rules. The shared and packed layouts are std140. */
final class MemoryLayout {
  private static final int VEC4 = 16;

  private record Extent(long size, int alignment) {}

  /** The least alignment of an array or structure, which is all that the two layouts differ in. */
  private final int aggregateAlignment;

  // Remembered because nested structures would otherwise take exponential time.
  private final Map<Struct, Extent> columnMajorStructs = new HashMap<>();
  private final Map<Struct, Extent> rowMajorStructs = new HashMap<>();

  MemoryLayout(Layout.Packing packing) {
    aggregateAlignment = packing == Layout.Packing.STD430 ? 1 : VEC4;
  }

  static long roundUp(long value, int alignment) {
    return (value + alignment - 1) & -alignment;
  }

  /** The offset of a value that is placed after {@code end}. */
  long place(long end, Type type, boolean rowMajor) {
    return roundUp(end, alignment(type, rowMajor));
  }

  /** An array that the buffer sizes counts as one element. */
  long size(Type type, boolean rowMajor) {
    if (type instanceof ArrayType array) {
      return stride(array, rowMajor) * Math.max(array.length(), 1);
    } else if (type instanceof Struct struct) {
      return extent(struct, rowMajor).size;
    } else if (type instanceof Numeric numeric) {
      return numeric.isMatrix()
          ? (long) matrixStride(numeric, rowMajor) * (rowMajor ? numeric.rows() : numeric.columns())
          : (long) scalarSize(numeric) * numeric.rows();
    }
    return Integer.BYTES;
  }

  long stride(ArrayType array, boolean rowMajor) {
    return roundUp(size(array.element(), rowMajor), alignment(array, rowMajor));
  }

  int matrixStride(Numeric matrix, boolean rowMajor) {
    return Math.max(
        vectorAlignment(matrix, rowMajor ? matrix.columns() : matrix.rows()), aggregateAlignment);
  }

  private int alignment(Type type, boolean rowMajor) {
    if (type instanceof ArrayType array) {
      return Math.max(alignment(array.element(), rowMajor), aggregateAlignment);
    } else if (type instanceof Struct struct) {
      return extent(struct, rowMajor).alignment;
    } else if (type instanceof Numeric numeric) {
      return numeric.isMatrix()
          ? matrixStride(numeric, rowMajor)
          : vectorAlignment(numeric, numeric.rows());
    }
    return Integer.BYTES;
  }

  private Extent extent(Struct struct, boolean rowMajor) {
    Map<Struct, Extent> known = rowMajor ? rowMajorStructs : columnMajorStructs;
    Extent extent = known.get(struct);
    if (extent == null) {
      long end = 0;
      int alignment = aggregateAlignment;
      for (Variable field : struct.fields()) {
        end = place(end, field.type, rowMajor) + size(field.type, rowMajor);
        alignment = Math.max(alignment, alignment(field.type, rowMajor));
      }
      extent = new Extent(roundUp(end, alignment), alignment);
      known.put(struct, extent);
    }
    return extent;
  }

  private static int vectorAlignment(Numeric type, int length) {
    return scalarSize(type) * (length == 3 ? 4 : length);
  }

  private static int scalarSize(Numeric type) {
    return type.scalar() == Scalar.DOUBLE ? Double.BYTES : Float.BYTES;
  }
}
