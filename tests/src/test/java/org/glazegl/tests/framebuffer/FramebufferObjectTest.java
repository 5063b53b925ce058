package org.glazegl.tests.framebuffer;

import static org.glazegl.tests.framebuffer.Targets.attach;
import static org.glazegl.tests.framebuffer.Targets.bindNew;
import static org.glazegl.tests.framebuffer.Targets.fill;
import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertDepth;
import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.assertStencil;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_COLOR;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL11.GL_INCR;
import static org.lwjgl.opengl.GL11.GL_INT;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_KEEP;
import static org.lwjgl.opengl.GL11.GL_NONE;
import static org.lwjgl.opengl.GL11.GL_RGB8;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11.GL_STENCIL;
import static org.lwjgl.opengl.GL11.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glColorMask;
import static org.lwjgl.opengl.GL11.glDrawBuffer;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glReadPixels;
import static org.lwjgl.opengl.GL11.glScissor;
import static org.lwjgl.opengl.GL11.glStencilMask;
import static org.lwjgl.opengl.GL11.glStencilOp;
import static org.lwjgl.opengl.GL14.GL_DEPTH_COMPONENT16;
import static org.lwjgl.opengl.GL20.GL_DRAW_BUFFER0;
import static org.lwjgl.opengl.GL20.glDrawBuffers;
import static org.lwjgl.opengl.GL21.GL_SRGB8_ALPHA8;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT1;
import static org.lwjgl.opengl.GL30.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL30.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL30.GL_INVALID_FRAMEBUFFER_OPERATION;
import static org.lwjgl.opengl.GL30.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.GL_RG32UI;
import static org.lwjgl.opengl.GL30.GL_RGBA_INTEGER;
import static org.lwjgl.opengl.GL30.GL_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_STENCIL_INDEX8;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_24_8;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL30.glClearBufferfi;
import static org.lwjgl.opengl.GL30.glClearBufferiv;
import static org.lwjgl.opengl.GL30.glClearBufferuiv;
import static org.lwjgl.opengl.GL30.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL30.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30.glFramebufferTextureLayer;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;
import static org.lwjgl.opengl.GL30.glGetFramebufferAttachmentParameteri;
import static org.lwjgl.opengl.GL32.GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS;
import static org.lwjgl.opengl.GL32.glFramebufferTexture;
import static org.lwjgl.opengl.GL43.GL_FRAMEBUFFER_DEFAULT_HEIGHT;
import static org.lwjgl.opengl.GL43.GL_FRAMEBUFFER_DEFAULT_WIDTH;
import static org.lwjgl.opengl.GL43.glFramebufferParameteri;
import static org.lwjgl.opengl.GL45.glCreateTextures;
import static org.lwjgl.opengl.GL45.glTextureStorage3D;

import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;

@GlContext(version = 43)
class FramebufferObjectTest {
  private static void assertStatus(int status) {
    assertEquals(status, glCheckFramebufferStatus(GL_FRAMEBUFFER));
  }

  @Test
  void eachKindOfIncompletenessHasItsStatus() {
    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    assertError(GL_INVALID_FRAMEBUFFER_OPERATION, () -> glClear(GL_COLOR_BUFFER_BIT));
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 4);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_HEIGHT, 4);
    assertStatus(GL_FRAMEBUFFER_COMPLETE);
    attach(GL_COLOR_ATTACHMENT0, GL_DEPTH_COMPONENT16, 0);
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    attach(GL_COLOR_ATTACHMENT1, GL_RGBA8, 4);
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, arrayTexture(), 0);
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
  }

  private static int arrayTexture() {
    int texture = glCreateTextures(GL_TEXTURE_2D_ARRAY);
    glTextureStorage3D(texture, 1, GL_RGBA8, Targets.SIZE, Targets.SIZE, 3);
    return texture;
  }

  @Test
  void deletingAnAttachedRenderbufferDetachesIt() {
    bindNew(GL_RGBA8, 0);
    glDeleteRenderbuffers(attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0));
    assertEquals(
        GL_NONE,
        glGetFramebufferAttachmentParameteri(
            GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE));
    assertStatus(GL_FRAMEBUFFER_COMPLETE);
  }

  @Test
  void aMaskedAndScissoredClearReachesEveryLayer() {
    int texture = arrayTexture();
    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    fill(0, 0, 1, 1);
    glColorMask(true, false, false, false);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 1, 2, 2);
    fill(1, 1, 0, 0);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 2);
    assertRect(1, 1, 2, 2, 1, 0, 1, 1);
    assertPixel(0, 0, 0, 0, 1, 1);
  }

  @Test
  void aStencilClearKeepsTheMaskedBits() {
    glClearBufferiv(GL_STENCIL, 0, new int[] {0x0F});
    glStencilMask(0x3C);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.25f, 0xF0);
    assertStencil(0, 0, 0x33);
    assertDepth(0, 0, 0.25);
  }

  @Test
  void integersAreClearedAndReadExactlyAndClampedToTheType() {
    bindNew(GL_RG32UI, 0);
    glClearBufferuiv(GL_COLOR, 0, new int[] {-2, 7, 9, 9});
    int[] read = new int[4];
    glReadPixels(0, 0, 1, 1, GL_RGBA_INTEGER, GL_UNSIGNED_INT, read);
    assertArrayEquals(new int[] {-2, 7, 0, 1}, read);
    glReadPixels(0, 0, 1, 1, GL_RED_INTEGER, GL_INT, read);
    assertEquals(Integer.MAX_VALUE, read[0]);
  }

  @Test
  void aFormatWithoutAlphaReadsItAsOne() {
    bindNew(GL_RGB8, 0);
    fill(0, 1, 0, 0);
    assertViewport(0, 1, 0, 1);
  }

  @Test
  void coloursAreEncodedOnlyWhileSrgbIsEnabled() {
    bindNew(GL_SRGB8_ALPHA8, 0);
    fill(0.5f, 0, 0, 1);
    assertViewport(0.5, 0, 0);
    glEnable(GL_FRAMEBUFFER_SRGB);
    fill(0.5f, 0, 0, 1);
    assertViewport(1.055 * Math.pow(0.5, 1 / 2.4) - 0.055, 0, 0);
  }

  @Test
  void depthAndStencilMayBeDifferentImages() {
    bindNew(GL_RGBA8, 0);
    attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0);
    attach(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0);
    assertStatus(GL_FRAMEBUFFER_COMPLETE);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 1, 4);
    assertStencil(0, 0, 4);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    fullQuad();
    fullQuad();
    int[] packed = new int[1];
    glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, packed);
    assertEquals(5, packed[0] & 0xFF);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
    assertDepth(0, 0, 0.5);
  }

  @Test
  void drawBuffersMustBeDistinctAndOfTheFramebuffersKind() {
    assertError(GL_INVALID_OPERATION, () -> glDrawBuffer(GL_COLOR_ATTACHMENT0));
    bindNew(GL_RGBA8, 0);
    assertError(GL_INVALID_OPERATION, () -> glDrawBuffer(GL_BACK));
    assertError(
        GL_INVALID_OPERATION,
        () -> glDrawBuffers(new int[] {GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT1}));
    assertError(GL_INVALID_ENUM, () -> glDrawBuffers(new int[] {GL_FRONT_AND_BACK}));
    assertEquals(GL_COLOR_ATTACHMENT0, glGetInteger(GL_DRAW_BUFFER0));
  }
}
