package org.glazegl.vk.command;

import org.glazegl.vk.resource.ImageDesc;

/**
 * Parts of an image as the bits of a {@code long}: each level is cut into eight rows of eight
 * cells, and a bit stands for that cell of every level and layer.
 */
public final class Cells {
  public static final long ALL = -1;
  private static final int SIDE = 8;

  private Cells() {}

  /** The cells that a region touches. */
  static long of(Region region) {
    ImageDesc desc = region.image().desc;
    int row = span(region.x, region.width, desc.width(region.level));
    long cells = 0;
    for (int rows = span(region.y, region.height, desc.height(region.level));
        rows != 0;
        rows &= rows - 1) {
      cells |= (long) row << (SIDE * Integer.numberOfTrailingZeros(rows));
    }
    return cells;
  }

  private static int span(int start, int length, int size) {
    int first = cellOf(Math.min(start, start + length), size);
    int last = cellOf(Math.max(start, start + length) - 1, size);
    return (2 << last) - (1 << first);
  }

  private static int cellOf(int texel, int size) {
    return ((texel + 1) * SIDE - 1) / size;
  }

  /** Some of the cells that make a rectangle; there must be at least one. */
  public static long firstRectangle(long cells) {
    int first = Long.numberOfTrailingZeros(cells);
    int length = Math.min(Long.numberOfTrailingZeros(~(cells >>> first)), SIDE - first % SIDE);
    long rectangle = 0;
    for (long row = ((1L << length) - 1) << first; row != 0 && (cells & row) == row; row <<= SIDE) {
      rectangle |= row;
    }
    return rectangle;
  }

  /** Cuts a region that is a whole level down to a rectangle of cells, which may hold no texel. */
  public static Region narrow(Region level, long rectangle) {
    int first = Long.numberOfTrailingZeros(rectangle);
    int last = Long.SIZE - 1 - Long.numberOfLeadingZeros(rectangle);
    level.x = first % SIDE * level.width / SIDE;
    level.y = first / SIDE * level.height / SIDE;
    level.width = (last % SIDE + 1) * level.width / SIDE - level.x;
    level.height = (last / SIDE + 1) * level.height / SIDE - level.y;
    return level;
  }
}
