package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_3_2;
import static org.glazegl.frontend.state.core.Version.GL_4_2;
import static org.glazegl.frontend.state.core.Version.GL_4_3;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureImage;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** Defining all the images of a texture at once: immutable storage, and multisample textures. */
final class StorageCommands {
  private StorageCommands() {}

  @Command(since = GL_4_2, list = Listing.IMMEDIATE)
  static void glTexStorage1D(Context gl, int target, int levels, int internalformat, int width) {
    storage(gl, bound(gl, 1, false, target), levels, internalformat, width, 1, 1);
  }

  @Command(since = GL_4_2, list = Listing.IMMEDIATE)
  static void glTexStorage2D(
      Context gl, int target, int levels, int internalformat, int width, int height) {
    storage(gl, bound(gl, 2, false, target), levels, internalformat, width, height, 1);
  }

  @Command(since = GL_4_2, list = Listing.IMMEDIATE)
  static void glTexStorage3D(
      Context gl, int target, int levels, int internalformat, int width, int height, int depth) {
    storage(gl, bound(gl, 3, false, target), levels, internalformat, width, height, depth);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glTextureStorage1D(
      Context gl, int texture, int levels, int internalformat, int width) {
    storage(gl, named(gl, 1, false, texture), levels, internalformat, width, 1, 1);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glTextureStorage2D(
      Context gl, int texture, int levels, int internalformat, int width, int height) {
    storage(gl, named(gl, 2, false, texture), levels, internalformat, width, height, 1);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glTextureStorage3D(
      Context gl, int texture, int levels, int internalformat, int width, int height, int depth) {
    storage(gl, named(gl, 3, false, texture), levels, internalformat, width, height, depth);
  }

  @Command(since = GL_3_2, list = Listing.IMMEDIATE)
  static void glTexImage2DMultisample(
      Context gl,
      int target,
      int samples,
      int internalformat,
      int width,
      int height,
      boolean fixedsamplelocations) {
    multisample(
        gl,
        bound(gl, 2, true, target),
        false,
        samples,
        internalformat,
        width,
        height,
        1,
        fixedsamplelocations);
  }

  @Command(since = GL_3_2, list = Listing.IMMEDIATE)
  static void glTexImage3DMultisample(
      Context gl,
      int target,
      int samples,
      int internalformat,
      int width,
      int height,
      int depth,
      boolean fixedsamplelocations) {
    multisample(
        gl,
        bound(gl, 3, true, target),
        false,
        samples,
        internalformat,
        width,
        height,
        depth,
        fixedsamplelocations);
  }

  @Command(since = GL_4_3, list = Listing.IMMEDIATE)
  static void glTexStorage2DMultisample(
      Context gl,
      int target,
      int samples,
      int internalformat,
      int width,
      int height,
      boolean fixedsamplelocations) {
    multisample(
        gl,
        bound(gl, 2, true, target),
        true,
        samples,
        internalformat,
        width,
        height,
        1,
        fixedsamplelocations);
  }

  @Command(since = GL_4_3, list = Listing.IMMEDIATE)
  static void glTexStorage3DMultisample(
      Context gl,
      int target,
      int samples,
      int internalformat,
      int width,
      int height,
      int depth,
      boolean fixedsamplelocations) {
    multisample(
        gl,
        bound(gl, 3, true, target),
        true,
        samples,
        internalformat,
        width,
        height,
        depth,
        fixedsamplelocations);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glTextureStorage2DMultisample(
      Context gl,
      int texture,
      int samples,
      int internalformat,
      int width,
      int height,
      boolean fixedsamplelocations) {
    multisample(
        gl,
        named(gl, 2, true, texture),
        true,
        samples,
        internalformat,
        width,
        height,
        1,
        fixedsamplelocations);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glTextureStorage3DMultisample(
      Context gl,
      int texture,
      int samples,
      int internalformat,
      int width,
      int height,
      int depth,
      boolean fixedsamplelocations) {
    multisample(
        gl,
        named(gl, 3, true, texture),
        true,
        samples,
        internalformat,
        width,
        height,
        depth,
        fixedsamplelocations);
  }

  private static boolean suits(TextureTarget target, int dimensions, boolean multisample) {
    return target != TextureTarget.BUFFER
        && target.dimensions == dimensions
        && target.isMultisample() == multisample;
  }

  private static @Nullable Texture bound(
      Context gl, int dimensions, boolean multisample, int code) {
    TextureTarget proxy = TextureTarget.ofProxy(code);
    TextureTarget target = Textures.supported(gl, proxy != null ? proxy : TextureTarget.of(code));
    if (target == null || !suits(target, dimensions, multisample)) {
      gl.errors.invalidEnum("target", code);
      return null;
    }
    return proxy != null ? gl.textures.proxy(target) : Textures.bound(gl, target);
  }

  private static @Nullable Texture named(
      Context gl, int dimensions, boolean multisample, int name) {
    Texture texture = Textures.named(gl, name);
    return texture != null
            && (suits(texture.target, dimensions, multisample) || Textures.wrongTarget(gl, texture))
        ? texture
        : null;
  }

  private static void storage(
      Context gl,
      @Nullable Texture texture,
      int levels,
      int internalformat,
      int width,
      int height,
      int depth) {
    InternalFormat format = InternalFormat.of(internalformat, gl.profile.core());
    if (texture == null) {
      return;
    }
    if (format == null || !format.isSized()) {
      gl.errors.invalidEnum("internalformat", internalformat);
    } else if (levels < 1 || width < 1 || height < 1 || depth < 1) {
      gl.errors.invalidValue("the levels and the sizes must be at least 1");
    } else if (levels > texture.target.fullLevels(width, height, depth)) {
      gl.errors.invalidOperation("levels", levels, "is more than a mipmap of that size has");
    } else if (ImageRules.validFormat(gl, texture.target, format, 0)) {
      defineImmutable(
          gl,
          texture,
          ImageRules.describe(texture.target, 0, 0, format, width, height, depth, 0),
          levels);
    }
  }

  private static void defineImmutable(Context gl, Texture texture, TextureImage first, int levels) {
    if (!gl.textures.isProxy(texture)) {
      if ((texture.name != 0
              || gl.errors.invalidOperation("a default texture cannot have immutable storage"))
          && ImageRules.admits(gl, texture, first)) {
        gl.textureStore.defineImmutable(texture, first, levels);
      }
    } else if (ImageRules.validShape(gl, first)) {
      texture.clear();
      for (int level = 0; level < levels && ImageRules.isPossible(gl, first); level++) {
        texture.setImage(0, level, first.minified(0, level));
      }
    }
  }

  private static void multisample(
      Context gl,
      @Nullable Texture texture,
      boolean immutable,
      int samples,
      int internalformat,
      int width,
      int height,
      int depth,
      boolean fixedLocations) {
    InternalFormat format = InternalFormat.of(internalformat, gl.profile.core());
    if (texture == null) {
      return;
    }
    if (samples < 1 || Math.min(width, Math.min(height, depth)) < (immutable ? 1 : 0)) {
      gl.errors.invalidValue("the number of samples or a size is too small");
      return;
    }
    if (format == null || !format.isRenderable() || (immutable && !format.isSized())) {
      gl.errors.invalidEnum("internalformat", internalformat);
      return;
    }
    int actual = gl.sharedDevice.formats.roundUpSamples(format, samples);
    TextureImage image =
        new TextureImage(
            texture.target, 0, 0, format, width, height, depth, 0, actual, fixedLocations);
    if (actual == 0 && gl.textures.isProxy(texture)) {
      texture.clear();
    } else if (actual == 0) {
      gl.errors.invalidOperation("samples", samples, "is more than the format can have");
    } else if (immutable) {
      defineImmutable(gl, texture, image, 1);
    } else if (ImageRules.admits(gl, texture, image)) {
      gl.textureStore.define(texture, image);
    }
  }
}
