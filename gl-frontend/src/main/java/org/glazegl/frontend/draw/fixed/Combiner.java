package org.glazegl.frontend.draw.fixed;

import static org.lwjgl.opengl.GL11.GL_ADD;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_DECAL;
import static org.lwjgl.opengl.GL11.GL_MODULATE;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_COLOR;
import static org.lwjgl.opengl.GL11.GL_REPLACE;
import static org.lwjgl.opengl.GL11.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_TEXTURE;
import static org.lwjgl.opengl.GL11.GL_ZERO;
import static org.lwjgl.opengl.GL13.GL_ADD_SIGNED;
import static org.lwjgl.opengl.GL13.GL_COMBINE;
import static org.lwjgl.opengl.GL13.GL_CONSTANT;
import static org.lwjgl.opengl.GL13.GL_DOT3_RGB;
import static org.lwjgl.opengl.GL13.GL_DOT3_RGBA;
import static org.lwjgl.opengl.GL13.GL_INTERPOLATE;
import static org.lwjgl.opengl.GL13.GL_PREVIOUS;
import static org.lwjgl.opengl.GL13.GL_PRIMARY_COLOR;
import static org.lwjgl.opengl.GL13.GL_SUBTRACT;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;

import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.CombinerNames;
import org.glazegl.frontend.state.fixed.TextureEnvironmentParams;
import org.glazegl.frontend.state.format.BaseFormat;
import org.glazegl.vk.type.Swizzle;

/**
 * One texture unit's function for colour or for alpha, packed in an int: an operation, a scale, and
 * up to four arguments. The classic environments are expressed in the same form, so that equal
 * functions share a shader however the program spelled them.
 */
final class Combiner {
  /**
   * The formula, in which a to d are the arguments, and whether it can leave [0, 1] when they do
   * not.
   */
  enum Operation {
    REPLACE(1, "a", false),
    MODULATE(2, "a * b", false),
    ADD(2, "a + b", true),
    ADD_SIGNED(2, "a + b - 0.5", true),
    INTERPOLATE(3, "mix(b, a, c)", false),
    SUBTRACT(2, "a - b", true),
    DOT3_RGB(2, "", true),
    DOT3_RGBA(2, "", true),
    MODULATE_ADD(3, "a * c + b", true),
    MODULATE_SIGNED_ADD(3, "a * c + b - 0.5", true),
    MODULATE_SUBTRACT(3, "a * c - b", true),
    SUM_OF_PRODUCTS(4, "a * b + c * d", true),
    SIGNED_SUM_OF_PRODUCTS(4, "a * b + c * d - 0.5", true);

    final int arguments;
    final String formula;
    final boolean overflows;

    Operation(int arguments, String formula, boolean overflows) {
      this.arguments = arguments;
      this.formula = formula;
      this.overflows = overflows;
    }
  }

  // An argument is a source, which below 8 is that unit's texture, and these two flags.
  static final int PREVIOUS = 8;
  static final int PRIMARY = 9;
  static final int CONSTANT = 10;
  static final int ZERO = 11;
  static final int SOURCE = 15;
  static final int COMPLEMENT = 16;
  static final int ALPHA = 32;

  /** Passes the previous value on. */
  static final int IDENTITY = pack(Operation.REPLACE, PREVIOUS, 0, 0);

  private static final Operation[] OPERATIONS = Operation.values();

  private Combiner() {}

  static Operation operation(int combiner) {
    return OPERATIONS[combiner & 15];
  }

  static int scale(int combiner) {
    return 1 << (combiner >> 4 & 3);
  }

  static int argument(int combiner, int index) {
    return combiner >> (6 + 6 * index) & 63;
  }

  /** A bit for each source that the function reads. */
  static int sources(int combiner) {
    int sources = 0;
    for (int i = 0; i < operation(combiner).arguments; i++) {
      sources |= 1 << (argument(combiner, i) & SOURCE);
    }
    return sources;
  }

  static int color(Values values, int unit, BaseFormat format) {
    int mode = values.get(TextureEnvironmentParams.MODE, unit);
    if (mode == GL_COMBINE || mode == CombinerNames.COMBINE4_NV) {
      return explicit(values, unit, mode, false);
    }
    if (format == BaseFormat.ALPHA) {
      return IDENTITY;
    }
    return switch (mode) {
      case GL_MODULATE -> pack(Operation.MODULATE, unit, PREVIOUS, 0);
      case GL_BLEND -> pack(Operation.INTERPOLATE, CONSTANT, PREVIOUS, unit);
      case GL_ADD -> pack(Operation.ADD, unit, PREVIOUS, 0);
      case GL_DECAL ->
          format == BaseFormat.RGBA
              ? pack(Operation.INTERPOLATE, unit, PREVIOUS, unit | ALPHA)
              : format.isLegacy() ? IDENTITY : pack(Operation.REPLACE, unit, 0, 0);
      default -> pack(Operation.REPLACE, unit, 0, 0);
    };
  }

