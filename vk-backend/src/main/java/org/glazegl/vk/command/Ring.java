package org.glazegl.vk.command;

import java.util.ArrayDeque;
import java.util.Objects;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferKind;
import org.jspecify.annotations.Nullable;

/**
 * Host memory for data that the device reads once, handed out from large chunks. A chunk stays the
 * same across flushes until it is full, so its binding can too. It is reused once the device is
 * done with it and the stream no longer has it bound: data is safe until {@link #generation}
 * changes, and after that for as long as it stays bound or the batch lasts.
 */
public final class Ring {
  /** Idle chunks past this many are given back. */
  private static final int KEPT_CHUNKS = 32;

  /** Whatever may keep a chunk bound from one batch to the next. */
  interface Holder {
    boolean holds(Buffer chunk);
  }

  private final Recorder recorder;
  private final Tracker tracker;
  private final Holder holder;
  private final int chunkBytes;
  private final ArrayDeque<Buffer> retired = new ArrayDeque<>();

  /** Chunks that were made for one large reservation, and are not used again. */
  private final ArrayDeque<Buffer> oversized = new ArrayDeque<>();

  private @Nullable Buffer chunk;
  private long base;
  private int capacity;
  private int cursor;
  private int generation;

  Ring(Recorder recorder, Tracker tracker, Holder holder, int chunkBytes) {
    this.recorder = recorder;
    this.tracker = tracker;
    this.holder = holder;
    this.chunkBytes = chunkBytes;
  }

  /**
   * Makes room, and returns its host address; {@link #buffer} and {@link #offset} then say where it
   * is. Nothing is used up until {@link #commit}, and up to {@link #remaining} bytes may be
   * written.
   *
   * @param alignment any positive number, such as a vertex stride, that the offset is to be a
   *     multiple of
   */
  public long reserve(int bytes, int alignment) {
    int misalignment =
        (alignment & (alignment - 1)) == 0 ? cursor & (alignment - 1) : cursor % alignment;
    int padding = misalignment == 0 ? 0 : alignment - misalignment;
    if (Math.max(bytes, 1) > capacity - cursor - padding) {
      nextChunk(bytes);
    } else {
      cursor += padding;
    }
    return base + cursor;
  }

  /** Uses up bytes of the last reservation. */
  public void commit(int bytes) {
    cursor += bytes;
  }

  /** The chunk of the last reservation. */
  public Buffer buffer() {
    return Objects.requireNonNull(chunk);
  }

  /** The offset in the chunk of the first byte that is not committed. */
  public int offset() {
    return cursor;
  }

  /** The bytes from {@link #offset} to the end of the chunk. */
  public int remaining() {
    return capacity - cursor;
  }

  /** Changes whenever the ring moves to another chunk. */
  public int generation() {
    return generation;
  }

  private void nextChunk(int bytes) {
    releaseOversized();
    Buffer next = bytes <= chunkBytes ? takeIdle() : null;
    if (next == null) {
      next = recorder.resources.createBuffer(Math.max(bytes, chunkBytes), BufferKind.UPLOAD, false);
    }
    if (chunk != null) {
      // What was just written to it may not have been drawn yet.
      tracker.claim(chunk);
      (chunk.size() > chunkBytes ? oversized : retired).addLast(chunk);
    }
    recorder.batchBytes += next.size();
    chunk = next;
    base = next.address();
    capacity = (int) next.size();
    cursor = 0;
    generation++;
  }

  private void releaseOversized() {
    for (int count = oversized.size(); count > 0; count--) {
      Buffer oldest = oversized.removeFirst();
      if (holder.holds(oldest) || oldest.isBusy()) {
        oversized.addLast(oldest);
      } else {
        oldest.release();
      }
    }
  }

  private @Nullable Buffer takeIdle() {
    for (int count = retired.size(); count > 0; count--) {
      Buffer oldest = retired.removeFirst();
      // A chunk that stays bound is read by every batch, and must not hold up those behind it.
      if (holder.holds(oldest)) {
        retired.addLast(oldest);
      } else if (oldest.isBusy()) {
        retired.addFirst(oldest);
        return null;
      } else if (retired.size() < KEPT_CHUNKS) {
        return oldest;
      } else {
        oldest.release();
      }
    }
    return null;
  }

  void close() {
    retired.addAll(oversized);
    oversized.clear();
    while (!retired.isEmpty()) {
      retired.remove().release();
    }
    if (chunk != null) {
      chunk.release();
    }
  }
}
