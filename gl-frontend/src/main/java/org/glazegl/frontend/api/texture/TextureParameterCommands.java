package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_RESIDENT;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL42.GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE;
import static org.lwjgl.opengl.GL42.GL_IMAGE_FORMAT_COMPATIBILITY_TYPE;
import static org.lwjgl.opengl.GL42.GL_TEXTURE_IMMUTABLE_FORMAT;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_IMMUTABLE_LEVELS;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_VIEW_MIN_LAYER;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_VIEW_MIN_LEVEL;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_VIEW_NUM_LAYERS;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_VIEW_NUM_LEVELS;
import static org.lwjgl.opengl.GL45.GL_TEXTURE_TARGET;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.texture.Setting;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** glTexParameter and its queries, by binding and by name. */
final class TextureParameterCommands {
  /** Spelled out, so that C callers can work it out too. */
  private static final String PARAMS_BYTES = "pname == 0x1004 || pname == 0x8E46 ? 16 : 4";

  private TextureParameterCommands() {}

  @Command(since = GL_1_0)
  static void glTexParameteri(Context gl, int target, int pname, int param) {
    set(gl, bound(gl, target), pname, param);
  }

  @Command(since = GL_1_0)
  static void glTexParameterf(Context gl, int target, int pname, float param) {
    set(gl, bound(gl, target), pname, param);
  }

  @Command(since = GL_1_0, name = "glTexParameter{i,f}v")
  static void texParameter(
      Context gl, @Suffix Scalar type, int target, int pname, @Reads(PARAMS_BYTES) long params) {
    set(gl, bound(gl, target), pname, type, false, params);
  }

  @Command(since = GL_3_0, name = "glTexParameterI{i,ui}v", alias = "EXT")
  static void texParameterPure(
      Context gl, @Suffix Scalar type, int target, int pname, @Reads(PARAMS_BYTES) long params) {
    set(gl, bound(gl, target), pname, type, true, params);
  }

  @Command(since = GL_1_0, name = "glGetTexParameter{i,f}v")
  static void getTexParameter(Context gl, @Suffix Scalar type, int target, int pname, long params) {
    get(gl, bound(gl, target), pname, type, false, params);
  }

  @Command(since = GL_3_0, name = "glGetTexParameterI{i,ui}v", alias = "EXT")
  static void getTexParameterPure(
      Context gl, @Suffix Scalar type, int target, int pname, long params) {
    get(gl, bound(gl, target), pname, type, true, params);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glTextureParameteri(Context gl, int texture, int pname, int param) {
    set(gl, settable(gl, texture, pname), pname, param);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glTextureParameterf(Context gl, int texture, int pname, float param) {
    set(gl, settable(gl, texture, pname), pname, param);
  }

  @Command(extension = "ARB_direct_state_access", name = "glTextureParameter{i,f}v")
  static void textureParameter(
      Context gl, @Suffix Scalar type, int texture, int pname, @Reads(PARAMS_BYTES) long params) {
    set(gl, settable(gl, texture, pname), pname, type, false, params);
  }

  @Command(extension = "ARB_direct_state_access", name = "glTextureParameterI{i,ui}v")
  static void textureParameterPure(
      Context gl, @Suffix Scalar type, int texture, int pname, @Reads(PARAMS_BYTES) long params) {
    set(gl, settable(gl, texture, pname), pname, type, true, params);
  }

  @Command(extension = "ARB_direct_state_access", name = "glGetTextureParameter{i,f}v")
  static void getTextureParameter(
      Context gl, @Suffix Scalar type, int texture, int pname, long params) {
    get(gl, named(gl, texture), pname, type, false, params);
  }

  @Command(extension = "ARB_direct_state_access", name = "glGetTextureParameterI{i,ui}v")
  static void getTextureParameterPure(
      Context gl, @Suffix Scalar type, int texture, int pname, long params) {
    get(gl, named(gl, texture), pname, type, true, params);
  }

  private static @Nullable Texture bound(Context gl, int code) {
    if (code == GL_TEXTURE_BUFFER) {
      gl.errors.invalidEnum("target", code);
      return null;
    }
    TextureTarget target = Textures.target(gl, code);
    return target == null ? null : Textures.bound(gl, target);
  }

  private static @Nullable Texture named(Context gl, int name) {
    Texture texture = Textures.named(gl, name);
    return texture != null
            && (texture.target != TextureTarget.BUFFER || Textures.wrongTarget(gl, texture))
        ? texture
        : null;
  }

  /**
   * By name, giving a multisample texture sampler state is a wrong operation rather than a wrong
   * enum.
   */
  private static @Nullable Texture settable(Context gl, int name, int pname) {
    Texture texture = named(gl, name);
    Setting setting = Setting.named(pname);
    boolean refused =
        texture != null
            && texture.target.isMultisample()
            && setting != null
            && setting.isSamplerState();
    return !refused || gl.errors.invalidOperation("a multisample texture has no sampler state")
        ? texture
        : null;
  }

  private static void set(Context gl, @Nullable Texture texture, int pname, double value) {
    if (texture != null && SettingRules.set(gl, texture.settings, texture.target, pname, value)) {
      changed(gl, texture, pname);
    }
  }

  private static void set(
      Context gl, @Nullable Texture texture, int pname, Scalar type, boolean pure, long params) {
    if (texture != null
        && SettingRules.set(gl, texture.settings, texture.target, pname, type, pure, params)) {
      changed(gl, texture, pname);
    }
  }

  private static void changed(Context gl, Texture texture, int pname) {
    Setting setting = Setting.named(pname);
    if (texture.isImmutable() && (setting == Setting.BASE_LEVEL || setting == Setting.MAX_LEVEL)) {
      texture.settings.set(
          setting, Math.min(texture.settings.get(setting), texture.immutableLevels - 1));
    }
    gl.textures.settingsChanged(texture);
  }

  private static void get(
      Context gl, @Nullable Texture texture, int pname, Scalar type, boolean pure, long params) {
    if (texture == null || !gl.errors.given("params", params)) {
      return;
    }
    int derived =
        switch (pname) {
          case GL_TEXTURE_RESIDENT -> gl.profile.core() ? -1 : GL_TRUE;
          case GL_TEXTURE_TARGET -> texture.target.code;
          case GL_TEXTURE_IMMUTABLE_FORMAT -> texture.isImmutable() ? GL_TRUE : GL_FALSE;
          case GL_TEXTURE_IMMUTABLE_LEVELS -> texture.immutableLevels;
          case GL_TEXTURE_VIEW_MIN_LEVEL -> texture.viewMinLevel;
          case GL_TEXTURE_VIEW_NUM_LEVELS -> texture.viewLevels;
          case GL_TEXTURE_VIEW_MIN_LAYER -> texture.viewMinLayer;
          case GL_TEXTURE_VIEW_NUM_LAYERS -> texture.viewLayers;
          case GL_IMAGE_FORMAT_COMPATIBILITY_TYPE -> GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE;
          default -> -1;
        };
    if (derived >= 0) {
      type.writeInt(params, 0, derived);
    } else {
      SettingRules.get(gl, texture.settings, texture.target, pname, type, pure, params);
    }
  }
}
