package org.glazegl.vk.command;

/** Running totals of one stream, for an overlay. */
public final class Counters {
  /** Draws that callers asked for. */
  public long requestedDraws;

  /** Draw commands that reached Vulkan, after merging. */
  public long draws;

  public long pipelineBinds;
  public long passes;
  public long barriers;
  public long submissions;

  /** Times that the stream's thread had to wait for the device. */
  public long waits;

  Counters() {}
}
