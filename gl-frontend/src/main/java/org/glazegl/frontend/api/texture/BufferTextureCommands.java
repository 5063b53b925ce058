package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_3_1;
import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BUFFER;

import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.buffer.Buffers;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.texture.Texture;
import org.glazegl.frontend.state.texture.TextureTarget;
import org.jspecify.annotations.Nullable;

/** Showing a buffer, or a range of one, as a texture. */
final class BufferTextureCommands {
  private BufferTextureCommands() {}

  @Command(since = GL_3_1, alias = "ARB", list = Listing.IMMEDIATE)
  static void glTexBuffer(Context gl, int target, int internalformat, int buffer) {
    attach(gl, bound(gl, target), internalformat, buffer, false, 0, 0);
  }

  @Command(since = GL_4_3, list = Listing.IMMEDIATE)
  static void glTexBufferRange(
      Context gl,
      int target,
      int internalformat,
      int buffer,
      @ByValue long offset,
      @ByValue long size) {
    attach(gl, bound(gl, target), internalformat, buffer, true, offset, size);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glTextureBuffer(Context gl, int texture, int internalformat, int buffer) {
    attach(gl, Textures.named(gl, texture), internalformat, buffer, false, 0, 0);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glTextureBufferRange(
      Context gl,
      int texture,
      int internalformat,
      int buffer,
      @ByValue long offset,
      @ByValue long size) {
    attach(gl, Textures.named(gl, texture), internalformat, buffer, true, offset, size);
  }

  private static @Nullable Texture bound(Context gl, int target) {
    return target == GL_TEXTURE_BUFFER || gl.errors.invalidEnum("target", target)
        ? Textures.bound(gl, TextureTarget.BUFFER)
        : null;
  }

  private static void attach(
      Context gl,
      @Nullable Texture texture,
      int internalformat,
      int name,
      boolean ranged,
      long offset,
      long size) {
    if (texture == null
        || (texture.target != TextureTarget.BUFFER && !Textures.wrongTarget(gl, texture))) {
      return;
    }
    InternalFormat format = InternalFormat.of(internalformat, gl.profile.core());
    if (format == null || !format.isBufferFormat()) {
      gl.errors.invalidEnum("internalformat", internalformat);
      return;
    }
    BufferObject buffer = name == 0 ? null : Buffers.named(gl, name);
    if (name != 0 && (buffer == null || (ranged && !validRange(gl, buffer, offset, size)))) {
      return;
    }
    if (buffer != null) {
      buffer.seenByShaders = true;
    }
    texture.range.bind(buffer, buffer == null ? 0 : offset, buffer == null ? 0 : size);
    texture.bufferFormat = format;
    gl.textures.settingsChanged(texture);
  }

  private static boolean validRange(Context gl, BufferObject buffer, long offset, long size) {
    if (size == 0 || !buffer.contains(offset, size)) {
      return gl.errors.invalidValue("the range is empty, or does not lie inside the buffer");
    }
    return offset % gl.values.get(LimitParams.TEXTURE_BUFFER_OFFSET_ALIGNMENT) == 0
        || gl.errors.invalidValue(
            "offset", (double) offset, "is not a multiple of GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT");
  }
}
