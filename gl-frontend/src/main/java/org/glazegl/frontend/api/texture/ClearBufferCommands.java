package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.nmemAllocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.buffer.Buffers;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.pixel.PixelImage;
import org.glazegl.frontend.state.pixel.PixelKind;
import org.glazegl.frontend.state.pixel.PixelLayout;
import org.glazegl.vk.type.Aspect;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;

/** Filling a buffer with copies of one texel, in a format that a buffer texture could have. */
final class ClearBufferCommands {
  private static final int TEXEL_BYTES = 16;

  /** A multiple of the size of every texel. */
  private static final int RUN_BYTES = 48 << 10;

  private ClearBufferCommands() {}

  @Command(since = GL_4_3)
  static void glClearBufferData(
      Context gl, int target, int internalformat, int format, int type, long data) {
    BufferObject buffer = Buffers.bound(gl, target);
    clear(gl, buffer, internalformat, 0, buffer == null ? 0 : buffer.size, format, type, data);
  }

  @Command(since = GL_4_3)
  static void glClearBufferSubData(
      Context gl,
      int target,
      int internalformat,
      @ByValue long offset,
      @ByValue long size,
      int format,
      int type,
      long data) {
    clear(gl, Buffers.bound(gl, target), internalformat, offset, size, format, type, data);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glClearNamedBufferData(
      Context gl, int buffer, int internalformat, int format, int type, long data) {
    BufferObject object = Buffers.named(gl, buffer);
    clear(gl, object, internalformat, 0, object == null ? 0 : object.size, format, type, data);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glClearNamedBufferSubData(
      Context gl,
      int buffer,
      int internalformat,
      @ByValue long offset,
      @ByValue long size,
      int format,
      int type,
      long data) {
    clear(gl, Buffers.named(gl, buffer), internalformat, offset, size, format, type, data);
  }

  private static void clear(
      Context gl,
      @Nullable BufferObject buffer,
      int internalformat,
      long offset,
      long size,
      int format,
      int type,
      long data) {
    if (buffer == null
        || !Buffers.validRange(gl, buffer, offset, size)
        || !Buffers.unmapped(gl, buffer, offset, size)) {
      return;
    }
    InternalFormat internal = InternalFormat.of(internalformat, gl.profile.core());
    PixelLayout layout = PixelLayout.client(format, type);
    if (internal == null || !internal.isBufferFormat()) {
      gl.errors.invalidEnum("internalformat", internalformat);
    } else if (layout == null
        || (layout.kind != PixelKind.COLOR && layout.kind != PixelKind.INTEGER)) {
      gl.errors.invalidValue("the format and the type do not describe a colour");
    } else if (offset % internal.texelBytes() != 0 || size % internal.texelBytes() != 0) {
      gl.errors.invalidValue("the range is not made of whole texels");
    } else if (ImageRules.accepts(gl, internal, layout.kind) && size > 0) {
      try (MemoryStack stack = MemoryStack.stackPush()) {
        long texel = stack.ncalloc(Long.BYTES, 1, TEXEL_BYTES);
        if (data != 0) {
          encode(gl, gl.pixels.unpacking.setTight(layout, data, 1, 1, 1), internal, texel);
        }
        fill(gl, buffer, offset, size, texel, internal.texelBytes());
      }
    }
  }

  /** Converts to the format's storage, and then closes the gaps that its unused channels leave. */
  private static void encode(Context gl, PixelImage value, InternalFormat format, long texel) {
    gl.pixels.convert(
        value,
        gl.pixels.packing.setTight(
            PixelLayout.stored(format.preferred, Aspect.COLOR, format.base.channelMask),
            texel,
            1,
            1,
            1),
        0);
    int channelBytes = format.preferred.bits(0) / Byte.SIZE;
    long next = texel;
    for (int at = 0; at < format.preferred.blockBytes(); at++) {
      if (format.base.stores(at / channelBytes)) {
        memPutByte(next++, memGetByte(texel + at));
      }
    }
  }

  private static void fill(
      Context gl, BufferObject buffer, long offset, long size, long texel, int texelBytes) {
    boolean oneWord = offset % Integer.BYTES == 0 && size % Integer.BYTES == 0;
    for (int at = 0; at < TEXEL_BYTES; at++) {
      memPutByte(texel + at, memGetByte(texel + at % texelBytes));
      oneWord &= memGetByte(texel + at) == memGetByte(texel + at % Integer.BYTES);
    }
    // The device's write would not show in the host memory that may back a mapping.
    if (oneWord && buffer.storage != null && !buffer.isMapped()) {
      gl.stream.transfers.fill(buffer.storage, offset, size, memGetInt(texel));
      buffer.deviceWrites();
      return;
    }
    long runBytes = Math.min(size, RUN_BYTES);
    long run = nmemAllocChecked(runBytes);
    try {
      for (int at = 0; at < runBytes; at++) {
        memPutByte(run + at, memGetByte(texel + at % texelBytes));
      }
      for (long done = 0; done < size; done += runBytes) {
        gl.bufferData.write(buffer, offset + done, Math.min(runBytes, size - done), run);
      }
    } finally {
      nmemFree(run);
    }
  }
}
