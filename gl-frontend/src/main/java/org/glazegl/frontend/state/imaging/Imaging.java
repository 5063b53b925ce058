package org.glazegl.frontend.state.imaging;

import static org.lwjgl.opengl.GL11.GL_RGBA;

import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.pixel.PixelConverter;
import org.glazegl.frontend.state.pixel.PixelDecoder;
import org.glazegl.frontend.state.pixel.PixelEncoder;
import org.glazegl.frontend.state.pixel.PixelImage;

/**
 * The tables of the imaging subset, and the copying of their entries from and to images in host
 * memory.
 */
public final class Imaging {
  public static final int MAX_TABLE_WIDTH = 1 << 16;
  public static final int MAX_FILTER_EXTENT = 15;

  // Positions in filters, which follow the order of the targets' names.
  public static final int FILTER_1D = 0;
  public static final int FILTER_2D = 1;
  public static final int SEPARABLE = 2;

  /** The three colour tables and then their proxies, in the order of their names. */
  public final Table[] colorTables = tables(6);

  /** The separable filter's entry here is its row. */
  public final Table[] filters = tables(3);

  public final Table separableColumn = new Table();
  public final Table histogram = new Table();
  public final Table proxyHistogram = new Table();
  public final Table minmax = new Table();

  private final Values values;
  private final double[] run;

  Imaging(Values values, double[] run) {
    this.values = values;
    this.run = run;
    minmax.define(GL_RGBA, TableFormat.RGBA, 2, 1);
    resetMinmax();
  }

  private static Table[] tables(int count) {
    Table[] tables = new Table[count];
    for (int i = 0; i < count; i++) {
      tables[i] = new Table();
    }
    return tables;
  }

  public void resetHistogram() {
    histogram.fill(0, histogram.width(), 0);
  }

  public void resetMinmax() {
    minmax.fill(0, 1, Float.MAX_VALUE);
    minmax.fill(1, 1, -Float.MAX_VALUE);
  }

  /** Fills a colour table from entry {@code start} on, with its scale and bias. */
  public void loadColorTable(int index, int start, PixelImage source) {
    Table table = colorTables[index];
    load(
        table,
        start,
        source,
        TransferParams.COLOR_TABLE_SCALE,
        TransferParams.COLOR_TABLE_BIAS,
        index);
    for (int i = 4 * start; i < 4 * (start + source.width); i++) {
      table.entries[i] = Range.unit((float) table.entries[i]);
    }
  }

  /**
   * Fills a filter, or the separable filter's column, with the scale and bias of filter {@code
   * index}.
   */
  public void loadFilter(Table table, int index, PixelImage source) {
    load(table, 0, source, TransferParams.FILTER_SCALE, TransferParams.FILTER_BIAS, index);
  }

  private void load(
      Table table, int start, PixelImage source, Param scale, Param bias, int instance) {
    for (int y = 0; y < source.height; y++) {
      for (int x = 0; x < source.width; x += PixelConverter.RUN) {
        int count = Math.min(PixelConverter.RUN, source.width - x);
        PixelDecoder.decode(source, source.row(y, 0), x, count, run);
        int first = 4 * (y * table.width() + start + x);
        for (int i = 0; i < 4 * count; i++) {
          int component = 4 * instance + (i & 3);
          table.entries[first + i] =
              run[i] * values.getFloat(scale, component) + values.getFloat(bias, component);
        }
      }
    }
  }

  /** Writes a table to an image of its size. Components that its format lacks are zero. */
  public void store(Table table, PixelImage target) {
    for (int y = 0; y < target.height; y++) {
      for (int x = 0; x < target.width; x += PixelConverter.RUN) {
        int count = Math.min(PixelConverter.RUN, target.width - x);
        int first = 4 * (y * table.width() + x);
        for (int i = 0; i < 4 * count; i++) {
          run[i] = table.format().keeps(i & 3) ? table.entries[first + i] : 0;
        }
        PixelEncoder.encode(
            run, count, target, target.row(y, 0), x, table == histogram ? PixelEncoder.COUNTS : 0);
      }
    }
  }

  /**
   * Counts a run in the histogram and the minmax table. Returns whether the pixels go on after
   * them.
   */
  boolean measure(int count) {
    if (values.on(TransferParams.HISTOGRAM) && histogram.width() > 0) {
      for (int i = 0; i < 4 * count; i++) {
        histogram.entries[4 * PixelMaps.slot(run[i], histogram.width()) + (i & 3)]++;
      }
      if (histogram.sink) {
        return false;
      }
    }
    if (!values.on(TransferParams.MINMAX)) {
      return true;
    }
    double[] extremes = minmax.entries;
    for (int i = 0; i < 4 * count; i++) {
      int component = i & 3;
      extremes[component] = run[i] < extremes[component] ? run[i] : extremes[component];
      extremes[4 + component] = run[i] > extremes[4 + component] ? run[i] : extremes[4 + component];
    }
    return !minmax.sink;
  }
}
