package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.Arrays;
import org.glazegl.vk.call.StateCalls;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.pipeline.BlendWord;
import org.glazegl.vk.pipeline.PipelineKey;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.type.BlendFactor;
import org.glazegl.vk.type.BlendOp;
import org.glazegl.vk.type.LogicOp;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkColorBlendEquationEXT;

/**
 * How fragments combine with each colour attachment. It starts with no blending and every channel
 * written. Blending is skipped for a format that cannot blend.
 */
public final class BlendState {
  /** The write mask of all four channels; red is the lowest bit. */
  public static final int ALL_CHANNELS = 0xF;

  private static final int COUNT = Attachments.COLORS;

  private final Recorder recorder;
  private final DynamicState dynamic;
  private final Capabilities device;
  private final boolean isDynamic;
  private final boolean independent;
  private final int[] words = new int[COUNT];
  private final int[] emitted = new int[COUNT];
  private final long enables;
  private final long masks;
  private final long equations;
  private int emittedCount;
  private @Nullable LogicOp logicOp;

  BlendState(Recorder recorder, DynamicState dynamic, boolean isDynamic) {
    this.recorder = recorder;
    this.dynamic = dynamic;
    this.isDynamic = isDynamic;
    device = recorder.gpu.capabilities;
    independent = device.has(Feature.INDEPENDENT_BLEND);
    enables = recorder.allocate(COUNT * Integer.BYTES);
    masks = recorder.allocate(COUNT * Integer.BYTES);
    equations = recorder.allocate(COUNT * VkColorBlendEquationEXT.SIZEOF);
    Arrays.fill(words, BlendWord.MASK_BITS);
  }

  public void enable(
      int attachment,
      BlendFactor srcColor,
      BlendFactor dstColor,
      BlendOp colorOp,
      BlendFactor srcAlpha,
      BlendFactor dstAlpha,
      BlendOp alphaOp) {
    set(
        attachment,
        (words[attachment] & BlendWord.MASK_BITS)
            | BlendWord.equation(srcColor, dstColor, colorOp, srcAlpha, dstAlpha, alphaOp));
  }

  public void disable(int attachment) {
    set(attachment, words[attachment] & BlendWord.MASK_BITS);
  }

  /**
   * An attachment that the fragment shader does not write must have a mask of 0 to keep its
   * contents.
   */
  public void setWriteMask(int attachment, int channels) {
    set(attachment, (words[attachment] & ~BlendWord.MASK_BITS) | channels << BlendWord.MASK_SHIFT);
  }

  public void setConstants(float red, float green, float blue, float alpha) {
    dynamic.set(DynamicState.BLEND_RED_GREEN, DynamicState.pair(red, green));
    dynamic.set(DynamicState.BLEND_BLUE_ALPHA, DynamicState.pair(blue, alpha));
  }

  /** Sets the operation that replaces blending in every attachment, or null for none. */
  public void setLogicOp(@Nullable LogicOp op) {
    if (logicOp != op && device.has(Feature.LOGIC_OP)) {
      logicOp = op;
      recorder.dirty |= Dirty.PIPELINE;
    }
  }

  private void set(int attachment, int word) {
    if (words[attachment] != word) {
      words[attachment] = word;
      recorder.dirty |= isDynamic ? Dirty.BLEND : Dirty.PIPELINE;
    }
  }

  private int effective(Attachments target, int attachment) {
    int index = independent ? attachment : 0;
    ImageView view = target.views[index];
    if (view == null) {
      return independent ? 0 : words[0] & BlendWord.MASK_BITS;
    }
    int word = words[index];
    return (word & BlendWord.ENABLED) == 0 || device.supports(view.format, FormatUse.BLEND)
        ? word
        : word & BlendWord.MASK_BITS;
  }

  /** Fills the words of a key that describe the attachments and what is written to them. */
  void writeKey(PipelineKey key, Attachments target) {
    int count = target.colorCount();
    long formats = 0;
    for (int i = 0; i < count; i++) {
      formats |= (long) formatByte(target.views[i]) << (i * Byte.SIZE);
    }
    key.words[PipelineKey.COLOR_FORMATS] = (int) formats;
    key.words[PipelineKey.COLOR_FORMATS + 1] = (int) (formats >> 32);
    key.words[PipelineKey.OUTPUT] =
        count
            | (logicOp == null ? 0 : logicOp.ordinal() + 1) << PipelineKey.LOGIC_OP_SHIFT
            | formatByte(target.views[Attachments.DEPTH_STENCIL]) << PipelineKey.DEPTH_FORMAT_SHIFT;
    for (int i = 0; i < COUNT && !isDynamic; i++) {
      key.words[PipelineKey.BLEND + i] = i < count ? effective(target, i) : 0;
    }
  }

  private static int formatByte(@Nullable ImageView view) {
    return view == null ? 0 : view.format.ordinal() + 1;
  }

  void forget() {
    emittedCount = 0;
  }

  /** Writes the dynamic blending for the attachments into the stream's draw state. */
  void resolve(Attachments target) {
    DrawState state = recorder.state;
    state.blendCount = isDynamic ? target.colorCount() : 0;
    for (int i = 0; i < state.blendCount; i++) {
      state.blend[i] = effective(target, i);
    }
  }

  void emit(DrawState state) {
    int count = state.blendCount;
    int differences = count > emittedCount ? -1 : 0;
    for (int i = 0; i < count; i++) {
      int word = state.blend[i];
      differences |= word ^ emitted[i];
      emitted[i] = word;
    }
    emittedCount = count;
    if (differences == 0) {
      return;
    }
    for (int i = 0; i < count; i++) {
      memPutInt(enables + (long) i * Integer.BYTES, emitted[i] & BlendWord.ENABLED);
      memPutInt(masks + (long) i * Integer.BYTES, emitted[i] >> BlendWord.MASK_SHIFT);
      BlendWord.writeEquation(emitted[i], equations + (long) i * VkColorBlendEquationEXT.SIZEOF);
    }
    StateCalls vk = recorder.gpu.state;
    if ((differences & ~BlendWord.MASK_BITS) != 0) {
      vk.setColorBlendEnable(recorder.commands(), 0, count, enables);
      vk.setColorBlendEquation(recorder.commands(), 0, count, equations);
    }
    if ((differences & BlendWord.MASK_BITS) != 0) {
      vk.setColorWriteMask(recorder.commands(), 0, count, masks);
    }
  }
}
