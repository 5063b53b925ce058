package org.glazegl.shader.tree;

import org.jspecify.annotations.Nullable;

/** A scalar, vector or matrix type. There is one instance of each. */
public final class Numeric implements Type {
  private static final Numeric[] ALL = all();

  public static final Numeric BOOL = of(Scalar.BOOL, 1);
  public static final Numeric INT = of(Scalar.INT, 1);
  public static final Numeric UINT = of(Scalar.UINT, 1);
  public static final Numeric FLOAT = of(Scalar.FLOAT, 1);
  public static final Numeric DOUBLE = of(Scalar.DOUBLE, 1);
  public static final Numeric VEC2 = of(Scalar.FLOAT, 2);
  public static final Numeric VEC3 = of(Scalar.FLOAT, 3);
  public static final Numeric VEC4 = of(Scalar.FLOAT, 4);
  public static final Numeric MAT3 = matrix(Scalar.FLOAT, 3, 3);
  public static final Numeric MAT4 = matrix(Scalar.FLOAT, 4, 4);

  private final Scalar scalar;
  private final int columns;
  private final int rows;

  private Numeric(Scalar scalar, int columns, int rows) {
    this.scalar = scalar;
    this.columns = columns;
    this.rows = rows;
  }

  private static Numeric[] all() {
    Scalar[] scalars = Scalar.values();
    Numeric[] all = new Numeric[scalars.length * 16];
    for (int i = 0; i < all.length; i++) {
      all[i] = new Numeric(scalars[i / 16], i / 4 % 4 + 1, i % 4 + 1);
    }
    return all;
  }

  /** A scalar (size 1) or a vector. */
  public static Numeric of(Scalar scalar, int size) {
    return matrix(scalar, 1, size);
  }

  public static Numeric matrix(Scalar scalar, int columns, int rows) {
    return ALL[scalar.ordinal() * 16 + (columns - 1) * 4 + rows - 1];
  }

  /** The type with the given GLSL name, in any version. */
  public static @Nullable Numeric named(String name) {
    for (Scalar scalar : Scalar.values()) {
      if (name.equals(scalar.keyword())) {
        return of(scalar, 1);
      }
      int at = scalar.prefix().length();
      int rest = name.length() - at;
      if ((rest != 4 && rest != 6) || !name.startsWith(scalar.prefix())) {
        continue;
      }
      int first = name.charAt(at + 3) - '0';
      int last = name.charAt(name.length() - 1) - '0';
      if (first < 2 || first > 4 || last < 2 || last > 4) {
        continue;
      }
      if (rest == 4 && name.startsWith("vec", at)) {
        return of(scalar, first);
      }
      if (scalar.isFloating()
          && name.startsWith("mat", at)
          && (rest == 4 || name.charAt(at + 4) == 'x')) {
        return matrix(scalar, first, last);
      }
    }
    return null;
  }

  public Scalar scalar() {
    return scalar;
  }

  /** The number of columns: 1 unless this is a matrix. */
  public int columns() {
    return columns;
  }

  /** The size of a vector, or of a matrix's column. */
  public int rows() {
    return rows;
  }

  public boolean isScalar() {
    return rows == 1;
  }

  public boolean isVector() {
    return columns == 1 && rows > 1;
  }

  public boolean isMatrix() {
    return columns > 1;
  }

  /** What indexing gives: a matrix's column or a vector's component. */
  public Numeric element() {
    return of(scalar, isMatrix() ? rows : 1);
  }

  /** The same shape with another kind of number. */
  public Numeric with(Scalar other) {
    return matrix(other, columns, rows);
  }

  @Override
  public int components() {
    return columns * rows;
  }

  @Override
  public boolean contains(Scalar kind) {
    return scalar == kind;
  }

  @Override
  public String toString() {
    if (isScalar()) {
      return scalar.keyword();
    }
    if (isVector()) {
      return scalar.prefix() + "vec" + rows;
    }
    return scalar.prefix() + "mat" + columns + (columns == rows ? "" : "x" + rows);
  }
}
