package org.glazegl.vk.command;

import org.glazegl.vk.resource.ImageView;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a depth attachment that nothing has written since it was cleared. Programs that draw in
 * two dimensions clear one in every frame and never use it.
 */
final class ClearedDepth {
  private @Nullable ImageView view;
  private int aspects;
  private long value;

  /** The revision that the image has if only passes that left it alone have used it. */
  private long revision;

  /**
   * Whether the whole of a view is known to have the value, which is a {@code VkClearValue}'s bits.
   */
  boolean holds(ImageView candidate, int wantedAspects, long wantedValue) {
    return view == candidate
        && (wantedAspects & ~aspects) == 0
        && value == wantedValue
        && revision == candidate.image.revision();
  }

  void remember(ImageView cleared, int clearedAspects, long clearValue) {
    view = cleared;
    aspects = clearedAspects;
    value = clearValue;
    revision = cleared.image.revision();
  }

  /** Allows for the write that attaching an image counts as. */
  void noteAttached(ImageView attached) {
    revision += view == attached ? 1 : 0;
  }

  /** Notes that a pass may write its depth attachment. */
  void noteWritten(@Nullable ImageView attached) {
    view = view == attached ? null : view;
  }
}
