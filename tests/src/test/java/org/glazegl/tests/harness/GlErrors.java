package org.glazegl.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL30.*;

/** Assertions on the GL error flag. */
public final class GlErrors {
  private GlErrors() {}

  public static void assertNoError() {
    assertError(GL_NO_ERROR);
  }

  /** Reads, and so clears, the error flag. */
  public static void assertError(int expected) {
    assertEquals(name(expected), name(glGetError()));
  }

  /** Asserts that there is no error before the call, and this one after it. */
  public static void assertError(int expected, Runnable call) {
    assertEquals("GL_NO_ERROR", name(glGetError()), "Before the call");
    call.run();
    assertError(expected);
  }

  static String name(int error) {
    return switch (error) {
      case GL_NO_ERROR -> "GL_NO_ERROR";
      case GL_INVALID_ENUM -> "GL_INVALID_ENUM";
      case GL_INVALID_VALUE -> "GL_INVALID_VALUE";
      case GL_INVALID_OPERATION -> "GL_INVALID_OPERATION";
      case GL_STACK_OVERFLOW -> "GL_STACK_OVERFLOW";
      case GL_STACK_UNDERFLOW -> "GL_STACK_UNDERFLOW";
      case GL_OUT_OF_MEMORY -> "GL_OUT_OF_MEMORY";
      case GL_INVALID_FRAMEBUFFER_OPERATION -> "GL_INVALID_FRAMEBUFFER_OPERATION";
      default -> "0x" + Integer.toHexString(error);
    };
  }
}
