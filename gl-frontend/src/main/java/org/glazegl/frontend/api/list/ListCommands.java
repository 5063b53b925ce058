package org.glazegl.frontend.api.list;

import static org.glazegl.codegen.Listing.IMMEDIATE;
import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_2_BYTES;
import static org.lwjgl.opengl.GL11.GL_3_BYTES;
import static org.lwjgl.opengl.GL11.GL_4_BYTES;
import static org.lwjgl.opengl.GL11.GL_BYTE;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_COMPILE_AND_EXECUTE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_SHORT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.system.MemoryUtil.memGetByte;
import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memGetShort;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Gate;
import org.glazegl.frontend.state.list.ListState;

/** Display lists. Other commands are recorded into them by their generated entry points. */
final class ListCommands {
  private ListCommands() {}

  @Command(since = GL_1_0, legacy = true, list = IMMEDIATE)
  static void glNewList(Context gl, int list, int mode) {
    if (list == 0) {
      gl.errors.invalidValue("list", 0, "is not a name");
    } else if (mode != GL_COMPILE && mode != GL_COMPILE_AND_EXECUTE) {
      gl.errors.invalidEnum("mode", mode);
    } else if (gl.lists.isOpen()) {
      gl.errors.invalidOperation("another list is being compiled");
    } else {
      gl.lists.open(list, mode);
      gl.gate |= Gate.COMPILING;
    }
  }

  @Command(since = GL_1_0, legacy = true, list = IMMEDIATE)
  static void glEndList(Context gl) {
    if (!gl.lists.isOpen()) {
      gl.errors.invalidOperation("no list is being compiled");
      return;
    }
    gl.gate &= ~Gate.COMPILING;
    try {
      gl.listRunner.bake();
    } finally {
      gl.gate &= ~Gate.BEGIN_END;
      gl.shared.lists.put(gl.lists.close());
    }
  }

  @Command(since = GL_1_0, legacy = true, beginEnd = true)
  static void glCallList(Context gl, int list) {
    int compiling = gl.gate & Gate.COMPILING;
    gl.gate &= ~Gate.COMPILING;
    try {
      gl.listRunner.run(list);
    } finally {
      gl.gate |= compiling;
    }
  }

  @Command(since = GL_1_0, legacy = true, beginEnd = true)
  static void glCallLists(
      Context gl, int n, int type, @Reads("(long) n * nameBytes(type)") long lists) {
    if (nameBytes(type) == 0) {
      gl.errors.invalidEnum("type", type);
    } else if (n < 0) {
      gl.errors.negative("n", n);
    } else if (lists != 0) {
      int base = gl.values.get(ListState.LIST_BASE);
      for (int i = 0; i < n; i++) {
        glCallList(gl, base + nameAt(type, lists + (long) i * nameBytes(type)));
      }
    }
  }

  static int nameBytes(int type) {
    return switch (type) {
      case GL_BYTE, GL_UNSIGNED_BYTE -> 1;
      case GL_SHORT, GL_UNSIGNED_SHORT, GL_2_BYTES -> 2;
      case GL_3_BYTES -> 3;
      case GL_INT, GL_UNSIGNED_INT, GL_FLOAT, GL_4_BYTES -> 4;
      default -> 0;
    };
  }

  private static int nameAt(int type, long at) {
    return switch (type) {
      case GL_BYTE -> memGetByte(at);
      case GL_SHORT -> memGetShort(at);
      case GL_UNSIGNED_SHORT -> memGetShort(at) & 0xFFFF;
      case GL_INT, GL_UNSIGNED_INT -> memGetInt(at);
      case GL_FLOAT -> (int) memGetFloat(at);
      default -> {
        int name = 0;
        for (int i = 0; i < nameBytes(type); i++) {
          name = name << 8 | (memGetByte(at + i) & 0xFF);
        }
        yield name;
      }
    };
  }

  @Command(since = GL_1_0, legacy = true)
  static void glListBase(Context gl, int base) {
    gl.values.set(ListState.LIST_BASE, base);
  }

  @Command(since = GL_1_0, legacy = true)
  static int glGenLists(Context gl, int range) {
    if (range < 0) {
      gl.errors.negative("range", range);
    }
    return range <= 0 ? 0 : gl.shared.lists.reserveRange(range);
  }

  @Command(since = GL_1_0, legacy = true, list = IMMEDIATE)
  static void glDeleteLists(Context gl, int list, int range) {
    if (range < 0) {
      gl.errors.negative("range", range);
      return;
    }
    gl.shared.lists.deleteRange(list, range);
  }

  @Command(since = GL_1_0, legacy = true)
  static boolean glIsList(Context gl, int list) {
    return gl.shared.lists.inUse(list);
  }
}
