package org.glazegl.frontend.draw.select;

import static org.lwjgl.opengl.GL12.GL_SINGLE_COLOR;

import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.fixed.FixedState;
import org.glazegl.frontend.state.fixed.LightingParams;
import org.glazegl.frontend.state.transform.Vector3;
import org.glazegl.frontend.state.vertex.Slot;
import org.glazegl.shader.variant.ReportedVertex;

/** The lighting equation for one vertex. */
final class HostLighting {
  private final FixedState state;
  private final Values values;
  private final HostAttributes attributes;
  private final Vector3 toLight = new Vector3();
  private final Vector3 scratch = new Vector3();
  private final float[] highlight = new float[3];

  HostLighting(FixedState state, HostAttributes attributes) {
    this.state = state;
    this.attributes = attributes;
    values = state.values;
  }

  void light(float[] eye, Vector3 normal, float[] shaded) {
    if (values.on(LightingParams.TWO_SIDE)) {
      lightFace(1, eye, normal, shaded, ReportedVertex.BACK_COLOR);
    }
    lightFace(0, eye, normal, shaded, ReportedVertex.COLOR);
    if (!values.on(LightingParams.TWO_SIDE)) {
      System.arraycopy(shaded, ReportedVertex.COLOR, shaded, ReportedVertex.BACK_COLOR, 4);
    }
  }

  /** Also overwrites the secondary colour, of which only the front face's is ever reported. */
  private void lightFace(int face, float[] eye, Vector3 normal, float[] shaded, int color) {
    float side = face == 0 ? 1 : -1;
    for (int i = 0; i < 3; i++) {
      shaded[color + i] =
          material(Slot.EMISSION + face, i)
              + material(Slot.AMBIENT + face, i) * values.getFloat(LightingParams.MODEL_AMBIENT, i);
      highlight[i] = 0;
    }
    for (int lights = values.mask(LightingParams.LIGHT); lights != 0; lights &= lights - 1) {
      int light = Integer.numberOfTrailingZeros(lights);
      float strength = aim(light, eye) * cone(light);
      float facing = Math.max(side * normal.dot(toLight), 0);
      float gloss =
          facing == 0
              ? 0
              : (float)
                  Math.pow(
                      Math.max(side * normal.dot(halfVector(eye)), 0),
                      material(Slot.SHININESS + face, 0));
      for (int i = 0; i < 3; i++) {
        shaded[color + i] +=
            strength
                * (product(LightingParams.AMBIENT, light, Slot.AMBIENT + face, i)
                    + facing * product(LightingParams.DIFFUSE, light, Slot.DIFFUSE + face, i));
        highlight[i] +=
            strength * gloss * product(LightingParams.SPECULAR, light, Slot.SPECULAR + face, i);
      }
    }
    boolean separate = values.get(LightingParams.COLOR_CONTROL) != GL_SINGLE_COLOR;
    for (int i = 0; i < 3; i++) {
      shaded[color + i] += separate ? 0 : highlight[i];
      shaded[ReportedVertex.SECONDARY_COLOR + i] = separate ? highlight[i] : 0;
    }
    shaded[color + 3] = material(Slot.DIFFUSE + face, 3);
    shaded[ReportedVertex.SECONDARY_COLOR + 3] = 1;
  }

  /** Points {@link #toLight} at a light, and returns the attenuation. */
  private float aim(int light, float[] eye) {
    state.lights.place(light, toLight);
    if (!state.lights.isPositional(light)) {
      return 1;
    }
    float range = toLight.scale(eye[3]).add(-eye[0], -eye[1], -eye[2]).length() / eye[3];
    toLight.normalize();
    if (!state.lights.isAttenuated(light)) {
      return 1;
    }
    float growth =
        values.getFloat(LightingParams.LINEAR_ATTENUATION, light)
            + values.getFloat(LightingParams.QUADRATIC_ATTENUATION, light) * range;
    return 1 / (values.getFloat(LightingParams.CONSTANT_ATTENUATION, light) + growth * range);
  }

  private float cone(int light) {
    if (!state.lights.isSpot(light)) {
      return 1;
    }
    float along = -toLight.dot(state.lights.spotAxis(light, scratch));
    return along < state.lights.cosineOfCutoff(light)
        ? 0
        : (float) Math.pow(along, values.getFloat(LightingParams.SPOT_EXPONENT, light));
  }

  private Vector3 halfVector(float[] eye) {
    if (values.on(LightingParams.LOCAL_VIEWER)) {
      scratch.set(-eye[0], -eye[1], -eye[2]).normalize();
    } else {
      scratch.set(0, 0, 1);
    }
    return scratch.add(toLight, 1).normalize();
  }

  private float product(Param lightColor, int light, int slot, int component) {
    return values.getFloat(lightColor, 4 * light + component) * material(slot, component);
  }

  private float material(int slot, int component) {
    return attributes.get(state.materials.source(slot), component);
  }
}
