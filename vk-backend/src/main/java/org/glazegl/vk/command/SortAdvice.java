package org.glazegl.vk.command;

/**
 * Says when draws are worth sorting. Finding footprints costs a little at every draw, so sorting is
 * tried when state keeps coming between small draws, and goes on for as long as it pays.
 */
final class SortAdvice {
  private static final int BREAKS_WORTH_A_TRY = 48;

  /** A change of state costs a CPU device about as much as so many footprints. */
  private static final int DRAWS_PER_CHANGE = 32;

  private static final int FIRST_CREDIT = 256;
  private static final int MOST_CREDIT = 8192;

  private final boolean possible;
  private int breaks;
  private long batch;
  private int credit;

  SortAdvice(boolean possible) {
    this.possible = possible;
  }

  boolean sorts() {
    return credit > 0;
  }

  /** Notes that a draw that was not sorted could not merge with the one before. */
  void noteBreak(long currentBatch) {
    breaks = batch == currentBatch ? breaks + 1 : 1;
    batch = currentBatch;
    if (possible && breaks >= BREAKS_WORTH_A_TRY) {
      breaks = 0;
      credit = Math.max(credit, FIRST_CREDIT);
    }
  }

  void noteSorted(int draws, int changesSaved) {
    credit = Math.min(credit + changesSaved * DRAWS_PER_CHANGE - draws, MOST_CREDIT);
  }
}
