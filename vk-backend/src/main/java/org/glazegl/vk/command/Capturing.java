package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import java.util.Objects;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.jspecify.annotations.Nullable;

/**
 * Transform feedback within passes. Resuming reads counters that pausing wrote, which takes a
 * barrier, so whatever interrupts a capture ends the pass.
 */
final class Capturing implements RenderPass.Scope {
  private static final int MAX = Capture.MAX_BUFFERS;

  private final Recorder recorder;
  private final Tracker tracker;
  private final RenderPass pass;
  private final long counterBuffers;
  private final long counterOffsets;
  private final long binding;
  private @Nullable Capture capture;
  private boolean suspended;
  private boolean open;

  /** The buffers that were found alive when they were declared, as a mask. */
  private int live;

  Capturing(Recorder recorder, Tracker tracker, RenderPass pass) {
    this.recorder = recorder;
    this.tracker = tracker;
    this.pass = pass;
    counterBuffers = recorder.allocate(MAX * Long.BYTES);
    counterOffsets = recorder.allocate(MAX * Long.BYTES);
    binding = recorder.allocate(3 * Long.BYTES);
    for (int i = 0; i < MAX; i++) {
      memPutLong(counterOffsets + (long) i * Long.BYTES, (long) i * Integer.BYTES);
    }
  }

  boolean isSet() {
    return capture != null;
  }

  boolean isOpen() {
    return open;
  }

  void set(@Nullable Capture next) {
    if (capture != next) {
      if (next != null && next.counters == null) {
        next.counters =
            recorder.resources.createBuffer(MAX * Integer.BYTES, BufferKind.DEVICE, true);
      }
      interrupt();
      capture = next;
    }
  }

  void setSuspended(boolean suspended) {
    if (this.suspended != suspended) {
      interrupt();
      this.suspended = suspended;
    }
  }

  private void interrupt() {
    if (open) {
      pass.end();
    }
    recorder.dirty |= Dirty.SCOPES;
  }

  void declare() {
    if (capture == null || capture.counters == null || suspended || open) {
      return;
    }
    tracker.writeStorage(capture.counters);
    live = 0;
    for (int i = 0; i < MAX; i++) {
      Buffer buffer = capture.buffers[i];
      live |= buffer != null && tracker.writeStorage(buffer) ? 1 << i : 0;
    }
  }

  void open() {
    if (capture == null || suspended || open || live == 0) {
      return;
    }
    int count = Integer.SIZE - Integer.numberOfLeadingZeros(live);
    for (int i = 0; i < count; i++) {
      // A gap is bound too, to a buffer that nothing reads, as the shader may still write there.
      Buffer buffer = (live & 1 << i) != 0 ? capture.buffers[i] : null;
      memPutLong(binding, (buffer != null ? buffer : sink()).handle);
      memPutLong(binding + Long.BYTES, buffer != null ? capture.offsets[i] : 0);
      memPutLong(binding + 2 * Long.BYTES, buffer != null ? capture.sizes[i] : Integer.BYTES);
      recorder.vk.bindTransformFeedbackBuffers(
          recorder.commands(), i, 1, binding, binding + Long.BYTES, binding + 2 * Long.BYTES);
    }
    writeCounters(capture, capture.counted & live);
    recorder.vk.beginTransformFeedback(
        recorder.commands(), 0, count, counterBuffers, counterOffsets);
    open = true;
  }

  private Buffer sink() {
    Buffer sink = recorder.resources.placeholders.buffer(true);
    tracker.claimInOrder(sink, 0);
    return sink;
  }

  @Override
  public void closeInPass() {
    if (open && capture != null) {
      writeCounters(capture, live);
      recorder.vk.endTransformFeedback(
          recorder.commands(),
          0,
          Integer.SIZE - Integer.numberOfLeadingZeros(live),
          counterBuffers,
          counterOffsets);
      capture.counted |= live;
      open = false;
    }
  }

  private void writeCounters(Capture owner, int mask) {
    long handle = Objects.requireNonNull(owner.counters).handle;
    for (int i = 0; i < MAX; i++) {
      memPutLong(
          counterBuffers + (long) i * Long.BYTES, (mask & 1 << i) != 0 ? handle : VK_NULL_HANDLE);
    }
  }
}
