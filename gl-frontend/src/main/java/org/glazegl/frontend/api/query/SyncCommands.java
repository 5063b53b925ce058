package org.glazegl.frontend.api.query;

import static org.glazegl.frontend.state.core.Version.GL_3_2;
import static org.lwjgl.opengl.GL32.GL_ALREADY_SIGNALED;
import static org.lwjgl.opengl.GL32.GL_CONDITION_SATISFIED;
import static org.lwjgl.opengl.GL32.GL_OBJECT_TYPE;
import static org.lwjgl.opengl.GL32.GL_SIGNALED;
import static org.lwjgl.opengl.GL32.GL_SYNC_CONDITION;
import static org.lwjgl.opengl.GL32.GL_SYNC_FENCE;
import static org.lwjgl.opengl.GL32.GL_SYNC_FLAGS;
import static org.lwjgl.opengl.GL32.GL_SYNC_FLUSH_COMMANDS_BIT;
import static org.lwjgl.opengl.GL32.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL32.GL_SYNC_STATUS;
import static org.lwjgl.opengl.GL32.GL_TIMEOUT_EXPIRED;
import static org.lwjgl.opengl.GL32.GL_TIMEOUT_IGNORED;
import static org.lwjgl.opengl.GL32.GL_UNSIGNALED;
import static org.lwjgl.opengl.GL32.GL_WAIT_FAILED;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.query.SyncObject;
import org.jspecify.annotations.Nullable;

/**
 * Fences. Polling or waiting flushes a context's own fence, so a program that forgets to does not
 * hang.
 */
final class SyncCommands {
  private SyncCommands() {}

  @Command(since = GL_3_2)
  static long glFenceSync(Context gl, int condition, int flags) {
    if (condition != GL_SYNC_GPU_COMMANDS_COMPLETE) {
      gl.errors.invalidEnum("condition", condition);
      return 0;
    } else if (flags != 0) {
      gl.errors.invalidValue("flags", flags, "is not 0");
      return 0;
    }
    // Another context can wait for the fence, but has no way to flush this one.
    if (gl.shared.isShared()) {
      gl.flush();
    }
    return gl.shared.syncs.put(new SyncObject(gl.shared.syncs.reserve(), gl.stream.fence())).name;
  }

  @Command(since = GL_3_2)
  static boolean glIsSync(Context gl, @ByValue long sync) {
    return SyncObject.find(gl.shared.syncs, sync) != null;
  }

  @Command(since = GL_3_2, list = Listing.IMMEDIATE, synchronous = true)
  static void glDeleteSync(Context gl, @ByValue long sync) {
    if (sync != 0 && find(gl, sync) != null) {
      gl.shared.syncs.delete((int) sync);
    }
  }

  @Command(since = GL_3_2, refused = GL_WAIT_FAILED)
  static int glClientWaitSync(Context gl, @ByValue long sync, int flags, @ByValue long timeout) {
    SyncObject object = find(gl, sync);
    if (object == null) {
      return GL_WAIT_FAILED;
    } else if ((flags & ~GL_SYNC_FLUSH_COMMANDS_BIT) != 0) {
      gl.errors.invalidValue("flags", flags, "has bits other than GL_SYNC_FLUSH_COMMANDS_BIT");
      return GL_WAIT_FAILED;
    } else if (isSignaled(gl, object)) {
      return GL_ALREADY_SIGNALED;
    }
    return timeout != 0 && object.fence.await(timeout)
        ? GL_CONDITION_SATISFIED
        : GL_TIMEOUT_EXPIRED;
  }

  /**
   * All contexts submit to one queue, where each batch waits for those before it: there is nothing
   * to add.
   */
  @Command(since = GL_3_2)
  static void glWaitSync(Context gl, @ByValue long sync, int flags, @ByValue long timeout) {
    if (find(gl, sync) == null) {
      return;
    } else if (flags != 0) {
      gl.errors.invalidValue("flags", flags, "is not 0");
    } else if (timeout != GL_TIMEOUT_IGNORED) {
      gl.errors.invalidValue("timeout is not GL_TIMEOUT_IGNORED");
    }
  }

  @Command(since = GL_3_2)
  static void glGetSynciv(
      Context gl, @ByValue long sync, int pname, int count, long length, long values) {
    SyncObject object = find(gl, sync);
    if (object == null) {
      return;
    }
    int value =
        switch (pname) {
          case GL_OBJECT_TYPE -> GL_SYNC_FENCE;
          case GL_SYNC_CONDITION -> GL_SYNC_GPU_COMMANDS_COMPLETE;
          case GL_SYNC_FLAGS -> 0;
          case GL_SYNC_STATUS -> isSignaled(gl, object) ? GL_SIGNALED : GL_UNSIGNALED;
          default -> -1;
        };
    if (value < 0) {
      gl.errors.invalidEnum("pname", pname);
    } else if (count < 0) {
      gl.errors.negative("count", count);
    } else if (count > 0 && values == 0) {
      gl.errors.nullPointer("values");
    } else {
      if (count > 0) {
        memPutInt(values, value);
      }
      if (length != 0) {
        memPutInt(length, Math.min(count, 1));
      }
    }
  }

  private static boolean isSignaled(Context gl, SyncObject object) {
    gl.stream.flushFor(object.fence);
    return object.fence.isReached();
  }

  private static @Nullable SyncObject find(Context gl, long sync) {
    SyncObject object = SyncObject.find(gl.shared.syncs, sync);
    if (object == null) {
      gl.errors.invalidValue("sync is not a sync object");
    }
    return object;
  }
}
