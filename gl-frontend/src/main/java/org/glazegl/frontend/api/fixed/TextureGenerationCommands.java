package org.glazegl.frontend.api.fixed;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_EYE_LINEAR;
import static org.lwjgl.opengl.GL11.GL_EYE_PLANE;
import static org.lwjgl.opengl.GL11.GL_OBJECT_LINEAR;
import static org.lwjgl.opengl.GL11.GL_OBJECT_PLANE;
import static org.lwjgl.opengl.GL11.GL_Q;
import static org.lwjgl.opengl.GL11.GL_S;
import static org.lwjgl.opengl.GL11.GL_SPHERE_MAP;
import static org.lwjgl.opengl.GL11.GL_T;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_GEN_MODE;
import static org.lwjgl.opengl.GL13.GL_NORMAL_MAP;
import static org.lwjgl.opengl.GL13.GL_REFLECTION_MAP;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.fixed.TextureGenerationParams;
import org.jspecify.annotations.Nullable;

/** glTexGen and its getters. */
final class TextureGenerationCommands {
  private TextureGenerationCommands() {}

  @Command(since = GL_1_0, name = "glTexGen{i,f,d}", legacy = true, components = 1)
  static void texGen(Context gl, int coord, int pname, int param) {
    if (row(gl, coord, pname) == null) {
      return;
    }
    boolean accepted =
        switch (param) {
          case GL_OBJECT_LINEAR, GL_EYE_LINEAR -> true;
          case GL_REFLECTION_MAP, GL_NORMAL_MAP -> coord != GL_Q;
          case GL_SPHERE_MAP -> coord == GL_S || coord == GL_T;
          default -> false;
        };
    if (pname != GL_TEXTURE_GEN_MODE) {
      gl.errors.invalidEnum("pname", pname);
    } else if (!accepted) {
      gl.errors.invalidEnum("param", param);
    } else {
      gl.values.set(TextureGenerationParams.mode(coord - GL_S), gl.activeTextureUnit(), param);
    }
  }

  @Command(since = GL_1_0, name = "glTexGen{i,f,d}v", legacy = true)
  static void texGenVector(
      Context gl,
      @Suffix Scalar type,
      int coord,
      int pname,
      @Reads("valueCount(pname) * type.bytes") long params) {
    Param row = row(gl, coord, pname);
    if (row == null) {
      return;
    }
    if (params == 0) {
      gl.errors.nullPointer("params");
    } else if (pname == GL_EYE_PLANE) {
      gl.fixed.transforms.storeEyePlane(type, params, gl.values, row, gl.activeTextureUnit());
    } else if (pname == GL_OBJECT_PLANE) {
      gl.values.load(row, gl.activeTextureUnit(), type, params);
    } else {
      texGen(gl, coord, pname, type.readInt(params, 0));
    }
  }

  static int valueCount(int pname) {
    return pname == GL_EYE_PLANE || pname == GL_OBJECT_PLANE ? 4 : 1;
  }

  @Command(since = GL_1_0, name = "glGetTexGen{i,f,d}v", legacy = true)
  static void getTexGen(Context gl, @Suffix Scalar type, int coord, int pname, long params) {
    Param row = row(gl, coord, pname);
    if (row != null && gl.errors.given("params", params)) {
      gl.values.store(row, gl.activeTextureUnit(), type, params);
    }
  }

  private static @Nullable Param row(Context gl, int coord, int pname) {
    if (gl.activeTextureUnit() >= Capacity.FIXED_TEXTURE_UNITS) {
      gl.errors.invalidOperation(
          "the active texture unit", gl.activeTextureUnit(), "has no texture coordinates");
      return null;
    }
    if (coord < GL_S || coord > GL_Q) {
      gl.errors.invalidEnum("coord", coord);
      return null;
    }
    return switch (pname) {
      case GL_TEXTURE_GEN_MODE -> TextureGenerationParams.mode(coord - GL_S);
      case GL_OBJECT_PLANE -> TextureGenerationParams.objectPlane(coord - GL_S);
      case GL_EYE_PLANE -> TextureGenerationParams.eyePlane(coord - GL_S);
      default -> {
        gl.errors.invalidEnum("pname", pname);
        yield null;
      }
    };
  }
}
