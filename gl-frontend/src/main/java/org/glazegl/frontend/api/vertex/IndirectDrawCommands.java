package org.glazegl.frontend.api.vertex;

import static org.glazegl.codegen.Listing.CUSTOM;
import static org.glazegl.frontend.state.core.Version.GL_4_0;
import static org.glazegl.frontend.state.core.Version.GL_4_3;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.draw.vertex.ArrayReader;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferTarget;

/** The draws whose arguments are in memory. */
final class IndirectDrawCommands {
  private IndirectDrawCommands() {}

  @Command(since = GL_4_0, list = CUSTOM)
  static void glDrawArraysIndirect(Context gl, int mode, long indirect) {
    indirect(gl, mode, 0, indirect, 1, 0);
  }

  @Command(since = GL_4_3, list = CUSTOM)
  static void glMultiDrawArraysIndirect(
      Context gl, int mode, long indirect, int drawcount, int stride) {
    indirect(gl, mode, 0, indirect, drawcount, stride);
  }

  @Command(since = GL_4_0, list = CUSTOM)
  static void glDrawElementsIndirect(Context gl, int mode, int type, long indirect) {
    glMultiDrawElementsIndirect(gl, mode, type, indirect, 1, 0);
  }

  @Command(since = GL_4_3, list = CUSTOM)
  static void glMultiDrawElementsIndirect(
      Context gl, int mode, int type, long indirect, int drawcount, int stride) {
    int bytes = DrawCommands.indexBytes(gl, type);
    if (bytes != 0) {
      indirect(gl, mode, bytes, indirect, drawcount, stride);
    }
  }

  private static void indirect(
      Context gl, int mode, int indexBytes, long offset, int count, int stride) {
    BufferObject records = gl.buffers.bound(BufferTarget.DRAW_INDIRECT);
    int recordBytes = indexBytes == 0 ? 16 : 20;
    int step = stride == 0 ? recordBytes : stride;
    if (!DrawCommands.notCompiling(gl) || !DrawCommands.valid(gl, mode, count, 1)) {
      return;
    }
    if (stride < 0 || ((stride | offset) & 3) != 0) {
      gl.errors.invalidValue("the offset or the stride is negative or not a multiple of 4");
    } else if (indexBytes != 0 && gl.arrays.bound.elements == null) {
      gl.errors.invalidOperation("no element array buffer is bound");
    } else if (records == null && (gl.profile.core() || !ArrayReader.isAddress(offset))) {
      gl.errors.invalidOperation("no draw indirect buffer is bound");
    } else if (records != null
        && count > 0
        && !records.contains(offset, (count - 1L) * step + recordBytes)) {
      gl.errors.invalidOperation("the draws' arguments do not lie inside the buffer");
    } else if (DrawCommands.usable(gl, records)
        && DrawCommands.admitted(gl, mode, indexBytes != 0)) {
      long restart = indexBytes == 0 ? -1 : DrawCommands.restartIndex(gl, indexBytes);
      gl.draws.drawIndirect(
          gl.arrays.bound,
          gl.call.elements(mode, 0, indexBytes, 0, 0, restart),
          records,
          offset,
          count,
          step);
    }
  }
}
