package org.glazegl.frontend.api.fixed;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_COLOR_INDEXES;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_LIGHT0;
import static org.lwjgl.opengl.GL11.GL_LIGHT_MODEL_AMBIENT;
import static org.lwjgl.opengl.GL11.GL_LIGHT_MODEL_LOCAL_VIEWER;
import static org.lwjgl.opengl.GL11.GL_LIGHT_MODEL_TWO_SIDE;
import static org.lwjgl.opengl.GL11.GL_POSITION;
import static org.lwjgl.opengl.GL11.GL_SHININESS;
import static org.lwjgl.opengl.GL11.GL_SPOT_CUTOFF;
import static org.lwjgl.opengl.GL11.GL_SPOT_DIRECTION;
import static org.lwjgl.opengl.GL11.GL_SPOT_EXPONENT;
import static org.lwjgl.opengl.GL12.GL_LIGHT_MODEL_COLOR_CONTROL;
import static org.lwjgl.opengl.GL12.GL_SEPARATE_SPECULAR_COLOR;
import static org.lwjgl.opengl.GL12.GL_SINGLE_COLOR;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.fixed.LightingParams;
import org.glazegl.frontend.state.fixed.Materials;
import org.glazegl.frontend.state.raster.RasterEnums;
import org.jspecify.annotations.Nullable;

/** Lights, the lighting model and materials. */
final class LightingCommands {
  private static final float MAX_EXPONENT = 128;

  private LightingCommands() {}

  @Command(since = GL_1_0, name = "glLight{f,i}", legacy = true, components = 1)
  static void light(Context gl, int light, int pname, float param) {
    Param row = lightRow(gl, light, pname);
    if (row == null) {
      return;
    }
    boolean inRange =
        switch (pname) {
          case GL_SPOT_EXPONENT -> param >= 0 && param <= MAX_EXPONENT;
          case GL_SPOT_CUTOFF -> (param >= 0 && param <= 90) || param == LightingParams.NO_SPOT;
          default -> param >= 0;
        };
    if (row.count() > 1) {
      gl.errors.invalidEnum("pname", pname);
    } else if (!inRange) {
      gl.errors.invalidValue("param", param, "is out of range");
    } else {
      gl.values.setFloat(row, light - GL_LIGHT0, param);
    }
  }

  @Command(since = GL_1_0, name = "glLight{f,i}v", legacy = true)
  static void lightVector(
      Context gl,
      @Suffix Scalar type,
      int light,
      int pname,
      @Reads("lightBytes(pname)") long params) {
    Param row = lightRow(gl, light, pname);
    if (row == null || !gl.errors.given("params", params)) {
      return;
    }
    if (row.count() == 1) {
      light(gl, light, pname, (float) type.read(params, 0));
    } else if (pname == GL_POSITION || pname == GL_SPOT_DIRECTION) {
      float x = (float) type.read(params, 0);
      float y = (float) type.read(params, 1);
      float z = (float) type.read(params, 2);
      float w = pname == GL_POSITION ? (float) type.read(params, 3) : 0;
      for (int i = 0; i < row.count(); i++) {
        gl.values.setFloat(
            row,
            (light - GL_LIGHT0) * row.count() + i,
            gl.fixed.transforms.modelview.times(i, x, y, z, w));
      }
    } else {
      gl.values.load(row, light - GL_LIGHT0, type, params);
    }
  }

  static int lightModelBytes(int pname) {
    return pname == GL_LIGHT_MODEL_AMBIENT ? 16 : 4;
  }

  static int lightBytes(int pname) {
    Param row = LightingParams.ofLight(pname);
    return row == null ? 0 : 4 * row.count();
  }

  @Command(since = GL_1_0, name = "glGetLight{f,i}v", legacy = true)
  static void getLight(Context gl, @Suffix Scalar type, int light, int pname, long params) {
    Param row = lightRow(gl, light, pname);
    if (row != null && gl.errors.given("params", params)) {
      gl.values.store(row, light - GL_LIGHT0, type, params);
    }
  }

  private static @Nullable Param lightRow(Context gl, int light, int pname) {
    if (light < GL_LIGHT0 || light >= GL_LIGHT0 + Capacity.LIGHTS) {
      gl.errors.invalidEnum("light", light);
      return null;
    }
    Param row = LightingParams.ofLight(pname);
    if (row == null) {
      gl.errors.invalidEnum("pname", pname);
    }
    return row;
  }

