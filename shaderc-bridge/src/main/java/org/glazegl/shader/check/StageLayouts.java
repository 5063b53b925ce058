package org.glazegl.shader.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Layout;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.tree.StageLayout.Primitive;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Declarations that are only qualifiers, and the per-vertex arrays whose length they decide. */
public final class StageLayouts {
  private final Compilation unit;

  /** A geometry shader's inputs or a control shader's outputs that still wait for their length. */
  private final List<Variable> waiting = new ArrayList<>();

  private int vertexCount = ArrayType.UNSIZED;
  private boolean countIsDeclared;

  StageLayouts(Compilation unit) {
    this.unit = unit;
  }

  /** A declaration such as {@code layout(triangles) in;}. */
  public void declare(Qualifiers qualifiers, Position at) {
    LayoutIdentifiers ids = new LayoutIdentifiers(unit, qualifiers, at);
    Storage storage = qualifiers.globalStorage(unit.stage);
    if (!qualifiers.flags.isEmpty() || qualifiers.subroutine != null || unit.scopes.depth() > 0) {
      unit.log.error(at, "only a global layout and storage qualifier can stand without a type");
    }
    switch (storage) {
      case UNIFORM, BUFFER -> {
        unit.dialect.require(BlockDeclarations.feature(storage), at, "a default block layout");
        unit.layouts.memory(unit.layouts.defaults(storage), storage, ids);
        if (storage == Storage.UNIFORM) {
          unit.layouts.counterDefaults(ids, at);
        }
      }
      case IN -> input(ids, at);
      case OUT -> output(ids, at);
      default -> unit.log.error(at, "a layout needs `in', `out', `uniform' or `buffer'");
    }
    ids.refuseRest();
  }

  private void input(LayoutIdentifiers ids, Position at) {
    StageLayout layout = unit.layout;
    switch (unit.stage) {
      case GEOMETRY -> {
        List<Primitive> inputs =
            List.of(Primitive.values()).subList(0, Primitive.LINE_STRIP.ordinal());
        Primitive primitive = ids.choice(inputs, Feature.BASE);
        layout.inputPrimitive = merge(layout.inputPrimitive, primitive, at);
        int most = unit.limit(Limit.MAX_GEOMETRY_SHADER_INVOCATIONS);
        layout.invocations =
            merge(layout.invocations, ids.value("invocations", Feature.GPU_SHADER5, 1, most), at);
        if (primitive != null) {
          declareVertexCount(primitive.vertices(), at);
        }
      }
      case TESS_EVALUATION -> {
        List<Primitive> domains = List.of(Primitive.TRIANGLES, Primitive.QUADS, Primitive.ISOLINES);
        layout.inputPrimitive = merge(layout.inputPrimitive, ids.choice(domains, Feature.BASE), at);
        layout.spacing =
            merge(
                layout.spacing,
                ids.choice(List.of(StageLayout.Spacing.values()), Feature.BASE),
                at);
        layout.winding =
            merge(
                layout.winding,
                ids.choice(List.of(StageLayout.Winding.values()), Feature.BASE),
                at);
        layout.pointMode |= ids.flag("point_mode", Feature.BASE);
      }
      case FRAGMENT ->
          layout.earlyFragmentTests |= ids.flag("early_fragment_tests", Feature.IMAGES);
      case COMPUTE -> localSize(ids, at);
      default -> {}
    }
  }

  private void output(LayoutIdentifiers ids, Position at) {
    StageLayout layout = unit.layout;
    if (unit.stage == Stage.GEOMETRY) {
      List<Primitive> outputs =
          List.of(Primitive.POINTS, Primitive.LINE_STRIP, Primitive.TRIANGLE_STRIP);
      layout.outputPrimitive = merge(layout.outputPrimitive, ids.choice(outputs, Feature.BASE), at);
      int most = unit.limit(Limit.MAX_GEOMETRY_OUTPUT_VERTICES);
      layout.maxVertices =
          merge(layout.maxVertices, ids.value("max_vertices", Feature.BASE, 0, most), at);
      int stream = unit.layouts.stream(ids);
      if (stream != Layout.UNSET) {
        unit.layouts.defaultStream = stream;
      }
    } else if (unit.stage == Stage.TESS_CONTROL) {
      int vertices = ids.value("vertices", Feature.BASE, 1, unit.limit(Limit.MAX_PATCH_VERTICES));
      layout.patchVertices = merge(layout.patchVertices, vertices, at);
      if (vertices != Layout.UNSET) {
        declareVertexCount(vertices, at);
      }
    }
  }

