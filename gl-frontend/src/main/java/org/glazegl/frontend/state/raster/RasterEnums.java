package org.glazegl.frontend.state.raster;

import static org.lwjgl.opengl.GL11.GL_ALWAYS;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_CLEAR;
import static org.lwjgl.opengl.GL11.GL_DECR;
import static org.lwjgl.opengl.GL11.GL_DST_ALPHA;
import static org.lwjgl.opengl.GL11.GL_DST_COLOR;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL11.GL_INCR;
import static org.lwjgl.opengl.GL11.GL_INVERT;
import static org.lwjgl.opengl.GL11.GL_KEEP;
import static org.lwjgl.opengl.GL11.GL_NEVER;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_DST_ALPHA;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_DST_COLOR;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_COLOR;
import static org.lwjgl.opengl.GL11.GL_REPLACE;
import static org.lwjgl.opengl.GL11.GL_SET;
import static org.lwjgl.opengl.GL11.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_SRC_ALPHA_SATURATE;
import static org.lwjgl.opengl.GL11.GL_SRC_COLOR;
import static org.lwjgl.opengl.GL11.GL_ZERO;
import static org.lwjgl.opengl.GL14.GL_CONSTANT_ALPHA;
import static org.lwjgl.opengl.GL14.GL_CONSTANT_COLOR;
import static org.lwjgl.opengl.GL14.GL_DECR_WRAP;
import static org.lwjgl.opengl.GL14.GL_FUNC_ADD;
import static org.lwjgl.opengl.GL14.GL_FUNC_REVERSE_SUBTRACT;
import static org.lwjgl.opengl.GL14.GL_FUNC_SUBTRACT;
import static org.lwjgl.opengl.GL14.GL_INCR_WRAP;
import static org.lwjgl.opengl.GL14.GL_MAX;
import static org.lwjgl.opengl.GL14.GL_MIN;
import static org.lwjgl.opengl.GL14.GL_ONE_MINUS_CONSTANT_ALPHA;
import static org.lwjgl.opengl.GL14.GL_ONE_MINUS_CONSTANT_COLOR;
import static org.lwjgl.opengl.GL15.GL_SRC1_ALPHA;
import static org.lwjgl.opengl.GL33.GL_ONE_MINUS_SRC1_ALPHA;
import static org.lwjgl.opengl.GL33.GL_ONE_MINUS_SRC1_COLOR;
import static org.lwjgl.opengl.GL33.GL_SRC1_COLOR;

import org.glazegl.vk.type.BlendFactor;
import org.glazegl.vk.type.BlendOp;
import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.LogicOp;
import org.glazegl.vk.type.StencilOp;
import org.jspecify.annotations.Nullable;

/**
 * The GL enums of the per-fragment operations, in the backend's words; null for one that is not
 * valid.
 */
public final class RasterEnums {
  private static final Comparison[] COMPARISONS = Comparison.values();
  private static final LogicOp[] LOGIC_OPS = LogicOp.values();

  private RasterEnums() {}

  public static @Nullable Comparison comparison(int func) {
    return func >= GL_NEVER && func <= GL_ALWAYS ? COMPARISONS[func - GL_NEVER] : null;
  }

  public static @Nullable LogicOp logicOp(int opcode) {
    return opcode >= GL_CLEAR && opcode <= GL_SET ? LOGIC_OPS[opcode - GL_CLEAR] : null;
  }

  public static @Nullable StencilOp stencilOp(int op) {
    return switch (op) {
      case GL_KEEP -> StencilOp.KEEP;
      case GL_ZERO -> StencilOp.ZERO;
      case GL_REPLACE -> StencilOp.REPLACE;
      case GL_INCR -> StencilOp.INCREMENT_AND_CLAMP;
      case GL_DECR -> StencilOp.DECREMENT_AND_CLAMP;
      case GL_INVERT -> StencilOp.INVERT;
      case GL_INCR_WRAP -> StencilOp.INCREMENT_AND_WRAP;
      case GL_DECR_WRAP -> StencilOp.DECREMENT_AND_WRAP;
      default -> null;
    };
  }

  public static @Nullable BlendOp blendOp(int mode) {
    return switch (mode) {
      case GL_FUNC_ADD -> BlendOp.ADD;
      case GL_FUNC_SUBTRACT -> BlendOp.SUBTRACT;
      case GL_FUNC_REVERSE_SUBTRACT -> BlendOp.REVERSE_SUBTRACT;
      case GL_MIN -> BlendOp.MIN;
      case GL_MAX -> BlendOp.MAX;
      default -> null;
    };
  }

  public static @Nullable BlendFactor blendFactor(int factor) {
    return switch (factor) {
      case GL_ZERO -> BlendFactor.ZERO;
      case GL_ONE -> BlendFactor.ONE;
      case GL_SRC_COLOR -> BlendFactor.SRC_COLOR;
      case GL_ONE_MINUS_SRC_COLOR -> BlendFactor.ONE_MINUS_SRC_COLOR;
      case GL_DST_COLOR -> BlendFactor.DST_COLOR;
      case GL_ONE_MINUS_DST_COLOR -> BlendFactor.ONE_MINUS_DST_COLOR;
      case GL_SRC_ALPHA -> BlendFactor.SRC_ALPHA;
      case GL_ONE_MINUS_SRC_ALPHA -> BlendFactor.ONE_MINUS_SRC_ALPHA;
      case GL_DST_ALPHA -> BlendFactor.DST_ALPHA;
      case GL_ONE_MINUS_DST_ALPHA -> BlendFactor.ONE_MINUS_DST_ALPHA;
      case GL_CONSTANT_COLOR -> BlendFactor.CONSTANT_COLOR;
      case GL_ONE_MINUS_CONSTANT_COLOR -> BlendFactor.ONE_MINUS_CONSTANT_COLOR;
      case GL_CONSTANT_ALPHA -> BlendFactor.CONSTANT_ALPHA;
      case GL_ONE_MINUS_CONSTANT_ALPHA -> BlendFactor.ONE_MINUS_CONSTANT_ALPHA;
      case GL_SRC_ALPHA_SATURATE -> BlendFactor.SRC_ALPHA_SATURATE;
      case GL_SRC1_COLOR -> BlendFactor.SRC1_COLOR;
      case GL_ONE_MINUS_SRC1_COLOR -> BlendFactor.ONE_MINUS_SRC1_COLOR;
      case GL_SRC1_ALPHA -> BlendFactor.SRC1_ALPHA;
      case GL_ONE_MINUS_SRC1_ALPHA -> BlendFactor.ONE_MINUS_SRC1_ALPHA;
      default -> null;
    };
  }

  public static boolean isFace(int face) {
    return face == GL_FRONT || face == GL_BACK || face == GL_FRONT_AND_BACK;
  }
}
