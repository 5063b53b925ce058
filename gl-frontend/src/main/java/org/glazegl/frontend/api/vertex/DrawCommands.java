package org.glazegl.frontend.api.vertex;

import static org.glazegl.codegen.Listing.CUSTOM;
import static org.glazegl.frontend.state.core.Version.GL_1_1;
import static org.glazegl.frontend.state.core.Version.GL_1_2;
import static org.glazegl.frontend.state.core.Version.GL_1_4;
import static org.glazegl.frontend.state.core.Version.GL_3_1;
import static org.glazegl.frontend.state.core.Version.GL_3_2;
import static org.glazegl.frontend.state.core.Version.GL_4_2;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_FAN;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL32.GL_TRIANGLE_STRIP_ADJACENCY;
import static org.lwjgl.opengl.GL40.GL_PATCHES;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.buffer.Buffers;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Gate;
import org.glazegl.frontend.draw.vertex.DrawCall;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.vertex.VertexArray;
import org.glazegl.frontend.state.vertex.VertexParams;
import org.jspecify.annotations.Nullable;

/** The commands that draw from vertex arrays. */
public final class DrawCommands {
  private DrawCommands() {}

  public static boolean validMode(Context gl, int mode) {
    boolean valid =
        mode >= GL_POINTS
            && (mode <= GL_TRIANGLE_FAN
                || (mode <= GL_POLYGON
                    ? !gl.profile.core()
                    : mode <= GL_TRIANGLE_STRIP_ADJACENCY
                        ? gl.profile.version() >= GL_3_2
                        : mode == GL_PATCHES && gl.has(Extension.ARB_tessellation_shader)));
    return valid || gl.errors.invalidEnum("mode", mode);
  }

  /** Whether the bound arrays may be drawn in a valid mode; raises the error if not. */
  public static boolean admitted(Context gl, int mode, boolean indexed) {
    VertexArray array = VertexArrayCommands.bound(gl);
    if (array == null) {
      return false;
    }
    for (long slots = array.enabled; slots != 0; slots &= slots - 1) {
      if (!usable(gl, array.bindingOf(Long.numberOfTrailingZeros(slots)).buffer)) {
        return false;
      }
    }
    return (!indexed || usable(gl, array.elements))
        && ((gl.gate & Gate.COMPILING) != 0 || gl.setup.admits(mode));
  }

  static boolean usable(Context gl, @Nullable BufferObject buffer) {
    return buffer == null || Buffers.unmapped(gl, buffer);
  }

  /** The size of an index type; 0, with the error, if it is not one. */
  static int indexBytes(Context gl, int type) {
    int bytes =
        type == GL_UNSIGNED_SHORT
            ? 2
            : type == GL_UNSIGNED_INT ? 4 : type == GL_UNSIGNED_BYTE ? 1 : 0;
    if (bytes == 0) {
      gl.errors.invalidEnum("type", type);
    }
    return bytes;
  }

  static long restartIndex(Context gl, int indexBytes) {
    if (gl.values.on(VertexParams.PRIMITIVE_RESTART_FIXED_INDEX)) {
      return (1L << (8 * indexBytes)) - 1;
    }
    return gl.values.on(VertexParams.PRIMITIVE_RESTART)
        ? Integer.toUnsignedLong(gl.values.get(VertexParams.PRIMITIVE_RESTART_INDEX))
        : -1;
  }

  static boolean valid(Context gl, int mode, int count, int instances) {
    if (count < 0) {
      return gl.errors.negative("count", count);
    }
    return instances < 0 ? gl.errors.negative("instancecount", instances) : validMode(gl, mode);
  }

  private static void draw(Context gl, DrawCall call) {
    if ((gl.gate & Gate.COMPILING) != 0) {
      ElementCommands.compile(gl, call);
    } else {
      gl.draws.draw(gl.arrays.bound, call);
    }
  }

  /** Instanced and indirect draws cannot enter a list. */
  public static boolean notCompiling(Context gl) {
    return (gl.gate & Gate.COMPILING) == 0
        || gl.errors.invalidOperation("this draw cannot be compiled into a display list");
  }

  @Command(since = GL_1_1, alias = "EXT", list = CUSTOM, synchronous = true)
  static void glDrawArrays(Context gl, int mode, int first, int count) {
    arrays(gl, mode, first, count, 1, 0);
  }

  @Command(
      since = GL_3_1,
      alias = {"ARB", "EXT"},
      list = CUSTOM,
      synchronous = true)
  static void glDrawArraysInstanced(Context gl, int mode, int first, int count, int instancecount) {
    glDrawArraysInstancedBaseInstance(gl, mode, first, count, instancecount, 0);
  }

  @Command(since = GL_4_2, list = CUSTOM, synchronous = true)
  static void glDrawArraysInstancedBaseInstance(
      Context gl, int mode, int first, int count, int instancecount, int baseinstance) {
    if (notCompiling(gl)) {
      arrays(gl, mode, first, count, instancecount, baseinstance);
    }
  }

  private static void arrays(
      Context gl, int mode, int first, int count, int instances, int baseInstance) {
    if (first < 0) {
      gl.errors.negative("first", first);
    } else if (valid(gl, mode, count, instances) && admitted(gl, mode, false)) {
      draw(gl, gl.call.arrays(mode, first, count).instanced(instances, baseInstance));
    }
  }

