package org.glazegl.frontend.state.imaging;

import static org.glazegl.frontend.state.core.Param.Kind.BOOLEAN;
import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.Kind.NORMALIZED;
import static org.lwjgl.opengl.ARBImaging.GL_COLOR_TABLE;
import static org.lwjgl.opengl.ARBImaging.GL_CONVOLUTION_1D;
import static org.lwjgl.opengl.ARBImaging.GL_HISTOGRAM;
import static org.lwjgl.opengl.ARBImaging.GL_MINMAX;
import static org.lwjgl.opengl.ARBImaging.GL_POST_COLOR_MATRIX_RED_SCALE;
import static org.lwjgl.opengl.ARBImaging.GL_POST_CONVOLUTION_RED_SCALE;
import static org.lwjgl.opengl.ARBImaging.GL_REDUCE;
import static org.lwjgl.opengl.GL11.GL_ALPHA_BIAS;
import static org.lwjgl.opengl.GL11.GL_ALPHA_SCALE;
import static org.lwjgl.opengl.GL11.GL_BLUE_BIAS;
import static org.lwjgl.opengl.GL11.GL_BLUE_SCALE;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BIAS;
import static org.lwjgl.opengl.GL11.GL_DEPTH_SCALE;
import static org.lwjgl.opengl.GL11.GL_GREEN_BIAS;
import static org.lwjgl.opengl.GL11.GL_GREEN_SCALE;
import static org.lwjgl.opengl.GL11.GL_INDEX_OFFSET;
import static org.lwjgl.opengl.GL11.GL_INDEX_SHIFT;
import static org.lwjgl.opengl.GL11.GL_MAP_COLOR;
import static org.lwjgl.opengl.GL11.GL_MAP_STENCIL;
import static org.lwjgl.opengl.GL11.GL_MAX_PIXEL_MAP_TABLE;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_I_TO_I_SIZE;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MODE_BIT;
import static org.lwjgl.opengl.GL11.GL_RED_BIAS;
import static org.lwjgl.opengl.GL11.GL_RED_SCALE;
import static org.lwjgl.opengl.GL11.GL_ZOOM_X;
import static org.lwjgl.opengl.GL11.GL_ZOOM_Y;

import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.StateTable;
import org.glazegl.frontend.state.core.Values;
import org.jspecify.annotations.Nullable;

/** The pixel transfer modes, the switches and parameters of the imaging subset, and the zoom. */
public final class TransferParams {
  /** A scale and a bias for each of red, green, blue and alpha. */
  public static final class ScaleBias {
    private final Param[] scales = new Param[4];
    private final Param[] biases = new Param[4];

    private ScaleBias(int... scalesThenBiases) {
      for (int i = 0; i < 4; i++) {
        scales[i] = mode(scalesThenBiases[i], FLOAT).initially(1);
        biases[i] = mode(scalesThenBiases[4 + i], FLOAT).initially(0);
      }
    }

    boolean changes(Values values) {
      for (int i = 0; i < 4; i++) {
        if (values.getFloat(scales[i]) != 1 || values.getFloat(biases[i]) != 0) {
          return true;
        }
      }
      return false;
    }

    void apply(Values values, double[] run, int count) {
      for (int component = 0; component < 4; component++) {
        double scale = values.getFloat(scales[component]);
        double bias = values.getFloat(biases[component]);
        for (int i = component; i < 4 * count; i += 4) {
          run[i] = run[i] * scale + bias;
        }
      }
    }
  }

