package org.glazegl.frontend.state.fixed;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.transform.Degrees;
import org.glazegl.frontend.state.transform.Vector3;

/**
 * What follows from each light's parameters: its kind, and the vectors of the lighting equation.
 */
public final class Lights {
  private final Values values;

  Lights(Values values) {
    this.values = values;
  }

  public boolean isPositional(int light) {
    return values.getFloat(LightingParams.POSITION, 4 * light + 3) != 0;
  }

  public boolean isSpot(int light) {
    return values.getFloat(LightingParams.SPOT_CUTOFF, light) != LightingParams.NO_SPOT;
  }

  public boolean isAttenuated(int light) {
    return isPositional(light)
        && (values.getFloat(LightingParams.CONSTANT_ATTENUATION, light) != 1
            || values.getFloat(LightingParams.LINEAR_ATTENUATION, light) != 0
            || values.getFloat(LightingParams.QUADRATIC_ATTENUATION, light) != 0);
  }

  public boolean hasSpecular(int light) {
    return values.getFloat(LightingParams.SPECULAR, 4 * light) != 0
        || values.getFloat(LightingParams.SPECULAR, 4 * light + 1) != 0
        || values.getFloat(LightingParams.SPECULAR, 4 * light + 2) != 0;
  }

  public float cosineOfCutoff(int light) {
    return Degrees.sine(values.getFloat(LightingParams.SPOT_CUTOFF, light) + 90.0);
  }

  /** Where a positional light is, or the unit vector towards a directional one. */
  public Vector3 place(int light, Vector3 result) {
    result.set(values, LightingParams.POSITION, light);
    return isPositional(light)
        ? result.scale(1 / values.getFloat(LightingParams.POSITION, 4 * light + 3))
        : result.normalize();
  }

  /** The unit vector half-way between the light's direction and a viewer at infinity. */
  public Vector3 halfVector(int light, Vector3 result) {
    return result.set(values, LightingParams.POSITION, light).normalize().add(0, 0, 1).normalize();
  }

  public Vector3 spotAxis(int light, Vector3 result) {
    return result.set(values, LightingParams.SPOT_DIRECTION, light).normalize();
  }

  /** The ambient light that is the same everywhere: the scene's and that of the plain lights. */
  public Vector3 evenAmbient(Vector3 result) {
    result.set(values, LightingParams.MODEL_AMBIENT, 0);
    for (int light = 0; light < Capacity.LIGHTS; light++) {
      if (values.on(LightingParams.LIGHT, light) && !isSpot(light) && !isAttenuated(light)) {
        result.add(
            values.getFloat(LightingParams.AMBIENT, 4 * light),
            values.getFloat(LightingParams.AMBIENT, 4 * light + 1),
            values.getFloat(LightingParams.AMBIENT, 4 * light + 2));
      }
    }
    return result;
  }
}
