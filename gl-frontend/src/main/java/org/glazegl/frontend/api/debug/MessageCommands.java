package org.glazegl.frontend.api.debug;

import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.opengl.GL43.*;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.debug.DebugFilter;
import org.glazegl.frontend.state.debug.DebugMessage;
import org.glazegl.frontend.state.debug.DebugOutput;
import org.jspecify.annotations.Nullable;

/** Debug messages: choosing, inserting and receiving them, and debug groups. */
final class MessageCommands {
  private MessageCommands() {}

  @Command(
      since = GL_4_3,
      alias = {"ARB", "KHR"})
  static void glDebugMessageCallback(Context gl, long callback, long userParam) {
    gl.debug.callback = callback;
    gl.debug.userParameter = userParam;
  }

  @Command(
      since = GL_4_3,
      alias = {"ARB", "KHR"})
  static void glDebugMessageControl(
      Context gl, int source, int type, int severity, int count, long ids, boolean enabled) {
    if (source != GL_DONT_CARE && !isSource(source)) {
      gl.errors.invalidEnum("source", source);
    } else if (type != GL_DONT_CARE && !isType(type)) {
      gl.errors.invalidEnum("type", type);
    } else if (severity != GL_DONT_CARE && !isSeverity(severity)) {
      gl.errors.invalidEnum("severity", severity);
    } else if (count > 0
        && (source == GL_DONT_CARE || type == GL_DONT_CARE || severity != GL_DONT_CARE)) {
      gl.errors.invalidOperation(
          "ids need a source and a type, and GL_DONT_CARE as their severity");
    } else if (count == 0) {
      gl.debug.filter().control(source, type, DebugFilter.ANY_ID, severity, enabled);
    } else if (Names.validArray(gl, count, ids)) {
      for (int i = 0; i < count; i++) {
        gl.debug
            .filter()
            .control(source, type, Integer.toUnsignedLong(Names.at(ids, i)), severity, enabled);
      }
    }
  }

  @Command(
      since = GL_4_3,
      alias = {"ARB", "KHR"})
  static void glDebugMessageInsert(
      Context gl, int source, int type, int id, int severity, int length, long buf) {
    if (!isType(type)) {
      gl.errors.invalidEnum("type", type);
    } else if (!isSeverity(severity)) {
      gl.errors.invalidEnum("severity", severity);
    } else {
      String text = programsText(gl, source, length, buf);
      if (text != null) {
        gl.debug.send(new DebugMessage(source, type, id, severity, text));
      }
    }
  }

  @Command(
      since = GL_4_3,
      alias = {"ARB", "KHR"})
  static int glGetDebugMessageLog(
      Context gl,
      int count,
      int bufSize,
      long sources,
      long types,
      long ids,
      long severities,
      long lengths,
      long messageLog) {
    if (bufSize < 0 && messageLog != 0) {
      gl.errors.negative("bufSize", bufSize);
      return 0;
    }
    int fetched = 0;
    int used = 0;
    for (DebugMessage message;
        fetched != count && (message = gl.debug.oldest()) != null;
        fetched++) {
      int length = message.text().length() + 1;
      if (messageLog != 0) {
        if (length > bufSize - used) {
          break;
        }
        Names.writeString(message.text(), length, 0, messageLog + used);
        used += length;
      }
      store(sources, fetched, message.source());
      store(types, fetched, message.type());
      store(ids, fetched, message.id());
      store(severities, fetched, message.severity());
      store(lengths, fetched, length);
      gl.debug.dropOldest();
    }
    return fetched;
  }

  @Command(since = GL_4_3, alias = "KHR")
  static void glPushDebugGroup(Context gl, int source, int id, int length, long message) {
    String text = programsText(gl, source, length, message);
    if (text != null && gl.debug.groupDepth() == DebugOutput.MAX_GROUP_DEPTH) {
      gl.errors.raise(GL_STACK_OVERFLOW, "the stack of debug groups is full");
    } else if (text != null) {
      gl.debug.pushGroup(source, id, text);
    }
  }

  @Command(since = GL_4_3, alias = "KHR", list = Listing.IMMEDIATE)
  static void glPopDebugGroup(Context gl) {
    if (gl.debug.groupDepth() == 1) {
      gl.errors.raise(GL_STACK_UNDERFLOW, "no debug group is open");
    } else {
      gl.debug.popGroup();
    }
  }

  /** Checks the source and text of a message from the program; null after raising the error. */
  private static @Nullable String programsText(Context gl, int source, int length, long address) {
    if (source != GL_DEBUG_SOURCE_APPLICATION && source != GL_DEBUG_SOURCE_THIRD_PARTY) {
      gl.errors.invalidEnum("source", source);
      return null;
    }
    return text(gl, length, address, DebugOutput.MAX_MESSAGE_LENGTH);
  }

  /**
   * Reads a message or a label, which must be shorter than {@code limit}; null after raising the
   * error.
   */
  static @Nullable String text(Context gl, int length, long address, int limit) {
    if (address == 0 && length != 0) {
      gl.errors.nullPointer("the text");
      return null;
    }
    String text = length >= limit ? null : length == 0 ? "" : Names.readString(address, length);
    if (text == null || text.length() >= limit) {
      gl.errors.invalidValue(
          "the text's length", text == null ? length : text.length(), "is past the limit");
      return null;
    }
    return text;
  }

  private static void store(long array, int index, int value) {
    if (array != 0) {
      memPutInt(array + (long) Integer.BYTES * index, value);
    }
  }

  private static boolean isSource(int source) {
    return source >= GL_DEBUG_SOURCE_API && source <= GL_DEBUG_SOURCE_OTHER;
  }

  private static boolean isType(int type) {
    return (type >= GL_DEBUG_TYPE_ERROR && type <= GL_DEBUG_TYPE_OTHER)
        || (type >= GL_DEBUG_TYPE_MARKER && type <= GL_DEBUG_TYPE_POP_GROUP);
  }

  private static boolean isSeverity(int severity) {
    return (severity >= GL_DEBUG_SEVERITY_HIGH && severity <= GL_DEBUG_SEVERITY_LOW)
        || severity == GL_DEBUG_SEVERITY_NOTIFICATION;
  }
}
