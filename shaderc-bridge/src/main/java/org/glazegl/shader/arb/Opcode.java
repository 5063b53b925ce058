package org.glazegl.shader.arb;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;

/** The instructions, each with the GLSL that computes its vec4 from the operands @0, @1 and @2. */
enum Opcode {
  ABS(Form.VECTOR, 1, "abs(@0)"),
  ADD(Form.VECTOR, 2, "@0 + @1"),
  DP3(Form.VECTOR, 2, "vec4(dot(@0.xyz, @1.xyz))"),
  DP4(Form.VECTOR, 2, "vec4(dot(@0, @1))"),
  DPH(Form.VECTOR, 2, "vec4(dot(@0.xyz, @1.xyz) + @1.w)"),
  DST(Form.VECTOR, 2, "vec4(1.0, @0.y * @1.y, @0.z, @1.w)"),
  EX2(Form.SCALAR, 1, "vec4(exp2(@0))"),
  FLR(Form.VECTOR, 1, "floor(@0)"),
  FRC(Form.VECTOR, 1, "fract(@0)"),
  LG2(Form.SCALAR, 1, "vec4(log2(@0))"),
  LIT(
      Form.VECTOR,
      1,
      "vec4(1.0, max(@0.x, 0.0), @0.x > 0.0 ? power(max(@0.y, 0.0), clamp(@0.w, -128.0, 128.0)) : 0.0, 1.0)"),
  MAD(Form.VECTOR, 3, "@0 * @1 + @2"),
  MAX(Form.VECTOR, 2, "max(@0, @1)"),
  MIN(Form.VECTOR, 2, "min(@0, @1)"),
  MOV(Form.VECTOR, 1, "@0"),
  MUL(Form.VECTOR, 2, "@0 * @1"),
  POW(Form.SCALAR, 2, "vec4(power(@0, @1))"),
  RCP(Form.SCALAR, 1, "vec4(1.0 / @0)"),
  RSQ(Form.SCALAR, 1, "vec4(inversesqrt(abs(@0)))"),
  SGE(Form.VECTOR, 2, "vec4(greaterThanEqual(@0, @1))"),
  SLT(Form.VECTOR, 2, "vec4(lessThan(@0, @1))"),
  SUB(Form.VECTOR, 2, "@0 - @1"),
  SWZ(Form.EXTENDED_SWIZZLE, 1, "@0"),
  XPD(Form.VECTOR, 2, "vec4(cross(@0.xyz, @1.xyz), 1.0)"),

  ARL(Stage.VERTEX, Form.ADDRESS, 1, "int(floor(@0))"),
  EXP(Stage.VERTEX, Form.SCALAR, 1, "vec4(exp2(floor(@0)), fract(@0), exp2(@0), 1.0)"),
  LOG(Stage.VERTEX, Form.SCALAR, 1, "logarithm(abs(@0))"),

  CMP(Stage.FRAGMENT, Form.VECTOR, 3, "mix(@2, @1, lessThan(@0, vec4(0.0)))"),
  COS(Stage.FRAGMENT, Form.SCALAR, 1, "vec4(cos(@0))"),
  KIL(Stage.FRAGMENT, Form.KILL, 1, "if (any(lessThan(@0, vec4(0.0)))) discard"),
  LRP(Stage.FRAGMENT, Form.VECTOR, 3, "mix(@2, @1, @0)"),
  SCS(Stage.FRAGMENT, Form.SCALAR, 1, "vec4(cos(@0), sin(@0), 0.0, 1.0)"),
  SIN(Stage.FRAGMENT, Form.SCALAR, 1, "vec4(sin(@0))"),
  TEX(Stage.FRAGMENT, Form.TEXTURE, 1, ""),
  TXB(Stage.FRAGMENT, Form.TEXTURE, 1, ""),
  TXP(Stage.FRAGMENT, Form.TEXTURE, 1, "");

  /** The suffix of a fragment instruction whose result is clamped to [0, 1]. */
  static final String SATURATE = "_SAT";

  /**
   * The functions that the formulas call. GLSL leaves pow(0, 0) undefined, where programs get 1.
   */
  static final String FUNCTIONS =
      """
      float power(float x, float y) { return y == 0.0 ? 1.0 : pow(x, y); }
      vec4 logarithm(float x) {
        int exponent;
        float mantissa = frexp(x, exponent);
        return vec4(x == 0.0 ? log2(x) : float(exponent - 1), 2.0 * mantissa, log2(x), 1.0);
      }
      """;

  private static final Map<String, Opcode> BY_NAME = byName();

  /** How an instruction's operands are written. */
  enum Form {
    VECTOR,
    SCALAR,
    EXTENDED_SWIZZLE,
    ADDRESS,
    KILL,
    TEXTURE
  }

  final Form form;
  final int operands;
  private final @Nullable Stage onlyIn;
  private final String formula;

  Opcode(Form form, int operands, String formula) {
    this(null, form, operands, formula);
  }

  Opcode(@Nullable Stage onlyIn, Form form, int operands, String formula) {
    this.onlyIn = onlyIn;
    this.form = form;
    this.operands = operands;
    this.formula = formula;
  }

  private static Map<String, Opcode> byName() {
    Map<String, Opcode> names = new HashMap<>();
    for (Opcode opcode : values()) {
      names.put(opcode.name(), opcode);
    }
    return names;
  }

  /** The instruction that a word names in a stage, with or without {@link #SATURATE}. */
  static @Nullable Opcode named(String word, Stage stage) {
    boolean saturated = stage == Stage.FRAGMENT && word.endsWith(SATURATE);
    Opcode opcode =
        BY_NAME.get(saturated ? word.substring(0, word.length() - SATURATE.length()) : word);
    boolean exists = opcode != null && (opcode.onlyIn == null || opcode.onlyIn == stage);
    return exists && !(saturated && opcode == KIL) ? opcode : null;
  }

  /** The formula over operands that each bind as tightly as a name does. */
  String apply(List<String> sources) {
    String glsl = formula;
    for (int i = 0; i < sources.size(); i++) {
      glsl = glsl.replace("@" + i, sources.get(i));
    }
    return glsl;
  }
}
