package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_FACE_BACK_BIT;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_FACE_FRONT_BIT;

import org.glazegl.vk.call.StateCalls;

/**
 * The small pieces of dynamic state: what is wanted, and what the command buffer has. Each piece is
 * a {@code long}, and is emitted only when the two differ at a draw.
 */
final class DynamicState {
  static final int TOPOLOGY = 0;
  static final int PRIMITIVE_RESTART = 1;
  static final int CULL_MODE = 2;
  static final int FRONT_FACE = 3;
  static final int DISCARD = 4;
  static final int LINE_WIDTH = 5;
  static final int LINE_STIPPLE = 6;
  static final int DEPTH_BIAS_ENABLE = 7;
  static final int DEPTH_BIAS = 8;
  static final int DEPTH_BIAS_CLAMP = 9;
  static final int DEPTH_TEST = 10;
  static final int DEPTH_WRITE = 11;
  static final int DEPTH_COMPARE = 12;
  static final int STENCIL_TEST = 13;

  /** Each of these is the front face's piece, and the back face's follows it. */
  static final int STENCIL_OPS = 14;

  static final int STENCIL_MASKS = 16;
  static final int STENCIL_REFERENCE = 18;

  static final int BLEND_RED_GREEN = 20;
  static final int BLEND_BLUE_ALPHA = 21;
  static final int COUNT = 22;

  private final Recorder recorder;
  private final StateCalls vk;
  private final long[] wanted;
  private final long[] emitted = new long[COUNT];
  private final int supported;
  private final long blendConstants;
  private int changed;
  private int unknown;

  DynamicState(Recorder recorder, boolean lineStipple) {
    this.recorder = recorder;
    vk = recorder.gpu.state;
    wanted = recorder.state.dynamic;
    supported = ((1 << COUNT) - 1) & ~(lineStipple ? 0 : 1 << LINE_STIPPLE);
    blendConstants = recorder.allocate(4 * Float.BYTES);
    forget();
  }

  static long pair(float low, float high) {
    return Integer.toUnsignedLong(Float.floatToRawIntBits(low))
        | (long) Float.floatToRawIntBits(high) << 32;
  }

  private static float low(long pair) {
    return Float.intBitsToFloat((int) pair);
  }

  private static float high(long pair) {
    return Float.intBitsToFloat((int) (pair >> 32));
  }

  void set(int piece, long value) {
    if (wanted[piece] != value) {
      wanted[piece] = value;
      changed |= 1 << piece;
      recorder.dirty |= Dirty.DYNAMIC;
    }
  }

  void set(int piece, boolean value) {
    set(piece, value ? 1 : 0);
  }

  void forget() {
    unknown = supported;
  }

  boolean mayWriteDepthOrStencil() {
    return (wanted[DEPTH_TEST] & wanted[DEPTH_WRITE]) != 0 || wanted[STENCIL_TEST] != 0;
  }

  /** Unless {@code all}, only the pieces that have been set since the last time are looked at. */
  void emit(long[] values, boolean all) {
    for (int rest = all ? supported : (changed | unknown) & supported;
        rest != 0;
        rest &= rest - 1) {
      int piece = Integer.numberOfTrailingZeros(rest);
      if (values[piece] != emitted[piece] || (unknown & 1 << piece) != 0) {
        emit(recorder.commands(), piece, values);
        emitted[piece] = values[piece];
      }
    }
    changed = 0;
    unknown = 0;
  }

  private void emit(long commands, int piece, long[] values) {
    long value = values[piece];
    int word = (int) value;
    int face = (piece & 1) == 0 ? VK_STENCIL_FACE_FRONT_BIT : VK_STENCIL_FACE_BACK_BIT;
    switch (piece) {
      case TOPOLOGY -> vk.setPrimitiveTopology(commands, word);
      case PRIMITIVE_RESTART -> vk.setPrimitiveRestartEnable(commands, word != 0);
      case CULL_MODE -> vk.setCullMode(commands, word);
      case FRONT_FACE -> vk.setFrontFace(commands, word);
      case DISCARD -> vk.setRasterizerDiscardEnable(commands, word != 0);
      case LINE_WIDTH -> vk.setLineWidth(commands, low(value));
      case LINE_STIPPLE -> vk.setLineStipple(commands, word >> 16, (short) word);
      case DEPTH_BIAS_ENABLE -> vk.setDepthBiasEnable(commands, word != 0);
      case DEPTH_BIAS, DEPTH_BIAS_CLAMP ->
          vk.setDepthBias(
              commands,
              low(values[DEPTH_BIAS]),
              low(values[DEPTH_BIAS_CLAMP]),
              high(values[DEPTH_BIAS]));
      case DEPTH_TEST -> vk.setDepthTestEnable(commands, word != 0);
      case DEPTH_WRITE -> vk.setDepthWriteEnable(commands, word != 0);
      case DEPTH_COMPARE -> vk.setDepthCompareOp(commands, word);
      case STENCIL_TEST -> vk.setStencilTestEnable(commands, word != 0);
      case STENCIL_OPS, STENCIL_OPS + 1 ->
          vk.setStencilOp(commands, face, word & 7, word >> 3 & 7, word >> 6 & 7, word >> 9);
      case STENCIL_MASKS, STENCIL_MASKS + 1 -> {
        vk.setStencilCompareMask(commands, face, word & 0xFF);
        vk.setStencilWriteMask(commands, face, word >> 8);
      }
      case STENCIL_REFERENCE, STENCIL_REFERENCE + 1 -> vk.setStencilReference(commands, face, word);
      default -> {
        memPutLong(blendConstants, values[BLEND_RED_GREEN]);
        memPutLong(blendConstants + Long.BYTES, values[BLEND_BLUE_ALPHA]);
        vk.setBlendConstants(commands, blendConstants);
      }
    }
  }
}