  // The rows that glPixelTransfer sets run from here to DEPTH_BIAS.
  public static final Param MAP_COLOR = mode(GL_MAP_COLOR, BOOLEAN).initially(0);
  public static final Param MAP_STENCIL = mode(GL_MAP_STENCIL, BOOLEAN).initially(0);
  public static final Param INDEX_SHIFT = mode(GL_INDEX_SHIFT, INT).initially(0);
  public static final Param INDEX_OFFSET = mode(GL_INDEX_OFFSET, INT).initially(0);
  static final ScaleBias COLOR =
      new ScaleBias(
          GL_RED_SCALE,
          GL_GREEN_SCALE,
          GL_BLUE_SCALE,
          GL_ALPHA_SCALE,
          GL_RED_BIAS,
          GL_GREEN_BIAS,
          GL_BLUE_BIAS,
          GL_ALPHA_BIAS);
  static final ScaleBias POST_CONVOLUTION = consecutive(GL_POST_CONVOLUTION_RED_SCALE);
  static final ScaleBias POST_COLOR_MATRIX = consecutive(GL_POST_COLOR_MATRIX_RED_SCALE);
  public static final Param DEPTH_SCALE = mode(GL_DEPTH_SCALE, FLOAT).initially(1);
  public static final Param DEPTH_BIAS = mode(GL_DEPTH_BIAS, FLOAT).initially(0);

  public static final Param ZOOM_X = mode(GL_ZOOM_X, FLOAT).initially(1);
  public static final Param ZOOM_Y = mode(GL_ZOOM_Y, FLOAT).initially(1);

  public static final Param MAX_PIXEL_MAP_TABLE =
      Param.row(GL_MAX_PIXEL_MAP_TABLE, INT).legacy().initially(PixelMaps.MAX_SIZE);

  /** The sizes of the ten maps, in the order of their names. */
  static final Param MAP_SIZE =
      Param.row(GL_PIXEL_MAP_I_TO_I_SIZE, INT)
          .legacy()
          .each(Param.Scope.CONSECUTIVE, PixelMaps.COUNT)
          .initially(1);

  /** The three colour tables, in the order of their names. */
  public static final Param COLOR_TABLE =
      stage(GL_COLOR_TABLE).each(Param.Scope.CONSECUTIVE, 3).initially(0);

  public static final Param COLOR_TABLE_SCALE = ofThree(FLOAT).initially(1, 1, 1, 1);
  public static final Param COLOR_TABLE_BIAS = ofThree(FLOAT).initially(0, 0, 0, 0);

  /** The 1D, 2D and separable filters, in the order of their names. */
  public static final Param CONVOLUTION =
      stage(GL_CONVOLUTION_1D).each(Param.Scope.CONSECUTIVE, 3).initially(0);

  public static final Param FILTER_SCALE = ofThree(FLOAT).initially(1, 1, 1, 1);
  public static final Param FILTER_BIAS = ofThree(FLOAT).initially(0, 0, 0, 0);
  public static final Param BORDER_MODE = ofThree(INT).initially(GL_REDUCE);
  public static final Param BORDER_COLOR = ofThree(NORMALIZED).initially(0, 0, 0, 0);

  public static final Param HISTOGRAM = stage(GL_HISTOGRAM).initially(0);
  public static final Param MINMAX = stage(GL_MINMAX).initially(0);

  private TransferParams() {}

  /** The mode that glPixelTransfer knows by this name. */
  public static @Nullable Param named(int name) {
    Param param = StateTable.named(name);
    return param != null
            && param.offset() >= MAP_COLOR.offset()
            && param.offset() <= DEPTH_BIAS.offset()
        ? param
        : null;
  }

  private static Param.Row mode(int name, Param.Kind kind) {
    return Param.row(name, kind).legacy().saved(GL_PIXEL_MODE_BIT);
  }

  private static Param.Row stage(int name) {
    return Param.capability(name, GL_PIXEL_MODE_BIT).legacy();
  }

  private static Param.Row ofThree(Param.Kind kind) {
    return mode(Param.UNNAMED, kind).each(Param.Scope.INDEXED, 3);
  }

  private static ScaleBias consecutive(int first) {
    return new ScaleBias(
        first, first + 1, first + 2, first + 3, first + 4, first + 5, first + 6, first + 7);
  }
}
