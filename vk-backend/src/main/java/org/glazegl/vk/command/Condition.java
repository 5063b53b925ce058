package org.glazegl.vk.command;

import static org.lwjgl.vulkan.EXTConditionalRendering.VK_CONDITIONAL_RENDERING_INVERTED_BIT_EXT;
import static org.lwjgl.vulkan.VK10.VK_QUERY_RESULT_WAIT_BIT;

import java.util.Objects;
import org.glazegl.vk.lifetime.Usage;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkConditionalRenderingBeginInfoEXT;

/**
 * Whether draws, clears and dispatches run: decided on the host, or by a word that the device
 * reads.
 */
final class Condition implements RenderPass.Scope {
  private final Recorder recorder;
  private final Tracker tracker;
  private @Nullable VkConditionalRenderingBeginInfoEXT info;
  private @Nullable Buffer word;
  private boolean onDevice;
  private boolean failed;
  private boolean suspended;
  private boolean open;

  Condition(Recorder recorder, Tracker tracker) {
    this.recorder = recorder;
    this.tracker = tracker;
  }

  boolean discards() {
    return failed && !suspended;
  }

  boolean isOnDevice() {
    return onDevice && !suspended;
  }

  void decide(boolean passes) {
    closeInPass();
    onDevice = false;
    failed = !passes;
    recorder.dirty |= Dirty.SCOPES;
  }

  /** Makes a segment's result the condition. No pass may be open. */
  void copyFrom(Segments.Segment segment, boolean inverted) {
    if (word == null || info == null) {
      word = recorder.resources.createBuffer(Integer.BYTES, BufferKind.DEVICE, true);
      info =
          VkConditionalRenderingBeginInfoEXT.calloc(recorder.arena)
              .sType$Default()
              .buffer(word.handle);
    }
    Usage usage = Objects.requireNonNull(tracker.claim(word));
    long commands = tracker.transfer(false, null, 0, 0, usage, 0, Integer.BYTES, 0);
    recorder.vk.copyQueryPoolResults(
        commands,
        segment.pool,
        segment.index,
        1,
        word.handle,
        0,
        Integer.BYTES,
        VK_QUERY_RESULT_WAIT_BIT);
    segment.batch = recorder.serial;
    info.flags(inverted ? VK_CONDITIONAL_RENDERING_INVERTED_BIT_EXT : 0);
    decide(true);
    onDevice = true;
  }

  void setSuspended(boolean suspended) {
    closeInPass();
    this.suspended = suspended;
  }

  /** Declared even while suspended, so that resuming within the pass needs no barrier. */
  void declare() {
    if (onDevice && word != null) {
      tracker.read(word);
    }
  }

  void open() {
    if (isOnDevice() && !open && info != null) {
      recorder.vk.beginConditionalRendering(recorder.commands(), info.address());
      open = true;
    }
  }

  @Override
  public void closeInPass() {
    if (open) {
      recorder.vk.endConditionalRendering(recorder.commands());
      open = false;
    }
  }

  void close() {
    if (word != null) {
      word.release();
    }
  }
}
