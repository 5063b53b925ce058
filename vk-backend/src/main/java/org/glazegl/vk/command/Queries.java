package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.vulkan.EXTCalibratedTimestamps.VK_STRUCTURE_TYPE_CALIBRATED_TIMESTAMP_INFO_EXT;
import static org.lwjgl.vulkan.VK10.VK_QUERY_CONTROL_PRECISE_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK13.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;

/**
 * Measures a stream's work, across passes and submissions, and makes drawing depend on a result. At
 * most one query of each kind and vertex stream is active, and only one of the two that count
 * samples.
 */
public final class Queries implements RenderPass.Scope {
  /** A {@code VkCalibratedTimestampInfoEXT}, which asks for the device's clock when it is zero. */
  private static final int CLOCK_INFO_BYTES = 24;

  private final CommandStream stream;
  private final Recorder recorder;
  private final RenderPass pass;
  private final Condition condition;
  private final Capabilities device;
  private final Segments segments;
  private final List<Query> counting = new ArrayList<>();
  private final long clock;
  private int suspended;

  Queries(CommandStream stream, Recorder recorder, RenderPass pass, Condition condition) {
    this.stream = stream;
    this.recorder = recorder;
    this.pass = pass;
    this.condition = condition;
    device = recorder.gpu.capabilities;
    segments = new Segments(recorder);
    clock = recorder.allocate(CLOCK_INFO_BYTES + 2 * Long.BYTES);
  }

  /**
   * Starts a measurement of any kind but {@link QueryKind#TIMESTAMP}, and forgets the last result.
   */
  public void begin(Query query, QueryKind kind, int vertexStream) {
    query.restart(kind, vertexStream);
    if (kind == QueryKind.ELAPSED) {
      writeTimestamp(query, -1);
    } else {
      counting.add(query);
      countingChanged();
    }
  }

  public void end(Query query) {
    if (query.kind == QueryKind.ELAPSED) {
      writeTimestamp(query, 1);
    } else {
      closeSegment(query);
      counting.remove(query);
      countingChanged();
    }
    query.batch = segments.latestBatch;
  }

  public void timestamp(Query query) {
    query.restart(QueryKind.TIMESTAMP, 0);
    writeTimestamp(query, 1);
    query.batch = segments.latestBatch;
  }

  /**
   * Whether an ended query has its result. It submits what the result waits for, and never waits.
   */
  public boolean isReady(Query query) {
    if (query.batch == recorder.serial) {
      stream.flush();
    }
    return recorder.timeline.isComplete(query.batch);
  }

  /** The result of an ended query, waiting for it if need be. */
  public long result(Query query) {
    if (!isReady(query)) {
      recorder.await(query.batch);
    }
    if (query.unread > 0) {
      segments.harvest();
    }
    if (query.kind != QueryKind.ELAPSED && query.kind != QueryKind.TIMESTAMP) {
      return query.sum;
    }
    return nanoseconds(query.sum);
  }

  /**
   * The clock of {@link #timestamp} right now. Where the device cannot just be asked, this waits
   * for it.
   */
  public long now() {
    if (device.has(Feature.CALIBRATED_TIMESTAMPS)) {
      memPutInt(clock, VK_STRUCTURE_TYPE_CALIBRATED_TIMESTAMP_INFO_EXT);
      long ticks = clock + CLOCK_INFO_BYTES;
      if (recorder.gpu.calls.getCalibratedTimestamps(1, clock, ticks, ticks + Long.BYTES)
          == VK_SUCCESS) {
        return nanoseconds(memGetLong(ticks));
      }
    }
    Query query = new Query();
    timestamp(query);
    return result(query);
  }

  private long nanoseconds(long count) {
    long ticks = count & -1L >>> (Long.SIZE - device.limits.timestampValidBits);
    float period = device.limits.timestampPeriod;
    return period == 1 ? ticks : (long) ((double) ticks * period);
  }

  /**
   * Until {@link #endCondition}, draws, clears and dispatches run only if the ended query counted
   * something or, when inverted, nothing. Transfers always run. The device decides when it can,
   * which is when the query lay within one pass; otherwise this waits for the result.
   */
  public void beginCondition(Query query, boolean inverted) {
    stream.submitIfLarge();
    Segments.Segment segment = query.last;
    if (query.unread == 1
        && query.sum == 0
        && segment != null
        && device.has(Feature.CONDITIONAL_RENDERING)
        && !recorder.timeline.isComplete(segment.batch)) {
      pass.end();
      condition.copyFrom(segment, inverted);
      query.batch = recorder.serial;
    } else {
      condition.decide((result(query) != 0) != inverted);
    }
  }

