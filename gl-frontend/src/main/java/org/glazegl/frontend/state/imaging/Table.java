package org.glazegl.frontend.state.imaging;

import static org.lwjgl.opengl.GL11.GL_RGBA;

import java.util.Arrays;

/**
 * Rows of RGBA entries with a format: a colour table, a convolution filter, a histogram or the
 * minmax table.
 */
public final class Table {
  /** Whether a histogram or the minmax table consumes the pixels that it counts. */
  public boolean sink;

  private int internalFormat = GL_RGBA;
  private TableFormat format = TableFormat.RGBA;
  private int width;
  private int height;
  double[] entries = new double[0];

  public int internalFormat() {
    return internalFormat;
  }

  public TableFormat format() {
    return format;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Gives the table a shape, with all entries zero. */
  public void define(int internalFormat, TableFormat format, int width, int height) {
    this.internalFormat = internalFormat;
    this.format = format;
    this.width = width;
    this.height = height;
    sink = false;
    if (entries.length < 4 * width * height) {
      entries = new double[4 * width * height];
    }
    fill(0, width * height, 0);
  }

  void fill(int firstEntry, int count, double value) {
    Arrays.fill(entries, 4 * firstEntry, 4 * (firstEntry + count), value);
  }

  /** Replaces each component that the format acts on by the entry that it selects. */
  void lookUp(double[] run, int count) {
    for (int component = 0; component < 4 && width > 0; component++) {
      int acting = format.acting[component];
      for (int i = component; acting >= 0 && i < 4 * count; i += 4) {
        run[i] = entries[4 * PixelMaps.slot(run[i], width) + acting];
      }
    }
  }
}
