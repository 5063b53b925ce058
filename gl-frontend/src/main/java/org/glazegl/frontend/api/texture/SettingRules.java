package org.glazegl.frontend.api.texture;

import static org.lwjgl.opengl.EXTTextureMirrorClamp.GL_MIRROR_CLAMP_EXT;
import static org.lwjgl.opengl.EXTTextureMirrorClamp.GL_MIRROR_CLAMP_TO_BORDER_EXT;
import static org.lwjgl.opengl.EXTTextureSRGBDecode.GL_DECODE_EXT;
import static org.lwjgl.opengl.EXTTextureSRGBDecode.GL_SKIP_DECODE_EXT;
import static org.lwjgl.opengl.GL11.GL_ALPHA;
import static org.lwjgl.opengl.GL11.GL_ALWAYS;
import static org.lwjgl.opengl.GL11.GL_CLAMP;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_INTENSITY;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_NEAREST_MIPMAP_NEAREST;
import static org.lwjgl.opengl.GL11.GL_NEVER;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_REPEAT;
import static org.lwjgl.opengl.GL11.GL_STENCIL_INDEX;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL11.GL_ZERO;
import static org.lwjgl.opengl.GL12.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL13.GL_CLAMP_TO_BORDER;
import static org.lwjgl.opengl.GL14.GL_MIRRORED_REPEAT;
import static org.lwjgl.opengl.GL30.GL_COMPARE_REF_TO_TEXTURE;
import static org.lwjgl.opengl.GL44.GL_MIRROR_CLAMP_TO_EDGE;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.frontend.api.core.ColorQueries;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.texture.Setting;
import org.glazegl.frontend.state.texture.TextureSettings;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/**
 * Checks, stores and reports the parameters of textures and sampler objects. The target is null for
 * a sampler object. Setters return whether anything changed.
 */
final class SettingRules {
  private SettingRules() {}

  static boolean set(
      Context gl,
      TextureSettings settings,
      @Nullable TextureTarget target,
      int pname,
      double value) {
    if (Setting.countOf(pname) != 1) {
      return gl.errors.invalidEnum("pname", pname);
    }
    Setting setting = settable(gl, target, pname);
    return setting != null
        && isValid(gl, target, setting, value)
        && settings.set(setting, wordOf(gl, setting, value));
  }

  /** Sets from an array; {@code pure} integers are a border colour as they stand, not fractions. */
  static boolean set(
      Context gl,
      TextureSettings settings,
      @Nullable TextureTarget target,
      int pname,
      Scalar type,
      boolean pure,
      long params) {
    if (params == 0) {
      return gl.errors.nullPointer("params");
    }
    if (Setting.countOf(pname) == 1) {
      return set(gl, settings, target, pname, type.read(params, 0));
    }
    Setting first = settable(gl, target, pname);
    if (first == null) {
      return false;
    }
    boolean border = first == Setting.BORDER_RED;
    for (int i = 0; i < 4 && !border; i++) {
      if (!isValid(gl, target, first, type.read(params, i))) {
        return false;
      }
    }
    boolean changed = false;
    for (int i = 0; i < 4; i++) {
      int word =
          border && !pure
              ? Float.floatToRawIntBits((float) type.readNormalized(params, i))
              : type.readInt(params, i);
      changed |= settings.set(first.plus(i), word);
    }
    return changed;
  }

  static void get(
      Context gl,
      TextureSettings settings,
      @Nullable TextureTarget target,
      int pname,
      Scalar type,
      boolean pure,
      long params) {
    Setting first = known(gl, target, pname);
    for (int i = 0; first != null && i < Setting.countOf(pname); i++) {
      Setting setting = first.plus(i);
      if (first == Setting.BORDER_RED && pure) {
        memPutInt(params + 4L * i, settings.get(setting));
      } else if (first == Setting.BORDER_RED && target != null) {
        type.writeNormalized(params, i, ColorQueries.reported(gl, settings.getFloat(setting)));
      } else if (first == Setting.BORDER_RED || first == Setting.PRIORITY) {
        type.writeNormalized(params, i, settings.getFloat(setting));
      } else {
        type.write(
            params,
            i,
            setting.isFloat ? settings.getFloat(setting) : (double) settings.get(setting));
      }
    }
  }

