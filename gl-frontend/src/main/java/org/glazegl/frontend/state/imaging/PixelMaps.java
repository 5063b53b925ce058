package org.glazegl.frontend.state.imaging;

import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_A_TO_A;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_I_TO_A;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_I_TO_I;
import static org.lwjgl.opengl.GL11.GL_PIXEL_MAP_S_TO_S;

import org.glazegl.frontend.state.core.Values;

/** The ten look-up tables of glPixelMap, each known by its GL name. */
public final class PixelMaps {
  public static final int MAX_SIZE = 256;
  static final int COUNT = 10;

  private final double[] entries = new double[COUNT * MAX_SIZE];
  private final Values values;

  PixelMaps(Values values) {
    this.values = values;
  }

  public static boolean isMap(int map) {
    return map >= GL_PIXEL_MAP_I_TO_I && map <= GL_PIXEL_MAP_A_TO_A;
  }

  /** Whether the map is entered by an index, so that its size must be a power of two. */
  public static boolean takesIndex(int map) {
    return map <= GL_PIXEL_MAP_I_TO_A;
  }

  /** Whether the entries are indices rather than colour components. */
  public static boolean givesIndex(int map) {
    return map <= GL_PIXEL_MAP_S_TO_S;
  }

  public int size(int map) {
    return values.get(TransferParams.MAP_SIZE, map - GL_PIXEL_MAP_I_TO_I);
  }

  public void resize(int map, int size) {
    values.set(TransferParams.MAP_SIZE, map - GL_PIXEL_MAP_I_TO_I, size);
  }

  public double get(int map, int index) {
    return entries[(map - GL_PIXEL_MAP_I_TO_I) * MAX_SIZE + index];
  }

  public void set(int map, int index, double value) {
    entries[(map - GL_PIXEL_MAP_I_TO_I) * MAX_SIZE + index] = value;
  }

  double lookUpIndex(int map, double index) {
    return get(map, (int) ((long) Math.floor(index) & (size(map) - 1)));
  }

  double lookUpColor(int map, double component) {
    return get(map, slot(component, size(map)));
  }

  /** The entry of a table that a colour component selects. */
  static int slot(double component, int size) {
    return component > 0 ? (int) (Math.min(component, 1) * (size - 1) + 0.5) : 0;
  }
}
