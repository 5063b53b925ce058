package org.glazegl.shader.check;

import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/** Which types and qualifiers the inputs and outputs of each stage may have. */
final class InterfaceRules {
  private final Compilation unit;

  InterfaceRules(Compilation unit) {
    this.unit = unit;
  }

  /** Whether these are vertex attributes or fragment colours, and not passed between stages. */
  boolean facesApplication(Storage storage) {
    return (storage == Storage.IN && unit.stage == Stage.VERTEX)
        || (storage == Storage.OUT && unit.stage == Stage.FRAGMENT);
  }

  /** Checks the storage keyword of a global against the stage and version. */
  void checkKeyword(Qualifiers qualifiers, Position at) {
    String keyword = qualifiers.storage;
    boolean inStage =
        switch (keyword) {
          case "attribute" -> unit.stage == Stage.VERTEX;
          case "in", "out", "varying" -> unit.stage != Stage.COMPUTE;
          case "shared" -> unit.stage == Stage.COMPUTE;
          case "inout", "buffer" -> false;
          default -> true;
        };
    if (!inStage) {
      unit.log.error(
          at, "a global of a " + unit.stage.description + " shader cannot be `" + keyword + "'");
    } else if (keyword.equals("in") || keyword.equals("out")) {
      unit.dialect.require(Feature.IN_OUT_GLOBALS, at, "`" + keyword + "' on a global");
    } else if (keyword.equals("attribute") || keyword.equals("varying")) {
      if (!qualifiers.layout.isEmpty()) {
        unit.log.lenient(at, "a layout goes with `in' and `out', not `" + keyword + "'");
      }
      if (unit.version().atLeast(0, 300)) {
        unit.log.error(at, unit.version() + " has no `" + keyword + "'");
      }
      for (Qualifier flag : qualifiers.flags) {
        if (flag.isInterpolation()
            && unit.version().atLeast(130, 0)
            && !unit.dialect.has(Feature.GPU_SHADER4)) {
          unit.log.lenient(
              at, "`" + flag.keyword() + "' goes with `in' and `out', not `" + keyword + "'");
        }
      }
    }
  }

  /** Checks that each qualifier of a global or a block's member suits its storage and type. */
  void checkQualifiers(Variable variable) {
    Storage storage = variable.storage;
    boolean varying =
        (storage == Storage.IN || storage == Storage.OUT) && !facesApplication(storage);
    for (Qualifier flag : variable.qualifiers) {
      boolean suits =
          switch (flag) {
            case CONST -> storage == Storage.PRIVATE;
            case SMOOTH, FLAT, NOPERSPECTIVE, CENTROID, SAMPLE -> varying;
            case PATCH ->
                (unit.stage == Stage.TESS_CONTROL && storage == Storage.OUT)
                    || (unit.stage == Stage.TESS_EVALUATION && storage == Storage.IN);
            case INVARIANT -> canBeInvariant(variable);
            case PRECISE, LOWP, MEDIUMP, HIGHP -> true;
            case COHERENT, VOLATILE, RESTRICT, READONLY, WRITEONLY ->
                storage == Storage.BUFFER || TypeRules.isImage(variable.type);
          };
      if (!suits) {
        unit.log.error(
            variable.position, "`" + variable.name + "' cannot be `" + flag.keyword() + "'");
      }
    }
  }

  boolean canBeInvariant(Variable variable) {
    if (variable.storage == Storage.OUT) {
      return unit.stage != Stage.FRAGMENT || unit.version().atLeast(130, 100);
    }
    return variable.storage == Storage.IN
        && unit.stage != Stage.VERTEX
        && !unit.version().atLeast(0, 300)
        && !variable.name.equals("gl_FrontFacing");
  }

  /** Checks the type of an input or output, or of a member of an input or output block. */
  void checkType(Variable variable) {
    Type type = variable.type;
    Type element = type.withoutArrays();
    Position at = variable.position;
    boolean integers = type.contains(Scalar.INT) || type.contains(Scalar.UINT);
    boolean doubles = type.contains(Scalar.DOUBLE);
    boolean allowed = !type.contains(Scalar.BOOL);
    if (integers) {
      unit.dialect.require(Feature.INTEGERS, at, "an integer input or output");
    }
    if (!facesApplication(variable.storage)) {
      if (element instanceof Struct) {
        unit.dialect.require(Feature.GLSL_150, at, "a structure as an input or output");
      }
      allowed &= !unit.version().es() || Struct.depthOf(type) <= 1;
      if ((integers || doubles)
          && !variable.has(Qualifier.FLAT)
          && (unit.stage == Stage.FRAGMENT || unit.version().es())) {
        unit.log.lenient(
            at, "`" + variable.name + "' cannot be interpolated, so it must be `flat'");
        variable.qualifiers.remove(Qualifier.SMOOTH);
        variable.qualifiers.remove(Qualifier.NOPERSPECTIVE);
        variable.qualifiers.add(Qualifier.FLAT);
      }
    } else if (variable.storage == Storage.IN) {
      allowed &= element instanceof Numeric;
      if (doubles) {
        unit.dialect.require(Feature.DOUBLE_ATTRIBUTES, at, "a double vertex input");
      }
      if (type instanceof ArrayType) {
        unit.dialect.require(Feature.GLSL_150_DESKTOP, at, "an array as a vertex input");
      }
    } else {
      allowed &= element instanceof Numeric numeric && !numeric.isMatrix() && !doubles;
    }
    if (!allowed) {
      String direction = variable.storage == Storage.IN ? " input" : " output";
      unit.log.error(
          at, "a " + unit.stage.description + " shader" + direction + " cannot have type " + type);
    }
  }

  /** Refuses built-ins that exclude one another. */
  void checkStaticUse(Position end) {
    boolean color = isWritten("gl_FragColor");
    boolean data = isWritten("gl_FragData");
    if (color && data) {
      unit.log.error(end, "the shader writes both `gl_FragColor' and `gl_FragData'");
    }
    for (Variable global : color || data ? unit.globals : List.<Variable>of()) {
      if (global.storage == Storage.OUT && global.written && !global.isBuiltIn()) {
        String builtIn = color ? "gl_FragColor" : "gl_FragData";
        unit.log.error(
            global.position, "the shader writes both `" + builtIn + "' and `" + global.name + "'");
      }
    }
  }

  private boolean isWritten(String name) {
    Variable builtIn = unit.names.existingBuiltIn(name);
    return builtIn != null && builtIn.written;
  }
}
