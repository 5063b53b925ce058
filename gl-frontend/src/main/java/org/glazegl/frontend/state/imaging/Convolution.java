package org.glazegl.frontend.state.imaging;

import static org.lwjgl.opengl.ARBImaging.GL_CONSTANT_BORDER;
import static org.lwjgl.opengl.ARBImaging.GL_REDUCE;
import static org.lwjgl.system.MemoryUtil.memGetFloat;

import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.pixel.PixelImage;

/** Applies one of the three convolution filters to an image of RGBA floats. */
final class Convolution {
  private final Values values;
  private final Imaging imaging;
  private int index;
  private int filterWidth;
  private int filterHeight;
  private int borderMode;

  Convolution(Values values, Imaging imaging) {
    this.values = values;
    this.imaging = imaging;
  }

  /** Chooses the filter for images of so many dimensions, and returns whether there is one. */
  boolean select(int dimensions) {
    index =
        dimensions == 1
            ? Imaging.FILTER_1D
            : values.on(TransferParams.CONVOLUTION, Imaging.FILTER_2D)
                ? Imaging.FILTER_2D
                : Imaging.SEPARABLE;
    if (dimensions > 2 || !values.on(TransferParams.CONVOLUTION, index)) {
      return false;
    }
    filterWidth = imaging.filters[index].width();
    filterHeight =
        index == Imaging.SEPARABLE
            ? imaging.separableColumn.width()
            : imaging.filters[index].height();
    borderMode = values.get(TransferParams.BORDER_MODE, index);
    return filterWidth > 0 && filterHeight > 0;
  }

  int resultWidth(int width) {
    return borderMode == GL_REDUCE ? Math.max(width - filterWidth + 1, 0) : width;
  }

  int resultHeight(int height) {
    return borderMode == GL_REDUCE ? Math.max(height - filterHeight + 1, 0) : height;
  }

  /** Works out {@code count} pixels of the result, from column {@code x} of row {@code y}. */
  void filter(PixelImage source, int x, int y, int count, double[] run) {
    Table filter = imaging.filters[index];
    int left = borderMode == GL_REDUCE ? x : x - filterWidth / 2;
    int bottom = borderMode == GL_REDUCE ? y : y - filterHeight / 2;
    for (int component = 0; component < 4; component++) {
      int acting = filter.format().acting[component];
      for (int i = 0; i < count; i++) {
        run[4 * i + component] =
            acting < 0
                ? sample(source, left + i + filterWidth / 2, bottom + filterHeight / 2, component)
                : 0;
      }
      for (int m = 0; acting >= 0 && m < filterHeight; m++) {
        for (int n = 0; n < filterWidth; n++) {
          double weight =
              index == Imaging.SEPARABLE
                  ? filter.entries[4 * n + acting] * imaging.separableColumn.entries[4 * m + acting]
                  : filter.entries[4 * (m * filterWidth + n) + acting];
          for (int i = 0; i < count; i++) {
            run[4 * i + component] += weight * sample(source, left + i + n, bottom + m, component);
          }
        }
      }
    }
  }

  private float sample(PixelImage source, int x, int y, int component) {
    int column = Range.clamp(x, 0, source.width - 1);
    int row = Range.clamp(y, 0, source.height - 1);
    if (borderMode == GL_CONSTANT_BORDER && (column != x || row != y)) {
      return values.getFloat(TransferParams.BORDER_COLOR, 4 * index + component);
    }
    return memGetFloat(source.row(row, 0) + 16L * column + 4L * component);
  }
}
