package org.glazegl.vk.resource;

import org.glazegl.vk.device.Allocator;
import org.glazegl.vk.lifetime.Lifetimes;
import org.glazegl.vk.lifetime.Resource;

/** A resource with contents, which are zero until they are written. */
public abstract class Storage extends Resource {
  /** The {@code VkBuffer} or {@code VkImage}. */
  public final long handle;

  final Allocator.Allocation allocation;
  private volatile boolean fresh;

  Storage(Lifetimes lifetimes, Allocator.Allocation allocation) {
    super(lifetimes);
    this.allocation = allocation;
    handle = allocation.object();
  }

  /** Whether the first submission that uses it has yet to prepare and clear it. */
  public final boolean isFresh() {
    return fresh;
  }

  public final void setFresh(boolean fresh) {
    this.fresh = fresh;
  }

  @Override
  public final long bytes() {
    return allocation.bytes();
  }
}
