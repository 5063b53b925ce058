package org.glazegl.shader.fold;

import java.util.List;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Numeric;
import org.jspecify.annotations.Nullable;

/** Computes the built-in functions that combine the components of vectors and matrices. */
final class GeometryFolding {
  private GeometryFolding() {}

  /** The exact components of the result, or null if this is not such a function. */
  static double @Nullable [] call(String name, List<Constant> arguments) {
    double[] a = arguments.get(0).values();
    double[] b = arguments.get(Math.min(1, arguments.size() - 1)).values();
    double[] last = arguments.get(arguments.size() - 1).values();
    int rows = ((Numeric) arguments.get(0).type()).rows();
    return switch (name) {
      case "length" -> new double[] {length(a)};
      case "distance" -> new double[] {length(combine(1, a, -1, b))};
      case "dot" -> new double[] {dot(a, b)};
      case "cross" ->
          new double[] {
            a[1] * b[2] - b[1] * a[2], a[2] * b[0] - b[2] * a[0], a[0] * b[1] - b[0] * a[1]
          };
      case "normalize" -> scale(1 / length(a), a);
      case "faceforward" -> scale(dot(last, b) < 0 ? 1 : -1, a);
      case "reflect" -> combine(1, a, -2 * dot(b, a), b);
      case "refract" -> refract(a, b, last[0]);
      case "any" -> new double[] {Values.truth(dot(a, a) > 0)};
      case "all" -> new double[] {Values.truth(dot(a, a) == a.length)};
      case "outerProduct" -> outerProduct(a, b);
      case "transpose" -> transpose(a, rows);
      case "determinant" -> new double[] {determinant(a, rows)};
      case "inverse" -> inverse(a, rows);
      default -> null;
    };
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  private static double[] scale(double factor, double[] a) {
    return outerProduct(a, new double[] {factor});
  }

  private static double[] combine(double p, double[] a, double q, double[] b) {
    double[] result = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = p * a[i] + q * b[i];
    }
    return result;
  }

  private static double[] refract(double[] incident, double[] normal, double eta) {
    double cosine = dot(normal, incident);
    double k = 1 - eta * eta * (1 - cosine * cosine);
    return k < 0
        ? new double[incident.length]
        : combine(eta, incident, -(eta * cosine + Math.sqrt(k)), normal);
  }

  private static double[] outerProduct(double[] column, double[] row) {
    double[] result = new double[column.length * row.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = column[i % column.length] * row[i / column.length];
    }
    return result;
  }

  private static double[] transpose(double[] matrix, int rows) {
    int columns = matrix.length / rows;
    double[] result = new double[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      result[i % rows * columns + i / rows] = matrix[i];
    }
    return result;
  }

  private static double determinant(double[] matrix, int size) {
    if (size == 1) {
      return matrix[0];
    }
    double sum = 0;
    for (int row = 0; row < size; row++) {
      sum += matrix[row] * cofactor(matrix, size, 0, row);
    }
    return sum;
  }

  private static double cofactor(double[] matrix, int size, int column, int row) {
    double[] minor = new double[(size - 1) * (size - 1)];
    int filled = 0;
    for (int i = 0; i < matrix.length; i++) {
      if (i / size != column && i % size != row) {
        minor[filled++] = matrix[i];
      }
    }
    return ((column + row) % 2 == 0 ? 1 : -1) * determinant(minor, size - 1);
  }

  private static double[] inverse(double[] matrix, int size) {
    double determinant = determinant(matrix, size);
    double[] result = new double[matrix.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = cofactor(matrix, size, i % size, i / size) / determinant;
    }
    return result;
  }
}
