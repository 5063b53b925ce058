package org.glazegl.vk.command;

/** What may have changed since the last draw, as bits of {@link Recorder#dirty}. */
final class Dirty {
  static final int TARGET = 1;

  /** No pass is open. */
  static final int PASS = 1 << 1;

  static final int PIPELINE = 1 << 2;
  static final int DYNAMIC = 1 << 3;
  static final int VIEWPORTS = 1 << 4;
  static final int BLEND = 1 << 5;
  static final int VERTEX_LAYOUT = 1 << 6;
  static final int VERTEX_BUFFERS = 1 << 7;
  static final int INDEX_BUFFER = 1 << 8;

  /** The contents of a descriptor set. */
  static final int DESCRIPTORS = 1 << 9;

  /** Only the dynamic offset of a uniform block. */
  static final int OFFSETS = 1 << 10;

  /** Queries, capture or the condition have to be started in the pass. */
  static final int SCOPES = 1 << 11;

  /** A batch has ended, and the next command buffer starts with nothing bound. */
  static final int BATCH = 1 << 12;

  /** Draws have been held back, and sending them leaves the command buffer with any state. */
  static final int HELD = 1 << 13;

  static final int AFTER_HELD_DRAW = HELD | INDEX_BUFFER;

  /** The changes that bring resources for the barrier tracker to see. */
  static final int RESOURCES = PASS | VERTEX_BUFFERS | INDEX_BUFFER | DESCRIPTORS | SCOPES;

  static final int ALL = (1 << 14) - 1;

  private Dirty() {}
}
