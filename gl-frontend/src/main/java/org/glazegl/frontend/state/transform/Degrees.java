package org.glazegl.frontend.state.transform;

/**
 * Trigonometry in degrees that is exact at right angles, so that a quarter turn keeps pixels
 * aligned.
 */
public final class Degrees {
  private Degrees() {}

  /** Correct to a float's precision, by the series about the nearest multiple of 180 degrees. */
  public static float sine(double degrees) {
    double halfTurns = Math.rint(degrees / 180);
    double x = (degrees - halfTurns * 180) * (Math.PI / 180);
    double xx = x * x;
    double tail = 1.0 / 362880 + xx * (-1.0 / 39916800 + xx * (1.0 / 6227020800L));
    double sine = x * (1 + xx * (-1.0 / 6 + xx * (1.0 / 120 + xx * (-1.0 / 5040 + xx * tail))));
    return (float) (((long) halfTurns & 1) == 0 ? sine : 0 - sine);
  }
}
