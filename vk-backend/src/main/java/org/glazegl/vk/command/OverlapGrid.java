package org.glazegl.vk.command;

import java.util.Arrays;

/** For each cell of the viewport, the last group of held draws that may touch it. */
final class OverlapGrid {
  private static final int SIDE = 128;

  /** A draw with more cells than this counts as touching them all, which takes no walk. */
  private static final int MAX_CELLS = 400;

  private final short[] cells = new short[SIDE * SIDE];

  /** No cell's group is before this one. */
  private int floor;

  private int latest;
  private int left;
  private int bottom;
  private int right;
  private int top;

  void clear() {
    Arrays.fill(cells, (short) 0);
    floor = 0;
    latest = 0;
  }

  /**
   * Selects the cells of a footprint, and returns the last group that touches any.
   *
   * @param margin what rounding to the device's subpixels may add to the footprint
   */
  int select(Footprint footprint, float margin) {
    left = cell(footprint.left - margin);
    bottom = cell(footprint.bottom - margin);
    right = cell(footprint.right + margin);
    top = cell(footprint.top + margin);
    if (isLarge()) {
      return latest;
    }
    int last = floor;
    for (int row = bottom * SIDE; row <= top * SIDE; row += SIDE) {
      for (int x = left; x <= right; x++) {
        last = Math.max(last, cells[row + x]);
      }
    }
    return last;
  }

  /**
   * Gives the selected cells to a group, which is not before the one that selecting them returned.
   */
  void mark(int group) {
    latest = Math.max(latest, group);
    if (isLarge()) {
      floor = group;
      return;
    }
    for (int row = bottom * SIDE; row <= top * SIDE; row += SIDE) {
      for (int x = left; x <= right; x++) {
        cells[row + x] = (short) group;
      }
    }
  }

  private boolean isLarge() {
    return (right - left + 1) * (top - bottom + 1) > MAX_CELLS;
  }

  private static int cell(float coordinate) {
    return Math.min(Math.max((int) ((coordinate + 1) * SIDE / 2), 0), SIDE - 1);
  }
}
