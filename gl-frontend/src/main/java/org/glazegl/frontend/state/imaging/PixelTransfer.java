package org.glazegl.frontend.state.imaging;

import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_I_TO_R;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_R_TO_R;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_S_TO_S;

import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.pixel.PixelConverter;
import org.glazegl.frontend.state.pixel.PixelDecoder;
import org.glazegl.frontend.state.pixel.PixelEncoder;
import org.glazegl.frontend.state.pixel.PixelFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.frontend.state.pixel.PixelType;
import org.glazegl.frontend.state.pixel.Role;
import org.glazegl.frontend.state.pixel.ScratchImage;
import org.glazegl.frontend.state.transform.MatrixStack;

/**
 * The pixel transfer operations, in the specification's order. Most programs use none, and then an
 * image passes untouched; otherwise the result is an image of floats, which goes on like any other.
 */
public final class PixelTransfer {
  /** The {@code dimensions} of an image that no convolution filter applies to. */
  public static final int UNFILTERED = 3;

  public final PixelMaps maps;
  public final Imaging imaging;

  private final Values values;
  private final MatrixStack colorMatrix;
  private final Convolution convolution;
  private final double[] run = new double[4 * PixelConverter.RUN];
  private final ScratchImage unfiltered = new ScratchImage();
  private final ScratchImage result = new ScratchImage();

  public PixelTransfer(Values values, MatrixStack colorMatrix) {
    this.colorMatrix = colorMatrix;
    this.values = values;
    maps = new PixelMaps(values);
    imaging = new Imaging(values, run);
    convolution = new Convolution(values, imaging);
  }

  /** Whether any operation applies to such pixels. */
  public boolean changes(PixelKind kind, int dimensions) {
    return switch (kind) {
      case INTEGER -> false;
      case COLOR_INDEX -> true;
      case COLOR -> changesColor(dimensions);
      case DEPTH -> changesDepth();
      case STENCIL -> changesStencil();
      case DEPTH_STENCIL -> changesDepth() || changesStencil();
    };
  }

  private boolean changesColor(int dimensions) {
    return values.on(TransferParams.MAP_COLOR)
        || values.mask(TransferParams.COLOR_TABLE) != 0
        || values.on(TransferParams.HISTOGRAM)
        || values.on(TransferParams.MINMAX)
        || TransferParams.COLOR.changes(values)
        || TransferParams.POST_COLOR_MATRIX.changes(values)
        || convolution.select(dimensions)
        || !colorMatrix.isIdentity();
  }

  private boolean changesDepth() {
    return values.getFloat(TransferParams.DEPTH_SCALE) != 1
        || values.getFloat(TransferParams.DEPTH_BIAS) != 0;
  }

  private boolean changesStencil() {
    return values.on(TransferParams.MAP_STENCIL)
        || values.on(TransferParams.INDEX_SHIFT)
        || values.on(TransferParams.INDEX_OFFSET);
  }

  /** The width that an image has after convolution. */
  public int resultWidth(PixelKind kind, int dimensions, int width) {
    return isFiltered(kind, dimensions) ? convolution.resultWidth(width) : width;
  }

  public int resultHeight(PixelKind kind, int dimensions, int height) {
    return isFiltered(kind, dimensions) ? convolution.resultHeight(height) : height;
  }

  private boolean isFiltered(PixelKind kind, int dimensions) {
    return (kind == PixelKind.COLOR || kind == PixelKind.COLOR_INDEX)
        && convolution.select(dimensions);
  }

  /**
   * Runs the operations on an image in host memory. The result has no data if a statistic consumed
   * it.
   */
  public PixelImage apply(PixelImage source, int dimensions) {
    PixelKind kind = source.layout.kind;
    if (!kind.isColor()) {
      return applyToDepthStencil(source);
    }
    boolean filtered = isFiltered(kind, dimensions);
    PixelImage input = filtered ? beforeConvolution(source) : source;
    PixelImage output =
        result.take(
            PixelLayout.RGBA_FLOATS,
            resultWidth(kind, dimensions, source.width),
            resultHeight(kind, dimensions, source.height),
            source.depth);
    boolean multiplies = !colorMatrix.isIdentity();
    boolean kept = true;
    for (int z = 0; z < output.depth; z++) {
      for (int y = 0; y < output.height; y++) {
        for (int x = 0; x < output.width; x += PixelConverter.RUN) {
          int count = Math.min(PixelConverter.RUN, output.width - x);
          if (filtered) {
            convolution.filter(input, x, y, count, run);
            TransferParams.POST_CONVOLUTION.apply(values, run, count);
          } else {
            decodeColors(input, input.row(y, z), x, count);
          }
          lookUp(1, count);
          if (multiplies) {
            multiply(count);
          }
          TransferParams.POST_COLOR_MATRIX.apply(values, run, count);
          lookUp(2, count);
          kept = imaging.measure(count);
          PixelEncoder.encode(run, count, output, output.row(y, z), x, 0);
        }
      }
    }
    if (!kept) {
      output.address = 0;
    }
    return output;
  }

