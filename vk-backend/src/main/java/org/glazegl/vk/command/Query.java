package org.glazegl.vk.command;

import org.jspecify.annotations.Nullable;

/** One measurement, which may be made again and again. It holds nothing that needs releasing. */
public final class Query {
  QueryKind kind = QueryKind.SAMPLES;
  int vertexStream;
  long sum;

  /** Tells the segments of this measurement from those of an earlier one. */
  int generation;

  /** The segments that are not yet added to the sum, and the last of them. */
  int unread;

  Segments.@Nullable Segment last;

  /**
   * The batch after which the result is available: never before that of a query that ended earlier.
   */
  long batch;

  /** The segment that is counting in the open pass. */
  Segments.@Nullable Segment open;

  void restart(QueryKind newKind, int stream) {
    kind = newKind;
    vertexStream = stream;
    sum = 0;
    unread = 0;
    last = null;
    generation++;
  }
}
