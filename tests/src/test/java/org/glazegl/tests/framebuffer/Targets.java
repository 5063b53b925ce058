package org.glazegl.tests.framebuffer;

import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glClearColor;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glViewport;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;
import static org.lwjgl.opengl.GL30.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30.glRenderbufferStorageMultisample;
import static org.lwjgl.opengl.GL45.glBlitNamedFramebuffer;

/** Builds framebuffer objects from renderbuffers. */
final class Targets {
  static final int SIZE = 8;

  private Targets() {}

  /** Binds a new framebuffer for drawing and reading, with one colour buffer. */
  static int bindNew(int format, int samples) {
    int framebuffer = glGenFramebuffers();
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    attach(GL_COLOR_ATTACHMENT0, format, samples);
    glViewport(0, 0, SIZE, SIZE);
    return framebuffer;
  }

  static int attach(int attachment, int format, int samples) {
    int renderbuffer = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
    return renderbuffer;
  }

  static void fill(float red, float green, float blue, float alpha) {
    glClearColor(red, green, blue, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
  }

  /**
   * Blits all of one framebuffer to the one that is bound, and leaves that one bound for reading.
   */
  static void blitFrom(int source, int mask) {
    int target = glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING);
    glBlitNamedFramebuffer(source, target, 0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, mask, GL_NEAREST);
  }
}
