package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.vk.lifetime.Usage;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.type.Aspect;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkClearAttachment;
import org.lwjgl.vulkan.VkClearRect;
import org.lwjgl.vulkan.VkClearValue;

/**
 * What draws and clears go to. Setting it costs nothing until the next draw or clear, and the pass
 * goes on if it is then what it was. Clears ignore all graphics state, write masks included, but
 * obey the condition of {@link Queries}.
 */
public final class RenderTarget {
  final Attachments wanted = new Attachments();

  private final CommandStream stream;
  private final Recorder recorder;
  private final Tracker tracker;
  private final RenderPass pass;
  private final Condition condition;
  private final long clearAttachment;
  private final long clearRect;

  RenderTarget(
      CommandStream stream,
      Recorder recorder,
      Tracker tracker,
      RenderPass pass,
      Condition condition) {
    this.stream = stream;
    this.recorder = recorder;
    this.tracker = tracker;
    this.pass = pass;
    this.condition = condition;
    clearAttachment = recorder.allocate(VkClearAttachment.SIZEOF);
    clearRect = recorder.allocate(VkClearRect.SIZEOF);
  }

  /** Sets one of eight colour attachments to a view from {@link Image#attachment}. */
  public void setColor(int index, @Nullable ImageView view) {
    if (wanted.views[index] != view) {
      wanted.views[index] = view;
      recorder.dirty |= Dirty.TARGET;
    }
  }

  public void setDepthStencil(@Nullable ImageView view) {
    setColor(Attachments.DEPTH_STENCIL, view);
  }

  /** Sets the area that is drawn, which every attachment must cover, and their sample count. */
  public void setSize(int width, int height, int layers, int samples) {
    wanted.width = Math.max(width, 1);
    wanted.height = Math.max(height, 1);
    wanted.layers = Math.max(layers, 1);
    wanted.samples = Math.max(samples, 1);
    recorder.dirty |= Dirty.TARGET;
  }

  /**
   * Clears a rectangle in every layer of a colour attachment. The rectangle is clipped to the
   * target. The channels are the bits of floats, or integers for an integer format.
   */
  public void clearColor(
      int index, int x, int y, int width, int height, int red, int green, int blue, int alpha) {
    ImageView view = wanted.views[index];
    if (view != null) {
      long value = clearAttachment + VkClearAttachment.CLEARVALUE;
      RenderingInfo.writeRect(value, red, green, blue, alpha);
      clear(view, index, Aspect.COLOR, x, y, width, height);
    }
  }

  /** Clears a rectangle in every layer of those of the {@link Aspect}s that the attachment has. */
  public void clearDepthStencil(
      int aspects, int x, int y, int width, int height, float depth, int stencil) {
    ImageView view = wanted.views[Attachments.DEPTH_STENCIL];
    if (view != null && (aspects & view.format.aspects()) != 0) {
      long value = clearAttachment + VkClearAttachment.CLEARVALUE;
      memPutFloat(value, depth > 0 ? Math.min(depth, 1) : 0);
      memPutInt(value + Float.BYTES, stencil & 0xFF);
      int present = aspects & view.format.aspects();
      if (!pass.clearedDepth.holds(view, present, memGetLong(value))) {
        pass.clearedDepth.noteWritten(view);
        clear(view, 0, present, x, y, width, height);
      }
    }
  }

  private void clear(ImageView view, int index, int aspects, int x, int y, int width, int height) {
    int left = Math.max(x, 0);
    int bottom = Math.max(y, 0);
    int right = (int) Math.min((long) x + width, wanted.width);
    int top = (int) Math.min((long) y + height, wanted.height);
    if (left >= right || bottom >= top || condition.discards()) {
      return;
    }
    stream.submitIfLarge();
    pass.retarget(wanted);
    boolean whole =
        right - left == wanted.width && top - bottom == wanted.height && !condition.isOnDevice();
    // A CPU rasteriser clears on load as it bins, but within a pass it stops and fills memory.
    if (whole && pass.isOpen() && recorder.gpu.capabilities.runsOnCpu) {
      pass.end();
    }
    if (whole && !pass.isOpen()) {
      clearOnLoad(view, index, aspects);
    } else if (openPass()) {
      VkClearAttachment.naspectMask(clearAttachment, aspects);
      VkClearAttachment.ncolorAttachment(clearAttachment, index);
      RenderingInfo.writeRect(clearRect, left, bottom, right - left, top - bottom);
      VkClearRect.nlayerCount(clearRect, wanted.layers);
      recorder.vk.clearAttachments(recorder.commands(), 1, clearAttachment, 1, clearRect);
      recorder.batchCommands++;
    }
  }

  private void clearOnLoad(ImageView view, int index, int aspects) {
    ImageDesc desc = view.image.desc;
    int level = view.firstLevel;
    boolean fills =
        wanted.width == desc.width(level)
            && wanted.height == desc.height(level)
            && wanted.layers == desc.slices(level);
    boolean covers = fills && aspects == view.format.aspects();
    Usage usage = tracker.claimInOrder(view.image, covers ? 1 << level : 0);
    if (usage == null) {
      return;
    }
    usage.markWritten(recorder.serial);
    if (fills && aspects != Aspect.COLOR) {
      pass.clearedDepth.remember(
          view, aspects, memGetLong(clearAttachment + VkClearAttachment.CLEARVALUE));
    }
    // The pass that runs this clear will load and store the other attachments too.
    for (ImageView other : wanted.views) {
      if (other != null) {
        tracker.claim(other.image);
      }
    }
    for (int rest = aspects; rest != 0; rest &= rest - 1) {
      int aspect = Integer.lowestOneBit(rest);
      int attachment =
          aspect == Aspect.COLOR
              ? index
              : aspect == Aspect.DEPTH ? RenderPass.DEPTH : RenderPass.STENCIL;
      memCopy(
          clearAttachment + VkClearAttachment.CLEARVALUE,
          pass.clearOnLoad(attachment),
          VkClearValue.SIZEOF);
    }
  }

  /** Opens the pass with nothing but the condition in it; false when an attachment is destroyed. */
  private boolean openPass() {
    if (!pass.isOpen()) {
      tracker.endPass();

      if (!pass.declare()) {
        return false;
      }
      condition.declare();
      if (tracker.conflict) {
        tracker.barrier();
        pass.declare();
        condition.declare();
      }
      pass.begin();
    }
    condition.open();
    return true;
  }
}
