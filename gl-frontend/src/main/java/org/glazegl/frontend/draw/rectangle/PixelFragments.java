package org.glazegl.frontend.draw.rectangle;

import static org.lwjgl.system.MemoryUtil.memGetByte;

import java.util.Arrays;
import org.glazegl.frontend.draw.blit.Stretch;
import org.glazegl.frontend.draw.fixed.UnitTextures;
import org.glazegl.frontend.draw.framebuffer.DrawTarget;
import org.glazegl.frontend.draw.vertex.WindowRectangles;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Range;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.FogParams;
import org.glazegl.frontend.state.fixed.RasterPositionParams;
import org.glazegl.frontend.state.imaging.TransferParams;
import org.glazegl.frontend.state.pixel.PixelConverter;
import org.glazegl.frontend.state.pixel.PixelDecoder;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.Role;

/**
 * Sends bitmaps and images through the draw path, as a rectangle for each run of like pixels. Those
 * merge with their neighbours like any small draws, so a line of bitmap text is one draw on the
 * device.
 */
public final class PixelFragments {
  /**
   * Keeps a raster position that is meant to be whole, but fell just short, from losing a pixel.
   */
  private static final double BITMAP_NUDGE = 1e-4;

  private final GlState gl;
  private final Values values;
  private final DrawTarget target;
  private final UnitTextures textures;
  private final WindowRectangles rectangles;
  private final double[] run = new double[4 * PixelConverter.RUN];
  private final Stretch area = new Stretch();
  private double skippedColumns;
  private double skippedRows;

  public PixelFragments(
      GlState gl, DrawTarget target, UnitTextures textures, WindowRectangles rectangles) {
    this.gl = gl;
    this.target = target;
    this.textures = textures;
    this.rectangles = rectangles;
    values = gl.values;
  }

  /** Whether a fragment's colour would be anything but the one that it starts with. */
  boolean areShaded() {
    boolean shaded =
        gl.assembly.fragment.running() != null
            || values.on(FogParams.FOG)
            || values.on(FogParams.COLOR_SUM);
    for (int unit = 0; unit < Capacity.FIXED_TEXTURE_UNITS; unit++) {
      shaded |= textures.enabledShape(unit) != null;
    }
    return shaded;
  }

  /** Says that the images to come lack so many of their rectangle's first columns and rows. */
  void skip(double columns, double rows) {
    skippedColumns = columns;
    skippedRows = rows;
  }

  /** Where the left edge of an image's column lies in the window. */
  double windowX(double column) {
    return position(0) + (skippedColumns + column) * values.getFloat(TransferParams.ZOOM_X);
  }

  double windowY(double row) {
    return position(1) + (skippedRows + row) * values.getFloat(TransferParams.ZOOM_Y);
  }

  private float position(int component) {
    return values.getFloat(RasterPositionParams.POSITION, component);
  }

  /** Draws a bitmap in host memory, with its origin at the raster position. */
  public void drawBitmap(PixelImage bits, float originX, float originY) {
    if (!rectangles.begin()) {
      return;
    }
    double left = Math.floor(position(0) + BITMAP_NUDGE - originX);
    double bottom = Math.floor(position(1) + BITMAP_NUDGE - originY);
    for (int y = 0, top = 1; y < bits.height; y = top++) {
      long row = bits.row(y, 0);
      while (top < bits.height && rowsMatch(bits, row, bits.row(top, 0))) {
        top++;
      }
      for (int x = 0, right = 1; x < bits.width; x = right++) {
        if (bits.bit(row, x)) {
          while (right < bits.width && bits.bit(row, right)) {
            right++;
          }
          addWithRasterColor(
              (float) (left + x),
              (float) (bottom + y),
              (float) (left + right),
              (float) (bottom + top),
              position(2));
        }
      }
    }
    rectangles.end();
  }

  private static boolean rowsMatch(PixelImage bits, long first, long second) {
    for (long i = bits.layout.rowBytes((long) bits.bitOffset + bits.width) - 1; i >= 0; i--) {
      if (memGetByte(first + i) != memGetByte(second + i)) {
        return false;
      }
    }
    return true;
  }

  /** Draws colours or depths in host memory. */
  void drawImage(PixelImage image) {
    if (!rectangles.begin()) {
      return;
    }
    for (int y = 0; y < image.height; y++) {
      for (int x = 0; x < image.width; x += PixelConverter.RUN) {
        int count = Math.min(PixelConverter.RUN, image.width - x);
        if (!cover(x, x + count, y).isEmpty()) {
          PixelDecoder.decode(image, image.row(y, 0), x, count, run);
          addRun(x, y, count, image.layout.kind.isColor());
        }
      }
    }
    rectangles.end();
  }

  private void addRun(int x, int y, int count, boolean colors) {
    for (int first = 0, end = 1; first < count; first = end++) {
      int at = 4 * first;
      int components = colors ? 4 : 1;
      while (end < count
          && Arrays.equals(run, at, at + components, run, 4 * end, 4 * end + components)) {
        end++;
      }
      if (cover(x + first, x + end, y).isEmpty()) {
        continue;
      }
      float left = (float) area.x.start;
      float bottom = (float) area.y.start;
      if (colors) {
        rectangles.add(
            left,
            bottom,
            (float) area.x.end,
            (float) area.y.end,
            position(2),
            (float) run[at],
            (float) run[at + 1],
            (float) run[at + 2],
            (float) run[at + 3]);
      } else {
        addWithRasterColor(
            left,
            bottom,
            (float) area.x.end,
            (float) area.y.end,
            Range.unit((float) run[at + Role.DEPTH]));
      }
    }
  }

  /** The visible pixels of the window that some columns of a row cover. */
  private Stretch cover(int column, int end, int row) {
    area.x.set(0, 1, windowX(column), windowX(end));
    area.y.set(0, 1, windowY(row), windowY(row + 1));
    return target.clip(area);
  }

  private void addWithRasterColor(float left, float bottom, float right, float top, float depth) {
    Param color = RasterPositionParams.COLOR;
    rectangles.add(
        left,
        bottom,
        right,
        top,
        depth,
        values.getFloat(color, 0),
        values.getFloat(color, 1),
        values.getFloat(color, 2),
        values.getFloat(color, 3));
  }
}
