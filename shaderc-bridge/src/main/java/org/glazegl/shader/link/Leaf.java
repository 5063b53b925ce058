package org.glazegl.shader.link;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/**
 * One basic value, or array of them, within a variable: what GL lists as a resource.
 *
 * @param name the path to it, which ends in "[0]" for an array
 * @param size the number of elements
 * @param offset in bytes
 */
record Leaf(String name, Type type, int size, int offset, int arrayStride, int matrixStride) {
  /** More than this many in one variable are not listed, and fail to link. */
  static final int LIMIT = 1 << 16;

  /** The leaves of a value at an offset, in order. */
  static List<Leaf> of(String name, Type type, long offset, MemoryLayout layout, boolean rowMajor) {
    List<Leaf> leaves = new ArrayList<>();
    collect(name, type, offset, layout, rowMajor, leaves);
    return leaves;
  }

  private static void collect(
      String name,
      Type type,
      long offset,
      MemoryLayout layout,
      boolean rowMajor,
      List<Leaf> leaves) {
    if (leaves.size() > LIMIT) {
      return;
    }
    if (type instanceof Struct struct) {
      long end = offset;
      for (Variable field : struct.fields()) {
        end = layout.place(end, field.type, rowMajor);
        collect(name + "." + field.name, field.type, end, layout, rowMajor, leaves);
        end += layout.size(field.type, rowMajor);
      }
    } else if (type instanceof ArrayType array && isAggregate(array.element())) {
      long stride = layout.stride(array, rowMajor);
      for (int i = 0; i < Math.max(array.length(), 1) && leaves.size() <= LIMIT; i++) {
        collect(
            name + "[" + i + "]", array.element(), offset + i * stride, layout, rowMajor, leaves);
      }
    } else {
      Type basic = type.withoutArrays();
      int matrixStride =
          basic instanceof Numeric n && n.isMatrix() ? layout.matrixStride(n, rowMajor) : 0;
      leaves.add(
          type instanceof ArrayType array
              ? new Leaf(
                  name + "[0]",
                  basic,
                  array.length(),
                  (int) offset,
                  (int) layout.stride(array, rowMajor),
                  matrixStride)
              : new Leaf(name, basic, 1, (int) offset, 0, matrixStride));
    }
  }

  static boolean isAggregate(Type type) {
    return type instanceof ArrayType || type instanceof Struct;
  }
}