  static int alpha(Values values, int unit, BaseFormat format) {
    int mode = values.get(TextureEnvironmentParams.MODE, unit);
    if (mode == GL_COMBINE || mode == CombinerNames.COMBINE4_NV) {
      return explicit(values, unit, mode, true);
    }
    if (mode == GL_DECAL || format.source(3) == Swizzle.ONE) {
      return IDENTITY;
    }
    if (mode == GL_REPLACE) {
      return pack(Operation.REPLACE, unit, 0, 0);
    }
    if (format == BaseFormat.INTENSITY && mode != GL_MODULATE) {
      return color(values, unit, format);
    }
    return pack(Operation.MODULATE, unit, PREVIOUS, 0);
  }

  private static int explicit(Values values, int unit, int mode, boolean alpha) {
    int name =
        values.get(
            alpha ? TextureEnvironmentParams.COMBINE_ALPHA : TextureEnvironmentParams.COMBINE_RGB,
            unit);
    Operation operation = operationNamed(name, mode == CombinerNames.COMBINE4_NV);
    int scale =
        values.get(
            alpha ? TextureEnvironmentParams.ALPHA_SCALE : TextureEnvironmentParams.RGB_SCALE,
            unit);
    boolean unscaled = name == CombinerNames.DOT3_RGB_EXT || name == CombinerNames.DOT3_RGBA_EXT;
    int combiner = operation.ordinal() | (unscaled ? 0 : Integer.numberOfTrailingZeros(scale) << 4);
    for (int i = 0; i < operation.arguments; i++) {
      int index = unit * TextureEnvironmentParams.ARGUMENTS + i;
      int source =
          values.get(
              alpha ? TextureEnvironmentParams.SOURCE_ALPHA : TextureEnvironmentParams.SOURCE_RGB,
              index);
      int operand =
          values.get(
              alpha ? TextureEnvironmentParams.OPERAND_ALPHA : TextureEnvironmentParams.OPERAND_RGB,
              index);
      boolean complement = operand == GL_ONE_MINUS_SRC_COLOR || operand == GL_ONE_MINUS_SRC_ALPHA;
      int argument =
          (sourceNamed(source, unit) ^ (complement ? COMPLEMENT : 0))
              | (!alpha && operand >= GL_SRC_ALPHA ? ALPHA : 0);
      combiner |= argument << (6 + 6 * i);
    }
    return combiner;
  }

  private static Operation operationNamed(int name, boolean fourArguments) {
    return switch (name) {
      case GL_REPLACE -> Operation.REPLACE;
      case GL_MODULATE -> Operation.MODULATE;
      case GL_ADD -> fourArguments ? Operation.SUM_OF_PRODUCTS : Operation.ADD;
      case GL_ADD_SIGNED -> fourArguments ? Operation.SIGNED_SUM_OF_PRODUCTS : Operation.ADD_SIGNED;
      case GL_INTERPOLATE -> Operation.INTERPOLATE;
      case GL_SUBTRACT -> Operation.SUBTRACT;
      case GL_DOT3_RGB, CombinerNames.DOT3_RGB_EXT -> Operation.DOT3_RGB;
      case GL_DOT3_RGBA, CombinerNames.DOT3_RGBA_EXT -> Operation.DOT3_RGBA;
      case CombinerNames.MODULATE_ADD_ATI -> Operation.MODULATE_ADD;
      case CombinerNames.MODULATE_SIGNED_ADD_ATI -> Operation.MODULATE_SIGNED_ADD;
      default -> Operation.MODULATE_SUBTRACT;
    };
  }

  private static int sourceNamed(int name, int unit) {
    return switch (name) {
      case GL_TEXTURE -> unit;
      case GL_PREVIOUS -> PREVIOUS;
      case GL_PRIMARY_COLOR -> PRIMARY;
      case GL_CONSTANT -> CONSTANT;
      case GL_ZERO -> ZERO;
      case GL_ONE -> ZERO | COMPLEMENT;
      default -> name - GL_TEXTURE0;
    };
  }

  private static int pack(Operation operation, int a, int b, int c) {
    return operation.ordinal() | a << 6 | b << 12 | c << 18;
  }
}
