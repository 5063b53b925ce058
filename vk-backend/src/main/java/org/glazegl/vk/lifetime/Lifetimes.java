package org.glazegl.vk.lifetime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.glazegl.vk.device.Gpu;
import org.jspecify.annotations.Nullable;

/** Knows every live resource and timeline, and destroys released resources when they fall idle. */
public final class Lifetimes {
  private final Gpu gpu;
  private final List<Timeline> timelines = new ArrayList<>();
  private final ArrayDeque<Timeline> spareTimelines = new ArrayDeque<>();
  private final ArrayDeque<Resource> garbage = new ArrayDeque<>();
  private @Nullable Resource firstLive;
  private int liveCount;
  private volatile long garbageBytes;

  public Lifetimes(Gpu gpu) {
    this.gpu = gpu;
  }

  /** A timeline for a new stream. */
  public synchronized Timeline openTimeline() {
    if (!spareTimelines.isEmpty()) {
      return spareTimelines.pop();
    }
    Timeline timeline = new Timeline(gpu, timelines.size());
    timelines.add(timeline);
    return timeline;
  }

  /** Takes back the timeline of a stream that has submitted its last batch. */
  public synchronized void closeTimeline(Timeline timeline) {
    spareTimelines.push(timeline);
  }

  /** Starts the life of a new or recycled resource. */
  public synchronized <T extends Resource> T adopt(T adopted) {
    Resource resource = adopted;
    resource.released = false;
    resource.dead = false;
    resource.next = firstLive;
    if (firstLive != null) {
      firstLive.previous = resource;
    }
    firstLive = resource;
    liveCount++;
    return adopted;
  }

  synchronized void release(Resource resource) {
    if (!resource.released) {
      resource.released = true;
      if (!tryDestroy(resource)) {
        garbage.add(resource);
        garbageBytes = garbageBytes() + resource.bytes();
      }
    }
  }

  /** Destroys the released resources that the device has finished with. */
  public synchronized void collect() {
    if (garbage.isEmpty()) {
      return;
    }
    for (int i = 0; i < timelines.size(); i++) {
      timelines.get(i).poll();
    }
    long remaining = 0;
    for (int count = garbage.size(); count > 0; count--) {
      Resource resource = garbage.remove();
      if (!tryDestroy(resource)) {
        garbage.add(resource);
        remaining += resource.bytes();
      }
    }
    garbageBytes = remaining;
  }

  private boolean tryDestroy(Resource resource) {
    if (!resource.isIdle() || gpu.queue.isShutDown()) {
      return false;
    }
    resource.dead = true;
    if (!resource.isIdle()) {
      return false;
    }
    destroy(resource);
    return true;
  }

  private void destroy(Resource resource) {
    if (resource.previous != null) {
      resource.previous.next = resource.next;
    } else {
      firstLive = resource.next;
    }
    if (resource.next != null) {
      resource.next.previous = resource.previous;
    }
    resource.previous = null;
    resource.next = null;
    liveCount--;
    resource.destroy();
  }

  /** The memory of the resources that are released but still in use. */
  public long garbageBytes() {
    return garbageBytes;
  }

  /** How many resources exist, released or not. */
  public synchronized int liveCount() {
    return liveCount;
  }

  /** Destroys everything. The device must be idle. */
  public synchronized void close() {
    garbage.clear();
    for (Resource resource = firstLive; resource != null; resource = firstLive) {
      resource.released = true;
      resource.dead = true;
      destroy(resource);
    }
    for (Timeline timeline : timelines) {
      gpu.calls.destroySemaphore(timeline.semaphore);
    }
  }
}
