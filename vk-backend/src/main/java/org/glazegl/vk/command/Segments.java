package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memSet;
import static org.lwjgl.vulkan.EXTPrimitivesGeneratedQuery.VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT;
import static org.lwjgl.vulkan.EXTTransformFeedback.VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT;
import static org.lwjgl.vulkan.VK10.VK_QUERY_PIPELINE_STATISTIC_CLIPPING_INVOCATIONS_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUERY_RESULT_64_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUERY_RESULT_WAIT_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUERY_TYPE_OCCLUSION;
import static org.lwjgl.vulkan.VK10.VK_QUERY_TYPE_PIPELINE_STATISTICS;
import static org.lwjgl.vulkan.VK10.VK_QUERY_TYPE_TIMESTAMP;

import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.glazegl.vk.device.Gpu;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkQueryPoolCreateInfo;

/**
 * The Vulkan queries of a stream. One cannot outlast a pass, so a {@link Query} is a sum of
 * segments, which are read and recycled once their batch has run. Reading is put off until a result
 * is wanted or no segment is free, since some drivers drain the queue to answer.
 */
final class Segments {
  static final int OCCLUSION = 0;
  static final int TIMESTAMP = 1;
  static final int CAPTURE = 2;
  static final int GENERATED = 3;
  static final int STATISTICS = 4;

  private static final int[] VULKAN_TYPES = {
    VK_QUERY_TYPE_OCCLUSION,
    VK_QUERY_TYPE_TIMESTAMP,
    VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT,
    VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT,
    VK_QUERY_TYPE_PIPELINE_STATISTICS
  };
  private static final int POOL_SIZE = 128;
  private static final int RESULT_BYTES = 2 * Long.BYTES;

  /** One Vulkan query, and what it counts for. */
  static final class Segment {
    final int type;
    final long pool;
    final int index;
    @Nullable Query owner;
    int generation;
    long batch;

    /** 1, or -1 for the timestamp that starts an interval. */
    int sign;

    Segment(int type, long pool, int index) {
      this.type = type;
      this.pool = pool;
      this.index = index;
    }
  }

  private final Recorder recorder;
  private final Gpu gpu;
  private final List<ArrayDeque<Segment>> free = new ArrayList<>();
  private final ArrayDeque<Segment> recorded = new ArrayDeque<>();
  private final List<Long> pools = new ArrayList<>();
  private final long result;

  /** The last batch that has a segment. */
  long latestBatch;

  Segments(Recorder recorder) {
    this.recorder = recorder;
    gpu = recorder.gpu;
    result = recorder.allocate(RESULT_BYTES);
    for (int i = 0; i < VULKAN_TYPES.length; i++) {
      free.add(new ArrayDeque<>());
    }
  }

  /** A segment of the query, to be recorded in this batch. */
  Segment take(int type, Query owner, int sign) {
    ArrayDeque<Segment> shelf = free.get(type);
    if (shelf.isEmpty()) {
      harvest();
      if (shelf.size() < POOL_SIZE / 2) {
        addPool(type);
      }
    }
    Segment segment = shelf.remove();
    segment.owner = owner;
    segment.generation = owner.generation;
    segment.batch = recorder.serial;
    segment.sign = sign;
    latestBatch = recorder.serial;
    owner.unread++;
    owner.last = segment;
    recorded.add(segment);
    return segment;
  }

  /** Adds the segments that have run to their queries. */
  void harvest() {
    long unfinished = Long.MAX_VALUE;
    for (int count = recorded.size(); count > 0; count--) {
      Segment segment = recorded.remove();
      if (segment.batch < unfinished && recorder.timeline.isComplete(segment.batch)) {
        read(segment);
        free.get(segment.type).add(segment);
      } else {
        unfinished = Math.min(unfinished, segment.batch);
        recorded.add(segment);
      }
    }
  }

  private void read(Segment segment) {
    Query owner = segment.owner;
    segment.owner = null;
    // A driver that drains the queue here needs it kept from other threads.
    synchronized (gpu.queue) {
      if (owner != null && owner.generation == segment.generation) {
        memSet(result, 0, RESULT_BYTES);
        if (!gpu.queue.isStopped()) {
          int flags = VK_QUERY_RESULT_64_BIT | VK_QUERY_RESULT_WAIT_BIT;
          gpu.queue.observe(
              gpu.calls.getQueryPoolResults(
                  segment.pool, segment.index, 1, RESULT_BYTES, result, RESULT_BYTES, flags));
        }
        // A capture query gives the primitives written, and then those that were sent.
        boolean second = segment.type == CAPTURE && owner.kind == QueryKind.PRIMITIVES_GENERATED;
        owner.sum += segment.sign * memGetLong(result + (second ? Long.BYTES : 0));
        owner.unread--;
      }
      if (!gpu.queue.isStopped()) {
        gpu.calls.resetQueryPool(segment.pool, segment.index, 1);
      }
    }
  }

  private void addPool(int type) {
    try (MemoryStack stack = stackPush()) {
      VkQueryPoolCreateInfo info =
          VkQueryPoolCreateInfo.calloc(stack)
              .sType$Default()
              .queryType(VULKAN_TYPES[type])
              .queryCount(POOL_SIZE)
              .pipelineStatistics(
                  type == STATISTICS ? VK_QUERY_PIPELINE_STATISTIC_CLIPPING_INVOCATIONS_BIT : 0);
      LongBuffer handle = stack.callocLong(1);
      Gpu.check(gpu.calls.createQueryPool(info.address(), memAddress(handle)), "a query pool");
      long pool = handle.get(0);
      pools.add(pool);
      gpu.calls.resetQueryPool(pool, 0, POOL_SIZE);
      for (int i = 0; i < POOL_SIZE; i++) {
        free.get(type).add(new Segment(type, pool, i));
      }
    }
  }

  void close() {
    for (long pool : pools) {
      gpu.calls.destroyQueryPool(pool);
    }
  }
}
