package org.glazegl.frontend.context;

import static org.lwjgl.opengl.GL11.GL_OUT_OF_MEMORY;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.glazegl.frontend.command.CommandTable;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The checks that come before a command. Each entry point tests the conditions that concern it
 * against {@link Context#gate} at once, and only comes here when one of them holds.
 */
public final class Gate {
  public static final int COMPILING = 1;
  public static final int BEGIN_END = 1 << 1;
  public static final int CORE_PROFILE = 1 << 2;

  /**
   * Concerns every command: for whatever must see each call, and costs nothing while it is not set.
   */
  public static final int ALWAYS = 1 << 3;

  private static final Logger LOG = LoggerFactory.getLogger(Gate.class);
  private static final BitSet FAILED = new BitSet();
  private static final Set<String> UNBUILT = new HashSet<>();
  private static volatile boolean warnedOfNoContext;

  private Gate() {}

  /** Whether a command may run, given the conditions that concern it; raises the error if not. */
  public static boolean admits(Context gl, int conditions) {
    int holding = gl.gate & conditions;
    if ((holding & CORE_PROFILE) != 0) {
      return gl.errors.invalidOperation("the core profile does not have this command");
    }
    return (holding & BEGIN_END) == 0
        || gl.errors.invalidOperation("it is not allowed between glBegin and glEnd");
  }

  /** Shows a call to the context's observer. Always true, so that it can lead a condition. */
  public static boolean observe(Context gl) {
    if (gl.observer != null) {
      gl.observer.calling();
    }
    return true;
  }

  public static void noContext(int command) {
    if (!warnedOfNoContext) {
      warnedOfNoContext = true;
      LOG.warn(
          "Ignoring {}, and any call like it: no context is current on thread {}.",
          CommandTable.nameOf(command),
          Thread.currentThread().getName());
    }
  }

  /** Answers a call to a command that Glaze does not have. */
  public static void unbuilt(String name) {
    Context gl = Current.context();
    if (gl != null) {
      gl.errors.command = -1;
      gl.errors.invalidOperation("Glaze does not have the command that was called");
    }
    synchronized (UNBUILT) {
      if (UNBUILT.add(name)) {
        LOG.warn("Glaze does not have {}; calls to it set GL_INVALID_OPERATION.", name);
      }
    }
  }

  /** Turns whatever a command threw into a GL error, so that it never reaches the program. */
  public static void failed(Context gl, Throwable failure) {
    // The draw layer may have stopped halfway through bringing the backend up to date.
    gl.dirty.mark(Dirty.ALL);
    if (failure instanceof OutOfDeviceMemoryException
        || failure instanceof OutOfMemoryError
        || isOverflow(failure)) {
      gl.errors.raise(GL_OUT_OF_MEMORY, "there is not enough memory");
      return;
    }
    gl.errors.invalidOperation("it met a fault in Glaze");
    synchronized (FAILED) {
      if (!FAILED.get(gl.errors.command + 1)) {
        FAILED.set(gl.errors.command + 1);
        LOG.error(
            "{} met a fault in Glaze; please report it.",
            CommandTable.nameOf(gl.errors.command),
            failure);
      }
    }
  }

  /** Sizes are worked out with exact arithmetic, which fails for more than could be allocated. */
  private static boolean isOverflow(Throwable failure) {
    return failure instanceof ArithmeticException && !"/ by zero".equals(failure.getMessage());
  }
}