  private static @Nullable Setting known(Context gl, @Nullable TextureTarget target, int pname) {
    Setting setting = Setting.named(pname);
    if (setting == null
        || (target == null && !setting.isSamplerState())
        || (setting.isLegacy() && gl.profile.core())
        || (setting == Setting.MAX_ANISOTROPY
            && !gl.has(Extension.EXT_texture_filter_anisotropic))) {
      gl.errors.invalidEnum("pname", pname);
      return null;
    }
    return setting;
  }

  private static @Nullable Setting settable(Context gl, @Nullable TextureTarget target, int pname) {
    Setting setting = known(gl, target, pname);
    if (setting != null && target != null && target.isMultisample() && setting.isSamplerState()) {
      gl.errors.raise(GL_INVALID_ENUM, "a multisample texture has no sampler state");
      return null;
    }
    return setting;
  }

  private static int wordOf(Context gl, Setting setting, double value) {
    return switch (setting) {
      case GENERATE_MIPMAP -> value != 0 ? GL_TRUE : GL_FALSE;
      case PRIORITY -> Float.floatToRawIntBits((float) Math.max(0, Math.min(value, 1)));
      case MAX_ANISOTROPY ->
          Float.floatToRawIntBits(
              Math.min((float) value, gl.values.getFloat(LimitParams.MAX_TEXTURE_MAX_ANISOTROPY)));
      default -> setting.isFloat ? Float.floatToRawIntBits((float) value) : (int) Math.rint(value);
    };
  }

  private static boolean isValid(
      Context gl, @Nullable TextureTarget target, Setting setting, double value) {
    int whole = (int) Math.rint(value);
    if (setting == Setting.MAX_ANISOTROPY) {
      return value >= 1 || gl.errors.invalidValue("param", value, "is less than 1");
    }
    if (setting == Setting.BASE_LEVEL
        && whole != 0
        && target != null
        && !target.hasMipmaps()
        && (whole > 0 || target.isMultisample())) {
      return gl.errors.invalidOperation(
          "the base level", whole, "is not 0, and the target has no mipmaps");
    }
    if (setting == Setting.BASE_LEVEL || setting == Setting.MAX_LEVEL) {
      return whole >= 0 || gl.errors.negative("param", whole);
    }
    return accepts(gl, target == TextureTarget.RECTANGLE, setting, whole)
        || gl.errors.invalidEnum("param", whole);
  }

  private static boolean accepts(Context gl, boolean rectangle, Setting setting, int value) {
    return switch (setting) {
      case MIN_FILTER ->
          value == GL_NEAREST
              || value == GL_LINEAR
              || (!rectangle
                  && value >= GL_NEAREST_MIPMAP_NEAREST
                  && value <= GL_LINEAR_MIPMAP_LINEAR);
      case MAG_FILTER -> value == GL_NEAREST || value == GL_LINEAR;
      case WRAP_S, WRAP_T, WRAP_R -> acceptsWrap(gl, rectangle, value);
      case COMPARE_MODE -> value == GL_NONE || value == GL_COMPARE_REF_TO_TEXTURE;
      case COMPARE_FUNC -> value >= GL_NEVER && value <= GL_ALWAYS;
      case SRGB_DECODE -> value == GL_DECODE_EXT || value == GL_SKIP_DECODE_EXT;
      case SWIZZLE_RED, SWIZZLE_GREEN, SWIZZLE_BLUE, SWIZZLE_ALPHA ->
          value == GL_ZERO || value == GL_ONE || (value >= GL_RED && value <= GL_ALPHA);
      case DEPTH_MODE ->
          value == GL_LUMINANCE || value == GL_INTENSITY || value == GL_ALPHA || value == GL_RED;
      case DEPTH_STENCIL_MODE -> value == GL_DEPTH_COMPONENT || value == GL_STENCIL_INDEX;
      default -> true;
    };
  }

  private static boolean acceptsWrap(Context gl, boolean rectangle, int wrap) {
    return switch (wrap) {
      case GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER -> true;
      case GL_CLAMP -> !gl.profile.core();
      case GL_REPEAT, GL_MIRRORED_REPEAT -> !rectangle;
      case GL_MIRROR_CLAMP_TO_EDGE ->
          !rectangle && gl.has(Extension.ARB_texture_mirror_clamp_to_edge);
      case GL_MIRROR_CLAMP_EXT, GL_MIRROR_CLAMP_TO_BORDER_EXT ->
          !rectangle && gl.has(Extension.EXT_texture_mirror_clamp);
      default -> false;
    };
  }
}
