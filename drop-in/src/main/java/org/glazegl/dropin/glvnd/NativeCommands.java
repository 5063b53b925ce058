package org.glazegl.dropin.glvnd;

import static org.lwjgl.system.MemoryUtil.memASCII;
import static org.lwjgl.system.MemoryUtil.memPutByte;

import java.io.File;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.command.CommandTable;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Current;
import org.glazegl.frontend.context.Gate;
import org.glazegl.frontend.dispatch.CommandDecoder;
import org.lwjgl.system.Configuration;
import org.slf4j.LoggerFactory;

/** GL commands as C sees them: their addresses, and the running of what C callers have buffered. */
public final class NativeCommands {
  /** Set once the process has a pixmap to draw in, so that no other program pays for the check. */
  static boolean pixmapsInUse;

  private NativeCommands() {}

  /** Whether this build has the native library for this platform, so that C code can call GL. */
  public static boolean available() {
    return Library.LOADED;
  }

  /** An address at which C code can call a command in the current context; 0 if there is none. */
  public static long address(String name) {
    return available() ? find(name) : 0;
  }

  private static native long find(String name);

  /**
   * Runs a thread's buffered commands, and gives the result of the last.
   *
   * @param promptness a C {@code bool} to set if the next commands must not be buffered
   */
  static long run(long at, long end, long promptness) {
    long result = CommandDecoder.run(at, end);
    Context gl = Current.context();
    if (gl != null && gl.debug.callback != 0) {
      memPutByte(promptness, (byte) 1);
    }
    if (gl != null && pixmapsInUse) {
      String last = CommandTable.nameOf(gl.errors.command);
      if (last.equals("glFlush") || last.equals("glFinish")) {
        Binding.ofThread().exportPixmap();
      }
    }
    return result;
  }

  static void calledAs(long alias) {
    Driver.calledAs(memASCII(alias));
  }

  static void unbuilt(long name) {
    Gate.unbuilt(memASCII(name));
  }

  /** Loads the library for the agent. Under GLVND it is loaded already, and this never runs. */
  private static final class Library {
    static final boolean LOADED = load();

    private static boolean load() {
      File library = new File(Configuration.LIBRARY_PATH.get(""), "libglaze.so");
      if (!library.isFile()) {
        return false;
      }
      try {
        System.load(library.getAbsolutePath());
        return true;
      } catch (UnsatisfiedLinkError e) {
        LoggerFactory.getLogger(NativeCommands.class).warn("{}", e.getMessage());
        return false;
      }
    }
  }
}