  private PixelImage beforeConvolution(PixelImage source) {
    PixelImage image = unfiltered.take(PixelLayout.RGBA_FLOATS, source.width, source.height, 1);
    for (int y = 0; y < source.height; y++) {
      for (int x = 0; x < source.width; x += PixelConverter.RUN) {
        int count = Math.min(PixelConverter.RUN, source.width - x);
        decodeColors(source, source.row(y, 0), x, count);
        PixelEncoder.encode(run, count, image, image.row(y, 0), x, 0);
      }
    }
    return image;
  }

  /** Everything up to the convolution. */
  private void decodeColors(PixelImage source, long row, int x, int count) {
    PixelDecoder.decode(source, row, x, count, run);
    if (source.layout.kind == PixelKind.COLOR_INDEX) {
      for (int i = 0; i < 4 * count; i += 4) {
        double index = shiftAndOffset(run[i + Role.INDEX]);
        for (int component = 0; component < 4; component++) {
          run[i + component] = maps.lookUpIndex(GL_PIXEL_MAP_I_TO_R + component, index);
        }
      }
    } else {
      TransferParams.COLOR.apply(values, run, count);
      for (int i = 0; values.on(TransferParams.MAP_COLOR) && i < 4 * count; i++) {
        run[i] = maps.lookUpColor(GL_PIXEL_MAP_R_TO_R + (i & 3), run[i]);
      }
    }
    lookUp(0, count);
  }

  private double shiftAndOffset(double index) {
    return Math.scalb(index, values.get(TransferParams.INDEX_SHIFT))
        + values.get(TransferParams.INDEX_OFFSET);
  }

  private void lookUp(int table, int count) {
    if (values.on(TransferParams.COLOR_TABLE, table)) {
      imaging.colorTables[table].lookUp(run, count);
    }
  }

  private void multiply(int count) {
    for (int i = 0; i < 4 * count; i += 4) {
      float red = (float) run[i];
      float green = (float) run[i + 1];
      float blue = (float) run[i + 2];
      float alpha = (float) run[i + 3];
      for (int row = 0; row < 4; row++) {
        run[i + row] = colorMatrix.times(row, red, green, blue, alpha);
      }
    }
  }

  private PixelImage applyToDepthStencil(PixelImage source) {
    PixelKind kind = source.layout.kind;
    PixelFormat format =
        kind == PixelKind.DEPTH
            ? PixelFormat.DEPTH_COMPONENT
            : kind == PixelKind.STENCIL ? PixelFormat.STENCIL_INDEX : PixelFormat.DEPTH_STENCIL;
    PixelImage output =
        result.take(
            PixelLayout.client(format, PixelType.DOUBLE),
            source.width,
            source.height,
            source.depth);
    for (int z = 0; z < source.depth; z++) {
      for (int y = 0; y < source.height; y++) {
        for (int x = 0; x < source.width; x += PixelConverter.RUN) {
          int count = Math.min(PixelConverter.RUN, source.width - x);
          PixelDecoder.decode(source, source.row(y, z), x, count, run);
          for (int i = 0; i < 4 * count; i += 4) {
            run[i + Role.DEPTH] =
                run[i + Role.DEPTH] * values.getFloat(TransferParams.DEPTH_SCALE)
                    + values.getFloat(TransferParams.DEPTH_BIAS);
            double stencil = Math.floor(shiftAndOffset(run[i + Role.STENCIL]));
            run[i + Role.STENCIL] =
                values.on(TransferParams.MAP_STENCIL)
                    ? maps.lookUpIndex(GL_PIXEL_MAP_S_TO_S, stencil)
                    : stencil;
          }
          PixelEncoder.encode(run, count, output, output.row(y, z), x, PixelEncoder.CLAMP);
        }
      }
    }
    return output;
  }

  public void free() {
    unfiltered.free();
    result.free();
  }
}
