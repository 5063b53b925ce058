package org.glazegl.tests.draw;

import static org.lwjgl.opengl.GL11.GL_ALL_ATTRIB_BITS;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_INCR;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glClearDepth;
import static org.lwjgl.opengl.GL11.glDrawBuffer;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glFlush;
import static org.lwjgl.opengl.GL11.glPopAttrib;
import static org.lwjgl.opengl.GL11.glPushAttrib;
import static org.lwjgl.opengl.GL11.glReadBuffer;
import static org.lwjgl.opengl.GL11.glScissor;
import static org.lwjgl.opengl.GL11.glStencilOp;
import static org.lwjgl.opengl.GL30.*;
import static org.lwjgl.opengl.GL30.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30.glBlitFramebuffer;
import static org.lwjgl.opengl.GL30.glClearBufferfi;
import static org.lwjgl.opengl.GL30.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;
import static org.lwjgl.opengl.GL30.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30.glRenderbufferStorage;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.Shapes;
import org.junit.jupiter.api.Test;

/** A depth clear that repeats the last one still undoes whatever came between them. */
@GlContext(stencilBits = 8)
class RepeatedClearTest {
  private static void assertClearUndoes(Runnable write) {
    for (int round = 0; round < 2; round++) {
      glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
      Shapes.fullQuad();
      glFlush();
      glPushAttrib(GL_ALL_ATTRIB_BITS);
      write.run();
      glPopAttrib();
      glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
      Pixels.assertDepth(0, 0, 1);
      Pixels.assertStencil(0, 0, 0);
    }
  }

  @Test
  void aDrawThatWritesDepth() {
    assertClearUndoes(
        () -> {
          glEnable(GL_DEPTH_TEST);
          Shapes.fullQuad();
        });
  }

  @Test
  void aDrawThatWritesStencil() {
    assertClearUndoes(
        () -> {
          glEnable(GL_STENCIL_TEST);
          glStencilOp(GL_INCR, GL_INCR, GL_INCR);
          Shapes.fullQuad();
        });
  }

  @Test
  void aClearOfAPartToAnotherValue() {
    assertClearUndoes(
        () -> {
          glEnable(GL_SCISSOR_TEST);
          glScissor(0, 0, 2, 2);
          glClearDepth(0.25);
          glClear(GL_DEPTH_BUFFER_BIT);
        });
  }

  @Test
  void aBlit() {
    int source = glGenFramebuffers();
    int depth = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, depth);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, 4, 4);
    glBindFramebuffer(GL_FRAMEBUFFER, source);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, depth);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.5f, 3);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    assertClearUndoes(
        () -> {
          glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
          glBlitFramebuffer(
              0, 0, 4, 4, 0, 0, 4, 4, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
          glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        });
  }
}
