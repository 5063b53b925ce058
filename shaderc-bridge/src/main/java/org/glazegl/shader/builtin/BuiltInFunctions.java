package org.glazegl.shader.builtin;

import static org.glazegl.shader.language.Feature.*;
import static org.glazegl.shader.language.Feature.ATOMIC_COUNTER_OPERATIONS;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Type;
import org.jspecify.annotations.Nullable;

/** The table of built-in functions, in the notation of {@link Signatures}. */
public final class BuiltInFunctions {
  private static final Map<String, List<Overload>> RESOLVED = new ConcurrentHashMap<>();

  private BuiltInFunctions() {}

  /**
   * The overloads of a name in any version and stage, or none.
   *
   * @param first the type of the first argument; texture and image functions are listed only for it
   */
  public static List<Overload> named(String name, @Nullable Type first) {
    Opaque texture = first instanceof Opaque opaque ? opaque : null;
    String key = texture == null ? name : name + ' ' + texture;
    List<Overload> overloads = RESOLVED.get(key);
    if (overloads == null) {
      Signatures table = new Signatures(name);
      if (texture != null && texture.kind() != Opaque.Kind.ATOMIC_COUNTER) {
        TextureFunctions.list(table, name, texture);
      } else {
        arithmetic(table, name);
        geometry(table, name);
        bits(table, name);
        stageSpecific(table, name);
      }
      overloads = table.build();
      // Users' own names stay out, which bounds the map.
      if (!overloads.isEmpty()) {
        RESOLVED.put(key, overloads);
      }
    }
    return overloads;
  }

  private static void arithmetic(Signatures table, String name) {
    switch (name) {
      case "radians", "degrees", "sin", "cos", "tan", "asin", "acos" -> table.add(BASE, "F F");
      case "exp", "log", "exp2", "log2" -> table.add(BASE, "F F");
      case "atan" -> table.add(BASE, "F F, F F F");
      case "pow" -> table.add(BASE, "F F F");
      case "sinh", "cosh", "tanh", "asinh", "acosh", "atanh" -> table.add(GLSL_130, "F F");
      case "sqrt", "inversesqrt", "floor", "ceil", "fract" -> floating(table, BASE, "F F");
      // The int forms of abs, sign, min, max and clamp belong to GLSL 1.30, but older shaders find
      // them in every driver.
      case "abs", "sign" -> floating(table, BASE, "F F").add(BASE, "I I");
      case "trunc", "roundEven" -> floating(table, GLSL_130, "F F");
      case "round" -> floating(table, INTEGERS, "F F");
      case "truncate" -> table.named("trunc").add(GPU_SHADER4, "F F");
      case "mod" -> floating(table, BASE, "F F F, Fv Fv float");
      case "modf" -> floating(table, GLSL_130, "F F >F");
      case "min", "max" ->
          floating(table, BASE, "F F F, Fv Fv float")
              .add(BASE, "I I I, Iv Iv int")
              .add(INTEGERS, "U U U, Uv Uv uint");
      case "clamp" ->
          floating(table, BASE, "F F F F, Fv Fv float float")
              .add(BASE, "I I I I, Iv Iv int int")
              .add(INTEGERS, "U U U U, Uv Uv uint uint");
      case "mix" -> {
        floating(table, BASE, "F F F F, Fv Fv Fv float");
        floating(table, GLSL_130, "F F F B").add(INTEGER_MIX, "I I I B, U U U B, B B B B");
      }
      case "step" -> floating(table, BASE, "F F F, Fv float Fv");
      case "smoothstep" -> floating(table, BASE, "F F F F, Fv float float Fv");
      case "isnan", "isinf" -> floating(table, GLSL_130, "B F");
      case "fma" -> floating(table, GPU_SHADER5, "F F F F");
      case "frexp" -> floating(table, GPU_SHADER5, "F F >I");
      case "ldexp" -> floating(table, GPU_SHADER5, "F F I");
      case "min3", "max3", "mid3" -> table.add(TRINARY_MINMAX, "F F F F, I I I I, U U U U");
      case "noise1" -> table.add(DESKTOP, "float F");
      case "noise2", "noise3", "noise4" -> table.add(DESKTOP, "vec" + name.charAt(5) + " F");
      default -> {}
    }
  }

