package org.glazegl.shader.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.spirv.TranslationException;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Places the outputs of a tessellation control stage, whose per-vertex and per-patch outputs share
 * one range of locations in Vulkan. They are indexed in place, so they cannot be split into scalars
 * as a {@link Connection}'s are; when they do not fit, narrow ones lie side by side instead.
 */
final class ControlLocations {
  /** The locations that one output opened, and how many components of each are taken. */
  private static final class Shelf {
    final Varying first;
    final int location;
    int taken;

    Shelf(Varying first, int location) {
      this.first = first;
      this.location = location;
    }

    boolean takes(Varying output) {
      Numeric own = narrowType(first);
      Numeric other = narrowType(output);
      return own != null
          && other != null
          && own.scalar() == other.scalar()
          && first.isPatch() == output.isPatch()
          && mayHaveComponent(output)
          && taken + other.rows() <= 4
          && Types.locationCount(output.type()) <= Types.locationCount(first.type());
    }
  }

  private final Map<Variable, String> layouts = new HashMap<>();

  /** Throws a {@link TranslationException} if the outputs do not fit. */
  ControlLocations(List<Varying> outputs, int available) {
    if (place(outputs, false) <= available) {
      return;
    }
    List<Varying> longestFirst = new ArrayList<>(outputs);
    longestFirst.sort((a, b) -> Types.locationCount(b.type()) - Types.locationCount(a.type()));
    int needed = place(longestFirst, true);
    if (needed > available) {
      throw new TranslationException(
          "The tessellation control shader's per-vertex and per-patch outputs need "
              + needed
              + " locations together, and the device has "
              + available
              + ".");
    }
  }

  /** Returns the number of locations that are used. */
  private int place(List<Varying> outputs, boolean sharing) {
    List<Shelf> shelves = new ArrayList<>();
    int next = 0;
    for (Varying output : outputs) {
      Shelf shelf = sharing ? shelfFor(output, shelves) : null;
      if (shelf == null) {
        shelf = new Shelf(output, next);
        shelves.add(shelf);
        next += Types.locationCount(output.type());
      }
      String component = shelf.taken == 0 ? "" : ", component = " + shelf.taken;
      layouts.put(output.variable(), "layout(location = " + shelf.location + component + ")");
      Numeric type = narrowType(output);
      shelf.taken += type == null ? 4 : type.rows();
    }
    return next;
  }

  private static @Nullable Shelf shelfFor(Varying output, List<Shelf> shelves) {
    for (Shelf shelf : shelves) {
      if (shelf.takes(output)) {
        return shelf;
      }
    }
    return null;
  }

  /** Vulkan gives no component to an array of arrays, and the vertex is one dimension. */
  private static boolean mayHaveComponent(Varying output) {
    return !(output.variable().type instanceof ArrayType array
        && array.element() instanceof ArrayType);
  }

  /** The type of an output's elements, if it can share their locations. */
  private static @Nullable Numeric narrowType(Varying output) {
    return output.type().withoutArrays() instanceof Numeric numeric
            && !numeric.isMatrix()
            && numeric.scalar() != Scalar.DOUBLE
        ? numeric
        : null;
  }

  /**
   * The layout qualifier of an output, and of the input that it feeds; null for a built-in of
   * Vulkan's.
   */
  @Nullable String layoutOf(Varying output) {
    return layouts.get(output.variable());
  }
}
