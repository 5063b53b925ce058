package org.glazegl.frontend.api.fixed;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_ADD;
import static org.lwjgl.opengl.GL11.GL_ALPHA_SCALE;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_DECAL;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_MODULATE;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_REPLACE;
import static org.lwjgl.opengl.GL11.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL11.GL_SRC_COLOR;
import static org.lwjgl.opengl.GL11.GL_TEXTURE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV_COLOR;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_ENV_MODE;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL11.GL_ZERO;
import static org.lwjgl.opengl.GL13.GL_ADD_SIGNED;
import static org.lwjgl.opengl.GL13.GL_COMBINE;
import static org.lwjgl.opengl.GL13.GL_COMBINE_ALPHA;
import static org.lwjgl.opengl.GL13.GL_COMBINE_RGB;
import static org.lwjgl.opengl.GL13.GL_CONSTANT;
import static org.lwjgl.opengl.GL13.GL_DOT3_RGB;
import static org.lwjgl.opengl.GL13.GL_DOT3_RGBA;
import static org.lwjgl.opengl.GL13.GL_INTERPOLATE;
import static org.lwjgl.opengl.GL13.GL_OPERAND0_ALPHA;
import static org.lwjgl.opengl.GL13.GL_OPERAND0_RGB;
import static org.lwjgl.opengl.GL13.GL_PREVIOUS;
import static org.lwjgl.opengl.GL13.GL_PRIMARY_COLOR;
import static org.lwjgl.opengl.GL13.GL_RGB_SCALE;
import static org.lwjgl.opengl.GL13.GL_SUBTRACT;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_FILTER_CONTROL;
import static org.lwjgl.opengl.GL14.GL_TEXTURE_LOD_BIAS;
import static org.lwjgl.opengl.GL15.GL_SRC0_ALPHA;
import static org.lwjgl.opengl.GL15.GL_SRC0_RGB;
import static org.lwjgl.opengl.GL20.GL_COORD_REPLACE;
import static org.lwjgl.opengl.GL20.GL_POINT_SPRITE;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.api.core.ColorQueries;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.fixed.CombinerNames;
import org.glazegl.frontend.state.fixed.TextureEnvironmentParams;
import org.glazegl.frontend.state.raster.RasterParams;
import org.jspecify.annotations.Nullable;

/** glTexEnv and its getters, with the crossbar and the combiners of ATI and NVIDIA. */
final class TextureEnvironmentCommands {
  private TextureEnvironmentCommands() {}

  @Command(since = GL_1_0, name = "glTexEnv{f,i}", legacy = true, components = 1)
  static void texEnv(Context gl, int target, int pname, float param) {
    Param row = row(gl, target, pname);
    if (row == null || !accepts(gl, pname, param) || !hasInstance(gl, row)) {
      return;
    }
    if (row.kind().isFloat()) {
      gl.values.setFloat(row, index(gl, row, pname), param);
    } else {
      gl.values.set(row, index(gl, row, pname), (int) param);
    }
  }

  @Command(since = GL_1_0, name = "glTexEnv{f,i}v", legacy = true)
  static void texEnvVector(
      Context gl,
      @Suffix Scalar type,
      int target,
      int pname,
      @Reads("valueBytes(pname)") long params) {
    if (params == 0) {
      gl.errors.nullPointer("params");
    } else if (target != GL_TEXTURE_ENV || pname != GL_TEXTURE_ENV_COLOR) {
      texEnv(gl, target, pname, (float) type.read(params, 0));
    } else if (hasInstance(gl, TextureEnvironmentParams.COLOR)) {
      gl.values.load(TextureEnvironmentParams.COLOR, gl.activeTextureUnit(), type, params);
    }
  }

  static int valueBytes(int pname) {
    return pname == GL_TEXTURE_ENV_COLOR ? 16 : 4;
  }

  @Command(since = GL_1_0, name = "glGetTexEnv{f,i}v", legacy = true)
  static void getTexEnv(Context gl, @Suffix Scalar type, int target, int pname, long params) {
    Param row = row(gl, target, pname);
    if (row == null || !hasInstance(gl, row)) {
      return;
    }
    if (params == 0) {
      gl.errors.nullPointer("params");
    } else if (pname == GL_TEXTURE_ENV_COLOR) {
      ColorQueries.store(gl, row, gl.activeTextureUnit(), type, params);
    } else if (row.kind().isFloat()) {
      gl.values.store(row, gl.activeTextureUnit(), type, params);
    } else {
      type.writeInt(params, 0, gl.values.get(row, index(gl, row, pname)));
    }
  }

  /**
   * Programs that use shaders set environments on every image unit, and GL allows it although only
   * the first few have one. Sprite coordinates, on the other hand, are an error past those.
   */
  private static boolean hasInstance(Context gl, Param row) {
    int unit = gl.activeTextureUnit();
    return unit < row.instances()
        || (row.kind() == Param.Kind.BOOLEAN
            && gl.errors.invalidOperation(
                "the active texture unit", unit, "has no texture coordinates"));
  }