  private static void geometry(Signatures table, String name) {
    switch (name) {
      case "length" -> floating(table, BASE, "float F");
      case "distance", "dot" -> floating(table, BASE, "float F F");
      case "cross" -> table.add(BASE, "vec3 vec3 vec3").add(DOUBLES, "dvec3 dvec3 dvec3");
      case "normalize" -> floating(table, BASE, "F F");
      case "faceforward" -> floating(table, BASE, "F F F F");
      case "reflect" -> floating(table, BASE, "F F F");
      case "refract" -> floating(table, BASE, "F F F float");
      case "matrixCompMult", "outerProduct", "transpose", "determinant", "inverse" -> {
        for (int shape = 0; shape < 9; shape++) {
          matrix(table, name, Numeric.matrix(Scalar.FLOAT, shape / 3 + 2, shape % 3 + 2));
          matrix(table, name, Numeric.matrix(Scalar.DOUBLE, shape / 3 + 2, shape % 3 + 2));
        }
      }
      case "lessThan", "lessThanEqual", "greaterThan", "greaterThanEqual" ->
          floating(table, BASE, "Bv Fv Fv").add(BASE, "Bv Iv Iv").add(INTEGERS, "Bv Uv Uv");
      case "equal", "notEqual" ->
          floating(table, BASE, "Bv Fv Fv")
              .add(BASE, "Bv Iv Iv, Bv Bv Bv")
              .add(INTEGERS, "Bv Uv Uv");
      case "any", "all" -> table.add(BASE, "bool Bv");
      case "not" -> table.add(BASE, "Bv Bv");
      default -> {}
    }
  }

  private static void matrix(Signatures table, String name, Numeric type) {
    Numeric transposed =
        Numeric.matrix(type.scalar(), /* columns= */ type.rows(), /* rows= */ type.columns());
    boolean single = type.scalar() == Scalar.FLOAT;
    switch (name) {
      case "matrixCompMult" -> table.add(single ? BASE : DOUBLES, type + " " + type + " " + type);
      case "outerProduct" ->
          table.add(
              single ? GLSL_120 : DOUBLES,
              type + " " + type.element() + " " + transposed.element());
      case "transpose" -> table.add(single ? GLSL_120 : DOUBLES, transposed + " " + type);
      case "determinant" -> {
        if (type.equals(transposed)) {
          table.add(single ? GLSL_150 : DOUBLES, type.scalar().keyword() + " " + type);
        }
      }
      default -> {
        if (type.equals(transposed)) {
          table.add(single ? GLSL_140 : DOUBLES, type + " " + type);
        }
      }
    }
  }

