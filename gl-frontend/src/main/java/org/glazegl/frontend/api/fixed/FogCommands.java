package org.glazegl.frontend.api.fixed;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_EXP;
import static org.lwjgl.opengl.GL11.GL_EXP2;
import static org.lwjgl.opengl.GL11.GL_EYE_PLANE;
import static org.lwjgl.opengl.GL11.GL_FOG_COLOR;
import static org.lwjgl.opengl.GL11.GL_FOG_DENSITY;
import static org.lwjgl.opengl.GL11.GL_FOG_END;
import static org.lwjgl.opengl.GL11.GL_FOG_INDEX;
import static org.lwjgl.opengl.GL11.GL_FOG_MODE;
import static org.lwjgl.opengl.GL11.GL_FOG_START;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL14.GL_FRAGMENT_DEPTH;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD;
import static org.lwjgl.opengl.GL15.GL_FOG_COORD_SRC;
import static org.lwjgl.opengl.NVFogDistance.GL_EYE_PLANE_ABSOLUTE_NV;
import static org.lwjgl.opengl.NVFogDistance.GL_EYE_RADIAL_NV;
import static org.lwjgl.opengl.NVFogDistance.GL_FOG_DISTANCE_MODE_NV;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.fixed.FogParams;

/** glFog. */
final class FogCommands {
  private FogCommands() {}

  @Command(since = GL_1_0, name = "glFog{f,i}", legacy = true, components = 1)
  static void fog(Context gl, int pname, float param) {
    int choice = (int) param;
    switch (pname) {
      case GL_FOG_MODE ->
          choose(
              gl,
              FogParams.MODE,
              choice,
              choice == GL_LINEAR || choice == GL_EXP || choice == GL_EXP2);
      case GL_FOG_COORD_SRC ->
          choose(
              gl,
              FogParams.COORD_SOURCE,
              choice,
              choice == GL_FOG_COORD || choice == GL_FRAGMENT_DEPTH);
      case GL_FOG_DISTANCE_MODE_NV ->
          choose(
              gl,
              FogParams.DISTANCE_MODE,
              choice,
              choice == GL_EYE_RADIAL_NV
                  || choice == GL_EYE_PLANE
                  || choice == GL_EYE_PLANE_ABSOLUTE_NV);
      case GL_FOG_DENSITY -> {
        if (param < 0) {
          gl.errors.negative("param", param);
        } else {
          gl.values.setFloat(FogParams.DENSITY, param);
        }
      }
      case GL_FOG_START -> gl.values.setFloat(FogParams.START, param);
      case GL_FOG_END -> gl.values.setFloat(FogParams.END, param);
      case GL_FOG_INDEX -> gl.values.setFloat(FogParams.INDEX, param);
      default -> gl.errors.invalidEnum("pname", pname);
    }
  }

  @Command(since = GL_1_0, name = "glFog{f,i}v", legacy = true)
  static void fogVector(
      Context gl, @Suffix Scalar type, int pname, @Reads("fogBytes(pname)") long params) {
    if (params == 0) {
      gl.errors.nullPointer("params");
    } else if (pname == GL_FOG_COLOR) {
      gl.values.load(FogParams.COLOR, 0, type, params);
    } else {
      fog(gl, pname, (float) type.read(params, 0));
    }
  }

  static int fogBytes(int pname) {
    return pname == GL_FOG_COLOR ? 16 : 4;
  }

  private static void choose(Context gl, Param row, int choice, boolean accepted) {
    if (accepted) {
      gl.values.set(row, choice);
    } else {
      gl.errors.invalidEnum("param", choice);
    }
  }
}