  @Command(since = GL_1_1, list = CUSTOM)
  static void glDrawElements(Context gl, int mode, int count, int type, long indices) {
    elements(gl, mode, count, type, indices, 1, 0, 0);
  }

  @Command(since = GL_3_2, list = CUSTOM)
  static void glDrawElementsBaseVertex(
      Context gl, int mode, int count, int type, long indices, int basevertex) {
    elements(gl, mode, count, type, indices, 1, basevertex, 0);
  }

  @Command(since = GL_1_2, alias = "EXT", list = CUSTOM)
  static void glDrawRangeElements(
      Context gl, int mode, int start, int end, int count, int type, long indices) {
    glDrawRangeElementsBaseVertex(gl, mode, start, end, count, type, indices, 0);
  }

  // Programs get the range wrong too often for it to be trusted.
  @Command(since = GL_3_2, list = CUSTOM)
  static void glDrawRangeElementsBaseVertex(
      Context gl, int mode, int start, int end, int count, int type, long indices, int basevertex) {
    if (Integer.compareUnsigned(end, start) < 0) {
      gl.errors.invalidValue("end", end, "is less than start");
      return;
    }
    elements(gl, mode, count, type, indices, 1, basevertex, 0);
  }

  @Command(
      since = GL_3_1,
      alias = {"ARB", "EXT"},
      list = CUSTOM)
  static void glDrawElementsInstanced(
      Context gl, int mode, int count, int type, long indices, int instancecount) {
    glDrawElementsInstancedBaseVertexBaseInstance(
        gl, mode, count, type, indices, instancecount, 0, 0);
  }

  @Command(since = GL_3_2, list = CUSTOM)
  static void glDrawElementsInstancedBaseVertex(
      Context gl, int mode, int count, int type, long indices, int instancecount, int basevertex) {
    glDrawElementsInstancedBaseVertexBaseInstance(
        gl, mode, count, type, indices, instancecount, basevertex, 0);
  }

  @Command(since = GL_4_2, list = CUSTOM)
  static void glDrawElementsInstancedBaseInstance(
      Context gl,
      int mode,
      int count,
      int type,
      long indices,
      int instancecount,
      int baseinstance) {
    glDrawElementsInstancedBaseVertexBaseInstance(
        gl, mode, count, type, indices, instancecount, 0, baseinstance);
  }

  @Command(since = GL_4_2, list = CUSTOM)
  static void glDrawElementsInstancedBaseVertexBaseInstance(
      Context gl,
      int mode,
      int count,
      int type,
      long indices,
      int instancecount,
      int basevertex,
      int baseinstance) {
    if (notCompiling(gl)) {
      elements(gl, mode, count, type, indices, instancecount, basevertex, baseinstance);
    }
  }

  private static void elements(
      Context gl,
      int mode,
      int count,
      int type,
      long indices,
      int instances,
      int baseVertex,
      int baseInstance) {
    int bytes = valid(gl, mode, count, instances) ? indexBytes(gl, type) : 0;
    if (bytes != 0 && admitted(gl, mode, true)) {
      draw(
          gl,
          gl.call
              .elements(mode, count, bytes, indices, baseVertex, restartIndex(gl, bytes))
              .instanced(instances, baseInstance));
    }
  }

  @Command(since = GL_1_4, alias = "EXT", list = CUSTOM)
  static void glMultiDrawArrays(Context gl, int mode, long first, long count, int drawcount) {
    if (validCounts(gl, mode, count, first, drawcount) && admitted(gl, mode, false)) {
      for (int i = 0; i < drawcount; i++) {
        gl.setup.state.setDrawId(i);
        arrays(gl, mode, memGetInt(first + 4L * i), memGetInt(count + 4L * i), 1, 0);
      }
      gl.setup.state.setDrawId(0);
    }
  }

  @Command(since = GL_1_4, alias = "EXT", list = CUSTOM)
  static void glMultiDrawElements(
      Context gl, int mode, long count, int type, long indices, int drawcount) {
    glMultiDrawElementsBaseVertex(gl, mode, count, type, indices, drawcount, 0);
  }

  @Command(since = GL_3_2, list = CUSTOM)
  static void glMultiDrawElementsBaseVertex(
      Context gl, int mode, long count, int type, long indices, int drawcount, long basevertex) {
    if (validCounts(gl, mode, count, indices, drawcount)
        && indexBytes(gl, type) != 0
        && admitted(gl, mode, true)) {
      for (int i = 0; i < drawcount; i++) {
        gl.setup.state.setDrawId(i);
        elements(
            gl,
            mode,
            memGetInt(count + 4L * i),
            type,
            memGetAddress(indices + 8L * i),
            1,
            basevertex == 0 ? 0 : memGetInt(basevertex + 4L * i),
            0);
      }
      gl.setup.state.setDrawId(0);
    }
  }

  private static boolean validCounts(
      Context gl, int mode, long counts, long starts, int drawcount) {
    if (drawcount < 0) {
      return gl.errors.negative("drawcount", drawcount);
    }
    if (drawcount > 0 && (counts == 0 || starts == 0)) {
      return gl.errors.nullPointer("an array of the draws' arguments");
    }
    for (int i = 0; i < drawcount; i++) {
      if (memGetInt(counts + 4L * i) < 0) {
        return gl.errors.negative("count", memGetInt(counts + 4L * i));
      }
    }
    return validMode(gl, mode);
  }
}