  @Command(since = GL_1_0, name = "glLightModel{f,i}", legacy = true, components = 1)
  static void lightModel(Context gl, int pname, float param) {
    switch (pname) {
      case GL_LIGHT_MODEL_LOCAL_VIEWER -> gl.values.set(LightingParams.LOCAL_VIEWER, param != 0);
      case GL_LIGHT_MODEL_TWO_SIDE -> gl.values.set(LightingParams.TWO_SIDE, param != 0);
      case GL_LIGHT_MODEL_COLOR_CONTROL -> {
        int control = (int) param;
        if (control == GL_SINGLE_COLOR || control == GL_SEPARATE_SPECULAR_COLOR) {
          gl.values.set(LightingParams.COLOR_CONTROL, control);
        } else {
          gl.errors.invalidEnum("param", control);
        }
      }
      default -> gl.errors.invalidEnum("pname", pname);
    }
  }

  @Command(since = GL_1_0, name = "glLightModel{f,i}v", legacy = true)
  static void lightModelVector(
      Context gl, @Suffix Scalar type, int pname, @Reads("lightModelBytes(pname)") long params) {
    if (!gl.errors.given("params", params)) {
      return;
    }
    if (pname == GL_LIGHT_MODEL_AMBIENT) {
      gl.values.load(LightingParams.MODEL_AMBIENT, 0, type, params);
    } else {
      lightModel(gl, pname, (float) type.read(params, 0));
    }
  }

  @Command(
      since = GL_1_0,
      name = "glMaterial{f,i}",
      legacy = true,
      vertexData = true,
      components = 1)
  static void material(Context gl, int face, int pname, float param) {
    if (!RasterEnums.isFace(face)) {
      gl.errors.invalidEnum("face", face);
    } else if (pname != GL_SHININESS) {
      gl.errors.invalidEnum("pname", pname);
    } else if (param < 0 || param > MAX_EXPONENT) {
      gl.errors.invalidValue("param", param, "is not between 0 and 128");
    } else {
      setMaterial(gl, Materials.slots(face, pname), param, 0, 0, 1);
    }
  }

  @Command(since = GL_1_0, name = "glMaterial{f,i}v", legacy = true, vertexData = true)
  static void materialVector(
      Context gl,
      @Suffix Scalar type,
      int face,
      int pname,
      @Reads("materialBytes(pname)") long params) {
    long slots = Materials.slots(face, pname);
    if (!RasterEnums.isFace(face)) {
      gl.errors.invalidEnum("face", face);
    } else if (slots == 0) {
      gl.errors.invalidEnum("pname", pname);
    } else if (params == 0) {
      gl.errors.nullPointer("params");
    } else if (pname == GL_SHININESS) {
      material(gl, face, pname, (float) type.read(params, 0));
    } else if (pname == GL_COLOR_INDEXES) {
      setMaterial(gl, slots, type.read(params, 0), type.read(params, 1), type.read(params, 2), 1);
    } else {
      setMaterial(
          gl,
          slots,
          type.readNormalized(params, 0),
          type.readNormalized(params, 1),
          type.readNormalized(params, 2),
          type.readNormalized(params, 3));
    }
  }

  static int materialBytes(int pname) {
    if (Materials.slots(GL_FRONT, pname) == 0) {
      return 0;
    }
    return pname == GL_SHININESS ? 4 : pname == GL_COLOR_INDEXES ? 12 : 16;
  }

  private static void setMaterial(Context gl, long slots, double x, double y, double z, double w) {
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      gl.immediate.attribute(
          Long.numberOfTrailingZeros(rest), (float) x, (float) y, (float) z, (float) w);
    }
  }

  @Command(since = GL_1_0, name = "glGetMaterial{f,i}v", legacy = true)
  static void getMaterial(Context gl, @Suffix Scalar type, int face, int pname, long params) {
    long slots = Materials.slots(face, pname);
    if (face != GL_FRONT && face != GL_BACK) {
      gl.errors.invalidEnum("face", face);
    } else if (Long.bitCount(slots) != 1) {
      gl.errors.invalidEnum("pname", pname);
    } else if (gl.errors.given("params", params)) {
      int count = materialBytes(pname) / 4;
      for (int i = 0; i < count; i++) {
        float value = gl.fixed.materials.get(Long.numberOfTrailingZeros(slots), i);
        if (count == 4) {
          type.writeNormalized(params, i, value);
        } else {
          type.write(params, i, value);
        }
      }
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glColorMaterial(Context gl, int face, int mode) {
    if (!RasterEnums.isFace(face)) {
      gl.errors.invalidEnum("face", face);
    } else if (materialBytes(mode) != 16) {
      gl.errors.invalidEnum("mode", mode);
    } else {
      gl.fixed.materials.settle();
      gl.values.set(LightingParams.COLOR_MATERIAL_FACE, face);
      gl.values.set(LightingParams.COLOR_MATERIAL_PARAMETER, mode);
    }
  }
}