  /** The names of the four sources or operands of a kind differ in their last two bits. */
  private static int index(Context gl, Param row, int pname) {
    return gl.activeTextureUnit() * row.count() + (row.count() > 1 ? pname & 3 : 0);
  }

  private static @Nullable Param row(Context gl, int target, int pname) {
    if (target != GL_TEXTURE_ENV
        && target != GL_TEXTURE_FILTER_CONTROL
        && target != GL_POINT_SPRITE) {
      gl.errors.invalidEnum("target", target);
      return null;
    }
    Param row =
        switch (target) {
          case GL_TEXTURE_FILTER_CONTROL ->
              pname == GL_TEXTURE_LOD_BIAS ? TextureEnvironmentParams.LOD_BIAS : null;
          case GL_POINT_SPRITE -> pname == GL_COORD_REPLACE ? RasterParams.COORD_REPLACE : null;
          default -> environmentRow(pname);
        };
    if (row == null) {
      gl.errors.invalidEnum("pname", pname);
    }
    return row;
  }

  private static @Nullable Param environmentRow(int pname) {
    return switch (pname) {
      case GL_TEXTURE_ENV_MODE -> TextureEnvironmentParams.MODE;
      case GL_TEXTURE_ENV_COLOR -> TextureEnvironmentParams.COLOR;
      case GL_COMBINE_RGB -> TextureEnvironmentParams.COMBINE_RGB;
      case GL_COMBINE_ALPHA -> TextureEnvironmentParams.COMBINE_ALPHA;
      case GL_RGB_SCALE -> TextureEnvironmentParams.RGB_SCALE;
      case GL_ALPHA_SCALE -> TextureEnvironmentParams.ALPHA_SCALE;
      default ->
          switch (pname & ~3) {
            case GL_SRC0_RGB -> TextureEnvironmentParams.SOURCE_RGB;
            case GL_SRC0_ALPHA -> TextureEnvironmentParams.SOURCE_ALPHA;
            case GL_OPERAND0_RGB -> TextureEnvironmentParams.OPERAND_RGB;
            case GL_OPERAND0_ALPHA -> TextureEnvironmentParams.OPERAND_ALPHA;
            default -> null;
          };
    };
  }

  private static boolean accepts(Context gl, int pname, float param) {
    int choice = (int) param;
    return switch (pname) {
      case GL_TEXTURE_ENV_COLOR -> gl.errors.invalidEnum("pname", pname);
      case GL_TEXTURE_LOD_BIAS -> true;
      case GL_COORD_REPLACE ->
          choice == GL_TRUE
              || choice == GL_FALSE
              || gl.errors.invalidValue("param", param, "is not a boolean");
      case GL_RGB_SCALE, GL_ALPHA_SCALE ->
          param == 1
              || param == 2
              || param == 4
              || gl.errors.invalidValue("param", param, "is not 1, 2 or 4");
      default -> isChoice(pname, choice) || gl.errors.invalidEnum("param", choice);
    };
  }

  private static boolean isChoice(int pname, int choice) {
    return switch (pname) {
      case GL_TEXTURE_ENV_MODE ->
          switch (choice) {
            case GL_REPLACE,
                GL_MODULATE,
                GL_DECAL,
                GL_BLEND,
                GL_ADD,
                GL_COMBINE,
                CombinerNames.COMBINE4_NV ->
                true;
            default -> false;
          };
      case GL_COMBINE_RGB, GL_COMBINE_ALPHA ->
          switch (choice) {
            case GL_REPLACE,
                GL_MODULATE,
                GL_ADD,
                GL_ADD_SIGNED,
                GL_INTERPOLATE,
                GL_SUBTRACT,
                CombinerNames.MODULATE_ADD_ATI,
                CombinerNames.MODULATE_SIGNED_ADD_ATI,
                CombinerNames.MODULATE_SUBTRACT_ATI ->
                true;
            case GL_DOT3_RGB,
                GL_DOT3_RGBA,
                CombinerNames.DOT3_RGB_EXT,
                CombinerNames.DOT3_RGBA_EXT ->
                pname == GL_COMBINE_RGB;
            default -> false;
          };
      default ->
          switch (pname & ~3) {
            case GL_OPERAND0_RGB -> choice >= GL_SRC_COLOR && choice <= GL_ONE_MINUS_SRC_ALPHA;
            case GL_OPERAND0_ALPHA -> choice == GL_SRC_ALPHA || choice == GL_ONE_MINUS_SRC_ALPHA;
            default -> isSource(choice);
          };
    };
  }

  private static boolean isSource(int source) {
    return switch (source) {
      case GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_ZERO, GL_ONE -> true;
      default -> source >= GL_TEXTURE0 && source < GL_TEXTURE0 + Capacity.FIXED_TEXTURE_UNITS;
    };
  }
}
