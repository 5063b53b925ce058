package org.glazegl.frontend.state.core;

import static org.lwjgl.opengl.ARBImaging.GL_TABLE_TOO_LARGE;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL11.GL_STACK_OVERFLOW;
import static org.lwjgl.opengl.GL11.GL_STACK_UNDERFLOW;
import static org.lwjgl.opengl.GL30.GL_INVALID_FRAMEBUFFER_OPERATION;
import static org.lwjgl.opengl.GL45.GL_CONTEXT_LOST;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.glazegl.frontend.command.CommandTable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The error flag, and the sentence that explains each error. Sentences are only put together when
 * someone listens, so a program that repeats a wrong call in every frame allocates nothing. Pass
 * constant strings; each method returns false, so that a validator can end with it.
 */
public final class Errors {
  /** Hears each error's sentence. */
  public interface Listener {
    /** Whether sentences are wanted just now. */
    boolean listening();

    void error(int code, int command, String sentence);
  }

  private static final Logger LOG = LoggerFactory.getLogger(Errors.class);

  private enum Detail {
    NONE,
    ENUM,
    NUMBER
  }

  /** The id of the command that is running. Entry points set it. */
  public int command = -1;

  private final BitSet logged = new BitSet();
  private final List<Listener> listeners = new ArrayList<>();
  private int flag = GL_NO_ERROR;

  private boolean rehearsing;
  private boolean rehearsalFailed;

  /** Until {@link #endRehearsal}, errors are noted and not raised. */
  public void startRehearsal() {
    rehearsing = true;
    rehearsalFailed = false;
  }

  /** Returns whether there was no error. */
  public boolean endRehearsal() {
    rehearsing = false;
    return !rehearsalFailed;
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  /** Returns the flag and clears it. */
  public int take() {
    int code = flag;
    flag = GL_NO_ERROR;
    return code;
  }

  /** GL_INVALID_ENUM: "{@code argument} 0x1234 is not accepted". */
  public boolean invalidEnum(String argument, int value) {
    return raise(GL_INVALID_ENUM, argument, Detail.ENUM, value, "is not accepted");
  }

  /** GL_INVALID_VALUE: "{@code argument} -1 {@code cause}", with a cause such as "is negative". */
  public boolean invalidValue(String argument, double value, String cause) {
    return raise(GL_INVALID_VALUE, argument, Detail.NUMBER, value, cause);
  }

  public boolean invalidValue(String cause) {
    return raise(GL_INVALID_VALUE, cause);
  }

  public boolean negative(String argument, double value) {
    return invalidValue(argument, value, "is negative");
  }

  public boolean nullPointer(String argument) {
    return raise(GL_INVALID_VALUE, argument, Detail.NONE, 0, "is a null pointer");
  }

  /** Whether a pointer is not null; raises the error if it is. */
  public boolean given(String argument, long pointer) {
    return pointer != 0 || nullPointer(argument);
  }

  public boolean invalidOperation(String cause) {
    return raise(GL_INVALID_OPERATION, cause);
  }

  /** GL_INVALID_OPERATION: "{@code argument} 7 {@code cause}". */
  public boolean invalidOperation(String argument, double value, String cause) {
    return raise(GL_INVALID_OPERATION, argument, Detail.NUMBER, value, cause);
  }

  /** Any error, with its cause as a clause. */
  public boolean raise(int code, String cause) {
    return raise(code, "", Detail.NONE, 0, cause);
  }

  private boolean raise(int code, String argument, Detail detail, double value, String cause) {
    if (rehearsing) {
      rehearsalFailed = true;
      return false;
    }
    if (flag == GL_NO_ERROR) {
      flag = code;
    }
    String sentence = null;
    int key = (command + 1) << 3 | (code & 7);
    if (LOG.isInfoEnabled() && !logged.get(key)) {
      logged.set(key);
      sentence = sentence(code, argument, detail, value, cause);
      LOG.info("{}", sentence);
    }
    for (int i = 0; i < listeners.size(); i++) {
      if (listeners.get(i).listening()) {
        sentence = sentence != null ? sentence : sentence(code, argument, detail, value, cause);
        listeners.get(i).error(code, command, sentence);
      }
    }
    return false;
  }

  private String sentence(int code, String argument, Detail detail, double value, String cause) {
    String subject =
        switch (detail) {
          case NONE -> argument;
          case ENUM -> argument + " 0x" + Integer.toHexString((int) value).toUpperCase(Locale.ROOT);
          case NUMBER ->
              argument
                  + " "
                  + (value == Math.rint(value)
                      ? Long.toString((long) value)
                      : Float.toString((float) value));
        };
    return nameOf(code)
        + " in "
        + CommandTable.nameOf(command)
        + ": "
        + (subject.isEmpty() ? "" : subject + " ")
        + cause
        + ".";
  }

  private static String nameOf(int code) {
    return switch (code) {
      case GL_INVALID_ENUM -> "GL_INVALID_ENUM";
      case GL_INVALID_VALUE -> "GL_INVALID_VALUE";
      case GL_STACK_OVERFLOW -> "GL_STACK_OVERFLOW";
      case GL_STACK_UNDERFLOW -> "GL_STACK_UNDERFLOW";
      case GL_OUT_OF_MEMORY -> "GL_OUT_OF_MEMORY";
      case GL_INVALID_FRAMEBUFFER_OPERATION -> "GL_INVALID_FRAMEBUFFER_OPERATION";
      case GL_CONTEXT_LOST -> "GL_CONTEXT_LOST";
      case GL_TABLE_TOO_LARGE -> "GL_TABLE_TOO_LARGE";
      default -> "GL_INVALID_OPERATION";
    };
  }
}
