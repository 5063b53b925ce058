package org.glazegl.vk.command;

/** What a query measures. */
public enum QueryKind {
  /**
   * The samples that pass the depth and stencil tests; exact given {@code OCCLUSION_QUERY_PRECISE}.
   */
  SAMPLES,
  /** Above zero when any sample passes. */
  ANY_SAMPLES,
  /** The primitives that the last stage before rasterisation sends to a vertex stream. */
  PRIMITIVES_GENERATED,
  /** The primitives of a vertex stream that are captured. */
  PRIMITIVES_CAPTURED,
  /** Nanoseconds between the beginning and the end. */
  ELAPSED,
  /** The device's clock in nanoseconds, when everything before has run. */
  TIMESTAMP
}
