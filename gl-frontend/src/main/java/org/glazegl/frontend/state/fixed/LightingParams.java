package org.glazegl.frontend.state.fixed;

import static org.glazegl.frontend.state.core.Param.Kind.BOOLEAN;
import static org.glazegl.frontend.state.core.Param.Kind.CAPABILITY;
import static org.glazegl.frontend.state.core.Param.Kind.FLOAT;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.Kind.NORMALIZED;
import static org.glazegl.frontend.state.core.Param.capability;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.GL11.GL_AMBIENT;
import static org.lwjgl.opengl.GL11.GL_AMBIENT_AND_DIFFUSE;
import static org.lwjgl.opengl.GL11.GL_COLOR_MATERIAL;
import static org.lwjgl.opengl.GL11.GL_COLOR_MATERIAL_FACE;
import static org.lwjgl.opengl.GL11.GL_COLOR_MATERIAL_PARAMETER;
import static org.lwjgl.opengl.GL11.GL_CONSTANT_ATTENUATION;
import static org.lwjgl.opengl.GL11.GL_DIFFUSE;
import static org.lwjgl.opengl.GL11.GL_ENABLE_BIT;
import static org.lwjgl.opengl.GL11.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL11.GL_LIGHT0;
import static org.lwjgl.opengl.GL11.GL_LIGHTING;
import static org.lwjgl.opengl.GL11.GL_LIGHTING_BIT;
import static org.lwjgl.opengl.GL11.GL_LIGHT_MODEL_AMBIENT;
import static org.lwjgl.opengl.GL11.GL_LIGHT_MODEL_LOCAL_VIEWER;
import static org.lwjgl.opengl.GL11.GL_LIGHT_MODEL_TWO_SIDE;
import static org.lwjgl.opengl.GL11.GL_LINEAR_ATTENUATION;
import static org.lwjgl.opengl.GL11.GL_POSITION;
import static org.lwjgl.opengl.GL11.GL_QUADRATIC_ATTENUATION;
import static org.lwjgl.opengl.GL11.GL_SPECULAR;
import static org.lwjgl.opengl.GL11.GL_SPOT_CUTOFF;
import static org.lwjgl.opengl.GL11.GL_SPOT_DIRECTION;
import static org.lwjgl.opengl.GL11.GL_SPOT_EXPONENT;
import static org.lwjgl.opengl.GL12.GL_LIGHT_MODEL_COLOR_CONTROL;
import static org.lwjgl.opengl.GL12.GL_SINGLE_COLOR;

import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;
import org.jspecify.annotations.Nullable;

/** The lights and the lighting model. Positions and directions are in eye coordinates. */
public final class LightingParams {
  /** The cutoff of a light that shines all round. */
  public static final float NO_SPOT = 180;

  private static final long KEYED = Dirty.LIGHTS | Dirty.FIXED_VERTEX;

  public static final Param LIGHTING =
      capability(GL_LIGHTING, GL_LIGHTING_BIT)
          .legacy()
          .dirties(Dirty.FIXED_VERTEX | Dirty.FIXED_FRAGMENT | Dirty.VARIANT)
          .initially(0);
  public static final Param LIGHT =
      capability(GL_LIGHT0, GL_LIGHTING_BIT)
          .each(Param.Scope.CONSECUTIVE, Capacity.LIGHTS)
          .legacy()
          .dirties(KEYED)
          .initially(0);

  public static final Param COLOR_MATERIAL =
      model(GL_COLOR_MATERIAL, CAPABILITY, Dirty.FIXED_VERTEX | Dirty.MATERIAL)
          .saved(GL_ENABLE_BIT)
          .initially(0);
  public static final Param COLOR_MATERIAL_FACE =
      model(GL_COLOR_MATERIAL_FACE, INT, Dirty.FIXED_VERTEX | Dirty.MATERIAL)
          .initially(GL_FRONT_AND_BACK);
  public static final Param COLOR_MATERIAL_PARAMETER =
      model(GL_COLOR_MATERIAL_PARAMETER, INT, Dirty.FIXED_VERTEX | Dirty.MATERIAL)
          .initially(GL_AMBIENT_AND_DIFFUSE);

  public static final Param MODEL_AMBIENT =
      model(GL_LIGHT_MODEL_AMBIENT, NORMALIZED, Dirty.LIGHTS).initially(0.2, 0.2, 0.2, 1);
  public static final Param LOCAL_VIEWER =
      model(GL_LIGHT_MODEL_LOCAL_VIEWER, BOOLEAN, Dirty.FIXED_VERTEX).initially(0);
  public static final Param TWO_SIDE =
      model(GL_LIGHT_MODEL_TWO_SIDE, BOOLEAN, Dirty.FIXED_VERTEX | Dirty.VARIANT).initially(0);
  public static final Param COLOR_CONTROL =
      model(GL_LIGHT_MODEL_COLOR_CONTROL, INT, Dirty.FIXED_VERTEX | Dirty.FIXED_FRAGMENT)
          .initially(GL_SINGLE_COLOR);

  public static final Param AMBIENT = light(NORMALIZED, Dirty.LIGHTS).initially(0, 0, 0, 1);

  /** Light 0 starts white: see {@link FixedState}. */
  public static final Param DIFFUSE = light(NORMALIZED, Dirty.LIGHTS).initially(0, 0, 0, 1);

  public static final Param SPECULAR = light(NORMALIZED, KEYED).initially(0, 0, 0, 1);
  public static final Param POSITION = light(FLOAT, KEYED).initially(0, 0, 1, 0);
  public static final Param SPOT_DIRECTION = light(FLOAT, Dirty.LIGHTS).initially(0, 0, -1);
  public static final Param SPOT_EXPONENT = light(FLOAT, Dirty.LIGHTS).initially(0);
  public static final Param SPOT_CUTOFF = light(FLOAT, KEYED).initially(NO_SPOT);
  public static final Param CONSTANT_ATTENUATION = light(FLOAT, KEYED).initially(1);
  public static final Param LINEAR_ATTENUATION = light(FLOAT, KEYED).initially(0);
  public static final Param QUADRATIC_ATTENUATION = light(FLOAT, KEYED).initially(0);

  private LightingParams() {}

  /** The row that glLight means by a name, if any. */
  public static @Nullable Param ofLight(int pname) {
    return switch (pname) {
      case GL_AMBIENT -> AMBIENT;
      case GL_DIFFUSE -> DIFFUSE;
      case GL_SPECULAR -> SPECULAR;
      case GL_POSITION -> POSITION;
      case GL_SPOT_DIRECTION -> SPOT_DIRECTION;
      case GL_SPOT_EXPONENT -> SPOT_EXPONENT;
      case GL_SPOT_CUTOFF -> SPOT_CUTOFF;
      case GL_CONSTANT_ATTENUATION -> CONSTANT_ATTENUATION;
      case GL_LINEAR_ATTENUATION -> LINEAR_ATTENUATION;
      case GL_QUADRATIC_ATTENUATION -> QUADRATIC_ATTENUATION;
      default -> null;
    };
  }

  private static Param.Row model(int name, Param.Kind kind, long dirty) {
    return row(name, kind).legacy().saved(GL_LIGHTING_BIT).dirties(dirty);
  }

  private static Param.Row light(Param.Kind kind, long dirty) {
    return model(Param.UNNAMED, kind, dirty).each(Param.Scope.INDEXED, Capacity.LIGHTS);
  }
}
