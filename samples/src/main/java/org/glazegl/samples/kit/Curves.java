package org.glazegl.samples.kit;

import org.lwjgl.stb.STBPerlin;

/** The shaping and noise functions that generated assets are made of. */
public final class Curves {
  public static final float TAU = (float) (2 * Math.PI);

  private Curves() {}

  public static float sin(float angle) {
    return (float) Math.sin(angle);
  }

  public static float cos(float angle) {
    return (float) Math.cos(angle);
  }

  public static float saturate(float value) {
    return Math.max(0, Math.min(1, value));
  }

  /** Eases from 0 at one edge to 1 at the other; the edges may come in either order. */
  public static float smoothStep(float zeroAt, float oneAt, float value) {
    float x = saturate((value - zeroAt) / (oneAt - zeroAt));
    return x * x * (3 - 2 * x);
  }

  /**
   * Fractal noise, from about -1 to 1, that repeats when a coordinate grows by 1.
   *
   * @param cells the coarsest octave's features a period: a power of two
   */
  public static float noise(float s, float t, int cells, int octaves) {
    float sum = 0;
    for (int octave = 0; octave < octaves; octave++) {
      int period = cells << octave;
      float value =
          STBPerlin.stb_perlin_noise3(s * period, t * period, octave + 0.37f, period, period, 0);
      sum += value / (1 << octave);
    }
    return sum;
  }

  /** One channel (0 to 2) of a bright colour on a wheel that turns once as the hue grows by 1. */
  public static float rainbow(float hue, int channel) {
    return 0.58f + 0.42f * cos(TAU * (hue - channel / 3f));
  }
}
