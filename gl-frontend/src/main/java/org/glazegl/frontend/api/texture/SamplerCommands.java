package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_3_3;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.texture.SamplerObject;
import org.jspecify.annotations.Nullable;

/** Sampler objects. Unlike most objects, they exist as soon as they have a name. */
final class SamplerCommands {
  private static final String PARAMS_BYTES = "pname == 0x1004 ? 16 : 4";

  private SamplerCommands() {}

  @Command(since = GL_3_3)
  static void glGenSamplers(Context gl, int count, long samplers) {
    if (Names.generate(gl, gl.shared.samplers, count, samplers)) {
      for (int i = 0; i < count; i++) {
        gl.shared.samplers.put(new SamplerObject(Names.at(samplers, i)));
      }
    }
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCreateSamplers(Context gl, int n, long samplers) {
    glGenSamplers(gl, n, samplers);
  }

  @Command(since = GL_3_3, list = Listing.IMMEDIATE)
  static void glDeleteSamplers(Context gl, int count, @Reads("4 * count") long samplers) {
    if (!Names.validArray(gl, count, samplers)) {
      return;
    }
    for (int i = 0; i < count; i++) {
      SamplerObject sampler = gl.shared.samplers.get(Names.at(samplers, i));
      if (sampler != null) {
        gl.textures.unbind(sampler);
        gl.shared.samplers.delete(sampler.name);
      }
    }
  }

  @Command(since = GL_3_3)
  static boolean glIsSampler(Context gl, int sampler) {
    return gl.shared.samplers.get(sampler) != null;
  }

  @Command(since = GL_3_3)
  static void glBindSampler(Context gl, int unit, int sampler) {
    if (!Textures.validUnit(gl, unit)) {
      return;
    }
    SamplerObject object = sampler == 0 ? null : named(gl, sampler);
    if (sampler == 0 || object != null) {
      gl.textures.bindSampler(unit, object);
      gl.dirty.mark(gl.shared.isShared() ? Dirty.TEXTURES : 0);
    }
  }

  @Command(extension = "ARB_multi_bind", list = Listing.IMMEDIATE)
  static void glBindSamplers(Context gl, int first, int count, @Reads("4 * count") long samplers) {
    if (Textures.validUnits(gl, first, count, LimitParams.MAX_COMBINED_TEXTURE_IMAGE_UNITS)) {
      for (int i = 0; i < count; i++) {
        glBindSampler(gl, first + i, samplers == 0 ? 0 : Names.at(samplers, i));
      }
    }
  }

  @Command(since = GL_3_3)
  static void glSamplerParameteri(Context gl, int sampler, int pname, int param) {
    set(gl, sampler, pname, param);
  }

  @Command(since = GL_3_3)
  static void glSamplerParameterf(Context gl, int sampler, int pname, float param) {
    set(gl, sampler, pname, param);
  }

  @Command(since = GL_3_3, name = "glSamplerParameter{i,f}v")
  static void samplerParameter(
      Context gl, @Suffix Scalar type, int sampler, int pname, @Reads(PARAMS_BYTES) long params) {
    set(gl, sampler, pname, type, false, params);
  }

  @Command(since = GL_3_3, name = "glSamplerParameterI{i,ui}v")
  static void samplerParameterPure(
      Context gl, @Suffix Scalar type, int sampler, int pname, @Reads(PARAMS_BYTES) long params) {
    set(gl, sampler, pname, type, true, params);
  }

  @Command(since = GL_3_3, name = "glGetSamplerParameter{i,f}v")
  static void getSamplerParameter(
      Context gl, @Suffix Scalar type, int sampler, int pname, long params) {
    get(gl, sampler, pname, type, false, params);
  }

  @Command(since = GL_3_3, name = "glGetSamplerParameterI{i,ui}v")
  static void getSamplerParameterPure(
      Context gl, @Suffix Scalar type, int sampler, int pname, long params) {
    get(gl, sampler, pname, type, true, params);
  }

  private static @Nullable SamplerObject named(Context gl, int name) {
    SamplerObject sampler = gl.shared.samplers.get(name);
    if (sampler == null) {
      gl.errors.invalidOperation("sampler", name, "is not the name of a sampler object");
    }
    return sampler;
  }

  private static void set(Context gl, int name, int pname, double value) {
    SamplerObject sampler = named(gl, name);
    if (sampler != null && SettingRules.set(gl, sampler.settings, null, pname, value)) {
      gl.dirty.mark(Dirty.TEXTURES);
    }
  }

  private static void set(Context gl, int name, int pname, Scalar type, boolean pure, long params) {
    SamplerObject sampler = named(gl, name);
    if (sampler != null
        && SettingRules.set(gl, sampler.settings, null, pname, type, pure, params)) {
      gl.dirty.mark(Dirty.TEXTURES);
    }
  }

  private static void get(Context gl, int name, int pname, Scalar type, boolean pure, long params) {
    SamplerObject sampler = named(gl, name);
    if (sampler != null && gl.errors.given("params", params)) {
      SettingRules.get(gl, sampler.settings, null, pname, type, pure, params);
    }
  }
}
