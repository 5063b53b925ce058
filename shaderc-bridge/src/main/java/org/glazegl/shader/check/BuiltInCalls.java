package org.glazegl.shader.check;

import java.util.Arrays;
import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.builtin.Overload;
import org.glazegl.shader.fold.FunctionFolding;
import org.glazegl.shader.fold.Values;
import org.glazegl.shader.language.CompileError;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** The rules that single built-in functions add to their signatures, and their folding. */
final class BuiltInCalls {
  private final Compilation unit;
  boolean inControlFlow;

  BuiltInCalls(Compilation unit) {
    this.unit = unit;
  }

  /** Builds a call whose arguments have the parameters' types. */
  Expression call(Overload overload, List<Expression> arguments, Position at) {
    Function function = overload.function();
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = function.parameters.get(i);
      if (parameter.has(Qualifier.CONST)) {
        arguments.set(i, constantArgument(function.name, arguments.get(i), at));
      } else if (parameter.has(Qualifier.COHERENT)) {
        checkMemory(function.name, arguments.get(i), at);
      }
    }
    if (function.name.startsWith("image")) {
      checkImage(function.name, arguments.get(0), at);
    } else if (function.name.startsWith("interpolateAt")) {
      checkInterpolant(function.name, arguments.get(0), at);
    } else if (function.name.equals("barrier") && unit.stage == Stage.TESS_CONTROL) {
      checkPatchBarrier(at);
    }
    Constant value = fold(function, arguments);
    if (value != null) {
      return value;
    }
    Expression call = new Expression.BuiltInCall(function.returnType, function.name, arguments);
    return overload.widened()
        ? new Expression.BuiltInCall(Numeric.VEC4, "legacyShadow", List.of(call))
        : call;
  }

  private @Nullable Constant fold(Function function, List<Expression> arguments) {
    // Calls became constant expressions in GLSL 1.20.
    if (!unit.dialect.tolerates(Feature.GLSL_120_AND_ES)) {
      return null;
    }
    List<Constant> constants = Values.ofAll(arguments);
    return constants != null && function.returnType instanceof Numeric type
        ? FunctionFolding.call(type, function.name, constants)
        : null;
  }

  private Constant constantArgument(String name, Expression argument, Position at) {
    Constant value = Constant.valueOf(argument);
    if (value == null) {
      throw CompileError.at(at, "an argument of `" + name + "' must be a constant expression");
    }
    boolean gather = name.startsWith("textureGather");
    if (name.endsWith("Offset") || name.endsWith("Offsets")) {
      if (!gather || !value.type().equals(Numeric.INT)) {
        return clampOffset(value, gather, at);
      }
    }
    int count = gather ? 4 : unit.limit(Limit.MAX_VERTEX_STREAMS);
    if (value.intAt(0) < 0 || value.intAt(0) >= count) {
      unit.log.error(at, "the last argument of `" + name + "' must be from 0 to " + (count - 1));
    }
    return value;
  }

  /** GL leaves offsets beyond the limits undefined, but Vulkan forbids them. */
  private Constant clampOffset(Constant offset, boolean gather, Position at) {
    int low =
        unit.limit(
            gather ? Limit.MIN_PROGRAM_TEXTURE_GATHER_OFFSET : Limit.MIN_PROGRAM_TEXEL_OFFSET);
    int high =
        unit.limit(
            gather ? Limit.MAX_PROGRAM_TEXTURE_GATHER_OFFSET : Limit.MAX_PROGRAM_TEXEL_OFFSET);
    double[] values = new double[offset.values().length];
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.min(Math.max(offset.intAt(i), low), high);
    }
    if (!Arrays.equals(values, offset.values())) {
      unit.log.warning(at, "the texel offset is clamped to the range " + low + " to " + high);
    }
    return new Constant(offset.type(), values);
  }

  private void checkMemory(String name, Expression argument, Position at) {
    Variable root = argument.root();
    if (root == null || (root.storage != Storage.BUFFER && root.storage != Storage.SHARED)) {
      unit.log.error(at, "`" + name + "' needs a buffer or shared variable");
    }
  }

  private void checkImage(String name, Expression image, Position at) {
    Variable root = image.root();
    if (root == null) {
      return;
    }
    boolean atomic = name.startsWith("imageAtomic");
    if (root.has(Qualifier.WRITEONLY) && (atomic || name.equals("imageLoad"))) {
      unit.log.error(at, "`" + name + "' reads `" + root.name + "', which is write-only");
    }
    if (root.has(Qualifier.READONLY) && (atomic || name.equals("imageStore"))) {
      unit.log.error(at, "`" + name + "' writes `" + root.name + "', which is read-only");
    }
    String format = root.layout.format;
    if (atomic && format != null && !format.startsWith("r32")) {
      unit.log.error(at, "`" + name + "' needs an image of format r32i or r32ui");
    }
  }

  private void checkInterpolant(String name, Expression argument, Position at) {
    Variable root = argument.root();
    if (root == null || root.storage != Storage.IN) {
      unit.log.error(at, "the first argument of `" + name + "' must be a shader input");
    } else if (argument instanceof Expression.Swizzle) {
      unit.log.lenient(at, "the first argument of `" + name + "' cannot be a swizzle");
    }
  }

  private void checkPatchBarrier(Position at) {
    Function function = unit.functions.current();
    if (function == null
        || !function.name.equals("main")
        || inControlFlow
        || unit.functions.hasReturned) {
      unit.log.error(at, "`barrier' must be in `main', outside control flow and before any return");
    }
  }
}
