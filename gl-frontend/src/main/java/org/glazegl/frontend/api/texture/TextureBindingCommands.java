package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_1_1;
import static org.glazegl.frontend.state.core.Version.GL_1_3;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_PRIORITY;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.codegen.Reads;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.core.Selectors;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** Making, binding and deleting textures. */
final class TextureBindingCommands {
  private TextureBindingCommands() {}

  @Command(since = GL_1_3, alias = "ARB")
  static void glActiveTexture(Context gl, int texture) {
    if (Integer.compareUnsigned(
            texture - GL_TEXTURE0, gl.values.get(LimitParams.MAX_COMBINED_TEXTURE_IMAGE_UNITS))
        >= 0) {
      gl.errors.invalidEnum("texture", texture);
      return;
    }
    gl.values.set(Selectors.ACTIVE_TEXTURE, texture);
  }

  @Command(since = GL_1_1, alias = "EXT")
  static void glGenTextures(Context gl, int n, long textures) {
    Names.generate(gl, gl.shared.textures, n, textures);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCreateTextures(Context gl, int target, int n, long textures) {
    TextureTarget known = Textures.target(gl, target);
    if (known != null && Names.generate(gl, gl.shared.textures, n, textures)) {
      for (int i = 0; i < n; i++) {
        gl.shared.textures.put(new Texture(Names.at(textures, i), known, gl.profile.core()));
      }
    }
  }

  @Command(since = GL_1_1, alias = "EXT", list = Listing.IMMEDIATE)
  static void glDeleteTextures(Context gl, int n, @Reads("4 * n") long textures) {
    if (!Names.validArray(gl, n, textures)) {
      return;
    }
    for (int i = 0; i < n; i++) {
      int name = Names.at(textures, i);
      Texture texture = gl.shared.textures.get(name);
      if (texture != null) {
        gl.textures.unbind(texture);
        gl.framebuffers.detach(texture);
      }
      gl.shared.textures.delete(name);
    }
  }

  @Command(since = GL_1_1, alias = "EXT")
  static boolean glIsTexture(Context gl, int texture) {
    return gl.shared.textures.get(texture) != null;
  }

  @Command(since = GL_1_1, alias = "EXT")
  static void glBindTexture(Context gl, int target, int texture) {
    TextureTarget known = Textures.target(gl, target);
    if (known == null) {
      return;
    }
    Texture object = gl.shared.textures.get(texture);
    if (object == null && texture != 0) {
      if (gl.profile.core() && !gl.shared.textures.inUse(texture)) {
        gl.errors.invalidOperation("texture", texture, "did not come from glGenTextures");
        return;
      }
      object = gl.shared.textures.put(new Texture(texture, known, gl.profile.core()));
    }
    if (object != null && object.target != known) {
      gl.errors.invalidOperation("texture", texture, "was first bound to another target");
      return;
    }
    bind(gl, gl.activeTextureUnit(), known, object);
  }

  private static void bind(Context gl, int unit, TextureTarget target, @Nullable Texture texture) {
    gl.textures.bind(unit, target, texture);
    // Binding it again is how a context asks to see what another has done to a texture.
    if (gl.shared.isShared()) {
      gl.dirty.mark(Dirty.TEXTURES);
    }
  }

  @Command(extension = "ARB_direct_state_access")
  static void glBindTextureUnit(Context gl, int unit, int texture) {
    if (Textures.validUnit(gl, unit)) {
      bindByName(gl, unit, texture);
    }
  }

  @Command(extension = "ARB_multi_bind", list = Listing.IMMEDIATE)
  static void glBindTextures(Context gl, int first, int count, @Reads("4 * count") long textures) {
    if (Textures.validUnits(gl, first, count, LimitParams.MAX_COMBINED_TEXTURE_IMAGE_UNITS)) {
      for (int i = 0; i < count; i++) {
        bindByName(gl, first + i, textures == 0 ? 0 : Names.at(textures, i));
      }
    }
  }

  private static void bindByName(Context gl, int unit, int name) {
    if (name == 0) {
      gl.textures.reset(unit);
      return;
    }
    Texture texture = Textures.named(gl, name);
    if (texture != null) {
      bind(gl, unit, texture.target, texture);
    }
  }

  /** Vulkan pages memory by itself, so every texture counts as resident. */
  @Command(since = GL_1_1, alias = "EXT", legacy = true)
  static boolean glAreTexturesResident(Context gl, int n, long textures, long residences) {
    if (!Names.validArray(gl, n, textures)) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      if (!gl.shared.textures.inUse(Names.at(textures, i))) {
        return gl.errors.invalidValue(
            "texture", Names.at(textures, i), "is not the name of a texture");
      }
    }
    return true;
  }

  @Command(since = GL_1_1, alias = "EXT", legacy = true)
  static void glPrioritizeTextures(
      Context gl, int n, @Reads("4 * n") long textures, @Reads("4 * n") long priorities) {
    if (!Names.validArray(gl, n, textures) || !Names.validArray(gl, n, priorities)) {
      return;
    }
    for (int i = 0; i < n; i++) {
      Texture texture = gl.shared.textures.get(Names.at(textures, i));
      if (texture != null) {
        SettingRules.set(
            gl,
            texture.settings,
            texture.target,
            GL_TEXTURE_PRIORITY,
            Scalar.FLOAT.read(priorities, i));
      }
    }
  }
}