  private static void bits(Signatures table, String name) {
    switch (name) {
      case "floatBitsToInt" -> table.add(BIT_ENCODING, "I F");
      case "floatBitsToUint" -> table.add(BIT_ENCODING, "U F");
      case "intBitsToFloat" -> table.add(BIT_ENCODING, "F I");
      case "uintBitsToFloat" -> table.add(BIT_ENCODING, "F U");
      case "packUnorm2x16" -> table.add(PACK_UNORM_2X16, "uint vec2");
      case "unpackUnorm2x16" -> table.add(PACK_UNORM_2X16, "vec2 uint");
      case "packSnorm2x16", "packHalf2x16" -> table.add(PACK_2X16, "uint vec2");
      case "unpackSnorm2x16", "unpackHalf2x16" -> table.add(PACK_2X16, "vec2 uint");
      case "packUnorm4x8", "packSnorm4x8" -> table.add(PACK_4X8, "uint vec4");
      case "unpackUnorm4x8", "unpackSnorm4x8" -> table.add(PACK_4X8, "vec4 uint");
      case "packDouble2x32" -> table.add(DOUBLES, "double uvec2");
      case "unpackDouble2x32" -> table.add(DOUBLES, "uvec2 double");
      case "uaddCarry", "usubBorrow" -> table.add(GPU_SHADER5, "U U U >U");
      case "umulExtended" -> table.add(GPU_SHADER5, "void U U >U >U");
      case "imulExtended" -> table.add(GPU_SHADER5, "void I I >I >I");
      case "bitfieldExtract" -> table.add(GPU_SHADER5, "I I int int, U U int int");
      case "bitfieldInsert" -> table.add(GPU_SHADER5, "I I I int int, U U U int int");
      case "bitfieldReverse" -> table.add(GPU_SHADER5, "I I, U U");
      case "bitCount", "findLSB", "findMSB" -> table.add(GPU_SHADER5, "I I, I U");
      case "atomicCounter", "atomicCounterIncrement", "atomicCounterDecrement" ->
          table.add(ATOMIC_COUNTERS, "uint atomic_uint");
      case "atomicCounterAddARB",
          "atomicCounterSubtractARB",
          "atomicCounterMinARB",
          "atomicCounterMaxARB",
          "atomicCounterAndARB",
          "atomicCounterOrARB",
          "atomicCounterXorARB",
          "atomicCounterExchangeARB" ->
          table.add(ATOMIC_COUNTER_OPERATIONS, "uint atomic_uint uint");
      case "atomicCounterCompSwapARB" ->
          table.add(ATOMIC_COUNTER_OPERATIONS, "uint atomic_uint uint uint");
      case "atomicAdd",
          "atomicMin",
          "atomicMax",
          "atomicAnd",
          "atomicOr",
          "atomicXor",
          "atomicExchange" ->
          table.add(ATOMIC_MEMORY, "int &int int, uint &uint uint");
      case "atomicCompSwap" -> table.add(ATOMIC_MEMORY, "int &int int int, uint &uint uint uint");
      default -> {}
    }
  }

  private static void stageSpecific(Signatures table, String name) {
    switch (name) {
      case "ftransform" -> table.in(Stage.VERTEX).add(COMPATIBILITY, "vec4");
      case "dFdx", "dFdy", "fwidth" -> table.in(Stage.FRAGMENT).add(DERIVATIVES, "F F");
      case "dFdxFine", "dFdyFine", "fwidthFine", "dFdxCoarse", "dFdyCoarse", "fwidthCoarse" ->
          table.in(Stage.FRAGMENT).add(DERIVATIVE_CONTROL, "F F");
      case "interpolateAtCentroid" -> table.in(Stage.FRAGMENT).add(GPU_SHADER5, "F F");
      case "interpolateAtSample" -> table.in(Stage.FRAGMENT).add(GPU_SHADER5, "F F int");
      case "interpolateAtOffset" -> table.in(Stage.FRAGMENT).add(GPU_SHADER5, "F F vec2");
      case "EmitVertex", "EndPrimitive" -> table.in(Stage.GEOMETRY).add(BASE, "void");
      case "EmitStreamVertex", "EndStreamPrimitive" ->
          table.in(Stage.GEOMETRY).add(GPU_SHADER5, "void #int");
      case "barrier" ->
          table.in(Stage.TESS_CONTROL).add(BASE, "void").in(Stage.COMPUTE).add(BASE, "void");
      case "memoryBarrier" -> table.add(MEMORY_QUALIFIERS, "void");
      case "memoryBarrierAtomicCounter", "memoryBarrierBuffer", "memoryBarrierImage" ->
          table.add(COMPUTE, "void");
      case "memoryBarrierShared", "groupMemoryBarrier" -> table.in(Stage.COMPUTE).add(BASE, "void");
      default -> {}
    }
  }

  /** Adds signatures over floats, and the same over doubles. */
  private static Signatures floating(Signatures table, Feature feature, String signatures) {
    return table
        .add(feature, signatures)
        .add(DOUBLES, signatures.replace('F', 'D').replace("float", "double"));
  }
}