  private void localSize(LayoutIdentifiers ids, Position at) {
    if (ids.names().isEmpty()) {
      return;
    }
    int[] size = new int[3];
    long invocations = 1;
    for (int axis = 0; axis < size.length; axis++) {
      int most = unit.limit(Limit.values()[Limit.MAX_COMPUTE_WORK_GROUP_SIZE_X.ordinal() + axis]);
      size[axis] =
          Math.max(ids.value("local_size_" + "xyz".charAt(axis), Feature.BASE, 1, most), 1);
      invocations *= size[axis];
    }
    int most = unit.limit(Limit.MAX_COMPUTE_WORK_GROUP_INVOCATIONS);
    if (invocations > most) {
      unit.log.error(at, "a work group cannot have more than " + most + " invocations");
    }
    if (unit.layout.localSize != null && !Arrays.equals(unit.layout.localSize, size)) {
      conflict(at);
    }
    unit.layout.localSize = size;
  }

  private <T> @Nullable T merge(@Nullable T earlier, @Nullable T later, Position at) {
    if (earlier != null && later != null && !earlier.equals(later)) {
      conflict(at);
    }
    return later == null ? earlier : later;
  }

  private int merge(int earlier, int later, Position at) {
    if (earlier != Layout.UNSET && later != Layout.UNSET && earlier != later) {
      conflict(at);
    }
    return later == Layout.UNSET ? earlier : later;
  }

  private void conflict(Position at) {
    unit.log.error(at, "this layout conflicts with an earlier one");
  }

  /** Whether a global has one element for each vertex of a primitive or patch. */
  boolean isPerVertex(Variable variable) {
    if (variable.has(Qualifier.PATCH)
        || (variable.isBuiltIn() && !(variable.type.withoutArrays() instanceof Block))) {
      return false;
    }
    return switch (unit.stage) {
      case GEOMETRY, TESS_EVALUATION -> variable.storage == Storage.IN;
      case TESS_CONTROL -> variable.storage == Storage.IN || variable.storage == Storage.OUT;
      default -> false;
    };
  }

  /** Checks a per-vertex global against the number of vertices, and sizes it once that is known. */
  void sizePerVertexArray(Variable variable, Position at) {
    if (!isPerVertex(variable)) {
      return;
    }
    if (!(variable.type instanceof ArrayType array)) {
      unit.log.error(
          at, "`" + variable.name + "' must be an array, with an element for each vertex");
    } else if (unit.stage != Stage.GEOMETRY && variable.storage == Storage.IN) {
      resize(variable, unit.limit(Limit.MAX_PATCH_VERTICES), at);
    } else if (countIsDeclared || array.isSized()) {
      vertexCount = vertexCount == ArrayType.UNSIZED ? array.length() : vertexCount;
      resize(variable, vertexCount, at);
    } else {
      waiting.add(variable);
    }
  }

  private void declareVertexCount(int count, Position at) {
    if (!countIsDeclared && vertexCount != ArrayType.UNSIZED && vertexCount != count) {
      unit.log.error(
          at, "this layout has " + count + " vertices, but earlier arrays have " + vertexCount);
    }
    vertexCount = count;
    countIsDeclared = true;
    for (Variable variable : waiting) {
      resize(variable, count, at);
    }
    waiting.clear();
  }

  private void resize(Variable variable, int length, Position at) {
    ArrayType array = (ArrayType) variable.type;
    if ((array.isSized() && array.length() != length) || variable.maxIndex >= length) {
      unit.log.error(
          at, "`" + variable.name + "' must have " + length + " elements, one for each vertex");
    }
    variable.type = new ArrayType(array.element(), length);
  }
}
