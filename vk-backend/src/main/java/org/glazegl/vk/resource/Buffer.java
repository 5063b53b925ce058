package org.glazegl.vk.resource;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.vk.device.Allocator;
import org.glazegl.vk.device.FormatUse;
import org.glazegl.vk.type.Format;
import org.jspecify.annotations.Nullable;

/** A range of memory. After {@link #release} the object may come back as another buffer. */
public final class Buffer extends Storage {
  /** A program that streams through a buffer texture asks for a new range at every draw. */
  private static final int MAX_VIEWS = 256;

  /** Tells this buffer from every other, where Vulkan may reuse a handle. */
  public final long id;

  public final BufferKind kind;

  /** The size that Vulkan knows: at least {@link #size}, and a multiple of 16. */
  public final long capacity;

  private final Resources owner;
  private final boolean coherent;
  private long size;

  /** Oldest first. Guarded by the monitor of {@link #lifetimes}, as is the alias. */
  private @Nullable List<BufferView> views;

  private long readOnlyAlias;

  Buffer(Resources owner, Allocator.Allocation allocation, BufferKind kind, long capacity) {
    super(owner.lifetimes, allocation);
    this.owner = owner;
    this.kind = kind;
    this.capacity = capacity;
    id = owner.nextId();
    coherent = allocation.coherent();
  }

  /** The size that was asked for. */
  public long size() {
    return size;
  }

  void setSize(long size) {
    this.size = size;
  }

  /** Where the host sees the buffer for as long as it lives, or 0 when it cannot. */
  public long address() {
    return allocation.address();
  }

  /** Whether {@link #flush} and {@link #invalidate} are unnecessary. */
  public boolean isCoherent() {
    return coherent;
  }

  /** Call after the host has written a range, before the device reads it. */
  public void flush(long offset, long bytes) {
    if (!coherent && bytes > 0) {
      owner.gpu.allocator.flush(allocation, offset, bytes);
    }
  }

  /** Call after the device has written a range, before the host reads it. */
  public void invalidate(long offset, long bytes) {
    if (!coherent && bytes > 0) {
      owner.gpu.allocator.invalidate(allocation, offset, bytes);
    }
  }

  /** A range of one or more whole texels, for a shader. */
  public BufferView view(Format format, long offset, long bytes) {
    synchronized (lifetimes) {
      if (views == null) {
        views = new ArrayList<>();
      }
      for (int i = views.size() - 1; i >= 0; i--) {
        if (views.get(i).matches(format, offset, bytes)) {
          return views.get(i);
        }
      }
      BufferView view = lifetimes.adopt(new BufferView(owner, this, format, offset, bytes));
      views.add(view);
      if (views.size() > MAX_VIEWS) {
        views.remove(0).release();
      }
      return view;
    }
  }

  /** A view's format must allow every texel usage of its buffer, and some cannot be stored to. */
  long handleFor(Format format) {
    if (owner.gpu.capabilities.supports(format, FormatUse.STORAGE_TEXEL_BUFFER)) {
      return handle;
    }
    if (readOnlyAlias == 0) {
      readOnlyAlias = owner.gpu.allocator.createTexelAlias(allocation, capacity);
    }
    return readOnlyAlias;
  }

  @Override
  protected void destroy() {
    if (views == null) {
      owner.pool.recycle(this);
      return;
    }
    for (BufferView view : views) {
      view.release();
    }
    if (readOnlyAlias != 0) {
      owner.gpu.allocator.destroyAlias(readOnlyAlias);
    }
    owner.gpu.allocator.destroyBuffer(allocation);
  }
}