  /** Whether a condition may keep the next draw from running. */
  public boolean isConditional() {
    return condition.discards() || condition.isOnDevice();
  }

  public void endCondition() {
    condition.decide(true);
  }

  private void writeTimestamp(Query query, int sign) {
    if (device.limits.timestampValidBits > 0) {
      Segments.Segment segment = segments.take(Segments.TIMESTAMP, query, sign);
      recorder.vk.writeTimestamp2(
          recorder.commands(), VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT, segment.pool, segment.index);
      stream.countCommand();
    }
  }

  private void countingChanged() {
    boolean needsRasterizer = false;
    for (int i = 0; i < counting.size(); i++) {
      int type = segmentType(counting.get(i));
      needsRasterizer |=
          type == Segments.STATISTICS
              || (type == Segments.GENERATED
                  && !device.has(Feature.PRIMITIVES_GENERATED_QUERY_WITH_RASTERIZER_DISCARD));
    }
    stream.raster.setDiscardByScissor(needsRasterizer);
    recorder.dirty |= Dirty.SCOPES;
  }

  /** The kind of Vulkan query that serves, or -1 when the device has none. */
  private int segmentType(Query query) {
    int capture = device.limits.transformFeedbackQueries ? Segments.CAPTURE : -1;
    if (query.kind == QueryKind.PRIMITIVES_CAPTURED) {
      return capture;
    } else if (query.kind != QueryKind.PRIMITIVES_GENERATED) {
      return Segments.OCCLUSION;
    } else if (query.vertexStream > 0) {
      return device.has(Feature.PRIMITIVES_GENERATED_QUERY_WITH_NON_ZERO_STREAMS)
          ? Segments.GENERATED
          : capture;
    } else if (device.has(Feature.PRIMITIVES_GENERATED_QUERY)) {
      return Segments.GENERATED;
    }
    return device.has(Feature.PIPELINE_STATISTICS_QUERY) ? Segments.STATISTICS : capture;
  }

  void setSuspended(int what) {
    suspended = what;
    for (int i = 0; i < counting.size(); i++) {
      if (isSuspended(counting.get(i))) {
        closeSegment(counting.get(i));
      }
    }
  }

  private boolean isSuspended(Query query) {
    return (suspended
            & (segmentType(query) == Segments.OCCLUSION
                ? CommandStream.SAMPLE_QUERIES
                : CommandStream.PRIMITIVES))
        != 0;
  }

  /** Starts a segment in the open pass for each active query that has none. */
  void open() {
    for (int i = 0; i < counting.size(); i++) {
      Query query = counting.get(i);
      int type = segmentType(query);
      if (query.open != null
          || type < 0
          || isSuspended(query)
          || isOpen(type, query.vertexStream)) {
        continue;
      }
      Segments.Segment segment = segments.take(type, query, 1);
      query.open = segment;
      if (query.vertexStream > 0) {
        recorder.vk.beginQueryIndexed(
            recorder.commands(), segment.pool, segment.index, 0, query.vertexStream);
      } else {
        boolean precise =
            query.kind == QueryKind.SAMPLES && device.has(Feature.OCCLUSION_QUERY_PRECISE);
        recorder.vk.beginQuery(
            recorder.commands(),
            segment.pool,
            segment.index,
            precise ? VK_QUERY_CONTROL_PRECISE_BIT : 0);
      }
    }
  }

  /** Two kinds can fall back on the same Vulkan query, of which only one may be active. */
  private boolean isOpen(int type, int vertexStream) {
    for (int i = 0; i < counting.size(); i++) {
      Query other = counting.get(i);
      if (other.open != null && other.open.type == type && other.vertexStream == vertexStream) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void closeInPass() {
    for (int i = 0; i < counting.size(); i++) {
      closeSegment(counting.get(i));
    }
  }

  private void closeSegment(Query query) {
    Segments.Segment segment = query.open;
    if (segment == null) {
      return;
    } else if (query.vertexStream > 0) {
      recorder.vk.endQueryIndexed(
          recorder.commands(), segment.pool, segment.index, query.vertexStream);
    } else {
      recorder.vk.endQuery(recorder.commands(), segment.pool, segment.index);
    }
    query.open = null;
  }

  void close() {
    segments.close();
  }
}
