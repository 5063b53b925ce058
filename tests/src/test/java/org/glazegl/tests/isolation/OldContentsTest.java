package org.glazegl.tests.isolation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
import static org.lwjgl.opengl.GL11.GL_ALPHA_BIAS;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_GREEN;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE16;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGB5;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glClearColor;
import static org.lwjgl.opengl.GL11.glClearStencil;
import static org.lwjgl.opengl.GL11.glColorMask;
import static org.lwjgl.opengl.GL11.glCopyTexImage2D;
import static org.lwjgl.opengl.GL11.glDeleteTextures;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glEnableClientState;
import static org.lwjgl.opengl.GL11.glFinish;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glGetTexImage;
import static org.lwjgl.opengl.GL11.glPixelTransferf;
import static org.lwjgl.opengl.GL11.glReadPixels;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glTexSubImage2D;
import static org.lwjgl.opengl.GL11.glVertexPointer;
import static org.lwjgl.opengl.GL11.glViewport;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_8_8_8_8;
import static org.lwjgl.opengl.GL12.glTexImage3D;
import static org.lwjgl.opengl.GL14.GL_DEPTH_COMPONENT24;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL15.GL_READ_ONLY;
import static org.lwjgl.opengl.GL15.GL_READ_WRITE;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL15.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL15.GL_STREAM_READ;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glBufferSubData;
import static org.lwjgl.opengl.GL15.glDeleteBuffers;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL15.glGetBufferSubData;
import static org.lwjgl.opengl.GL15.glMapBuffer;
import static org.lwjgl.opengl.GL15.glUnmapBuffer;
import static org.lwjgl.opengl.GL21.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL30.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL30.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_MAP_INVALIDATE_BUFFER_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_INVALIDATE_RANGE_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.GL_UNSIGNED_INT_24_8;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30.glBlitFramebuffer;
import static org.lwjgl.opengl.GL30.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL30.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;
import static org.lwjgl.opengl.GL30.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30.glMapBufferRange;
import static org.lwjgl.opengl.GL30.glRenderbufferStorageMultisample;
import static org.lwjgl.opengl.GL43.glInvalidateBufferData;
import static org.lwjgl.system.MemoryUtil.memSet;

import java.nio.ByteBuffer;
import java.util.function.IntConsumer;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.TestWindow;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

/** What is made without data is zero, although a like object has just been filled and deleted. */
@GlContext(version = 21)
class OldContentsTest {
  private static final byte OLD = 0x3C;
  private static final int SIDE = 16;
  private static final int LEVELS = 3;
  private static final int[] USAGES = {GL_STATIC_DRAW, GL_STREAM_DRAW, GL_STREAM_READ};

  /** Small buffers are copied where large ones are staged. */
  private static final int[] SIZES = {1000, 300_000};

  private static ByteBuffer old(int bytes) {
    ByteBuffer data = BufferUtils.createByteBuffer(bytes);
    memSet(data, OLD);
    return data;
  }

  private static void assertZero(ByteBuffer data, String what) {
    assertEquals(-1, data.mismatch(ByteBuffer.allocate(data.remaining())), what);
  }

  private static void assertBufferZero(int from, int size) {
    ByteBuffer contents = old(size - from);
    glGetBufferSubData(GL_ARRAY_BUFFER, from, contents);
    assertZero(contents, "a buffer of " + size + " bytes");
  }

  /** Gives {@code claim} the size of a new buffer that is bound, for each size and usage. */
  private static void withNewBuffers(IntConsumer claim) {
    for (int usage : USAGES) {
      for (int size : SIZES) {
        int[] earlier = new int[3];
        glGenBuffers(earlier);
        for (int buffer : earlier) {
          glBindBuffer(GL_ARRAY_BUFFER, buffer);
          glBufferData(GL_ARRAY_BUFFER, old(size), usage);
          glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE);
          glUnmapBuffer(GL_ARRAY_BUFFER);
        }
        glDeleteBuffers(earlier);
        glFinish();
        int buffer = glGenBuffers();
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, size, usage);
        claim.accept(size);
        glDeleteBuffers(buffer);
      }
    }
  }

  private static void keepBusy() {
    glVertexPointer(2, GL_FLOAT, 0, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 120);
  }

  @Test
  void aNewBuffer() {
    withNewBuffers(size -> assertBufferZero(0, size));
  }

  @Test
  void theRestOfABufferThatIsWrittenWhileInUse() {
    withNewBuffers(
        size -> {
          for (int i = 0; i < 3; i++) {
            glBufferSubData(GL_ARRAY_BUFFER, 0, new int[] {i});
            keepBusy();
          }
          assertBufferZero(Integer.BYTES, size);
        });
  }

  @Test
  void aBufferThatIsInvalidatedWhileInUse() {
    withNewBuffers(
        size -> {
          keepBusy();
          glInvalidateBufferData(glGetInteger(GL_ARRAY_BUFFER_BINDING));
          assertBufferZero(0, size);
        });
  }

  @Test
  void aMappingThatDiscards() {
    for (int discard : new int[] {GL_MAP_INVALIDATE_BUFFER_BIT, GL_MAP_INVALIDATE_RANGE_BIT}) {
      withNewBuffers(
          size -> {
            keepBusy();
            assertZero(
                glMapBufferRange(GL_ARRAY_BUFFER, 64, size - 64, GL_MAP_WRITE_BIT | discard),
                "a mapping of " + size + " bytes");
            glUnmapBuffer(GL_ARRAY_BUFFER);
            assertBufferZero(0, size);
          });
    }
  }

  @Test
  void aDiscardedRangeThatIsLeftAloneKeepsItsOwnBytes() {
    withNewBuffers(
        size -> {
          glBufferSubData(GL_ARRAY_BUFFER, 0, old(size).putInt(128, 7));
          keepBusy();
          glMapBufferRange(GL_ARRAY_BUFFER, 64, 256, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT)
              .putInt(0, 1);
          glUnmapBuffer(GL_ARRAY_BUFFER);
          int[] word = {0};
          glGetBufferSubData(GL_ARRAY_BUFFER, 128, word);
          assertEquals(7, word[0]);
        });
  }

  private static void define(int target, int[] format, int level, ByteBuffer data) {
    int side = SIDE >> level;
    if (target == GL_TEXTURE_3D) {
      glTexImage3D(target, level, format[0], side, side, side, 0, format[1], format[2], data);
    } else {
      glTexImage2D(target, level, format[0], side, side, 0, format[1], format[2], data);
    }
  }

  /** Each has four bytes a texel in the client's format, all of which the texture stores. */
  private static final int[][] FORMATS = {
    {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE},
    {GL_LUMINANCE16, GL_RED, GL_FLOAT},
    {GL_RGB5, GL_GREEN, GL_FLOAT},
    {GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_RGBA, GL_UNSIGNED_BYTE},
    {GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT},
    {GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8}
  };

  @Test
  void everyLevelOfANewTextureButWhatIsWritten() {
    for (int[] format : FORMATS) {
      assertNewTextureZero(GL_TEXTURE_2D, format);
    }
    assertNewTextureZero(GL_TEXTURE_3D, FORMATS[0]);
  }

  private static void assertNewTextureZero(int target, int[] format) {
    ByteBuffer texels = old(4 * SIDE * SIDE * SIDE);
    for (ByteBuffer data : new ByteBuffer[] {texels, null}) {
      int texture = glGenTextures();
      glBindTexture(target, texture);
      // The smallest comes first, and so has to wait for the others.
      for (int level = LEVELS - 1; level >= 0; level--) {
        define(target, format, level, data);
      }
      if (target == GL_TEXTURE_2D) {
        glTexSubImage2D(target, 0, 0, 0, 4, 4, format[1], format[2], texels);
      }
      for (int level = 0; level < LEVELS && data == null; level++) {
        int side = SIDE >> level;
        ByteBuffer read = old(4 * side * side * (target == GL_TEXTURE_3D ? side : 1));
        glGetTexImage(target, level, format[1], format[2], read);
        assertZero(
            read.position(level == 0 ? 4 * 4 * SIDE : 0),
            "level " + level + " of format 0x" + Integer.toHexString(format[0]));
      }
      glFinish();
      glDeleteTextures(texture);
    }
  }

  private static int[] bindFramebuffer(int samples) {
    int[] buffers = new int[2];
    glGenRenderbuffers(buffers);
    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    int[] formats = {GL_RGBA8, GL_DEPTH24_STENCIL8};
    int[] attachments = {GL_COLOR_ATTACHMENT0, GL_DEPTH_STENCIL_ATTACHMENT};
    for (int i = 0; i < buffers.length; i++) {
      glBindRenderbuffer(GL_RENDERBUFFER, buffers[i]);
      glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, formats[i], SIDE, SIDE);
      glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachments[i], GL_RENDERBUFFER, buffers[i]);
    }
    return buffers;
  }

  @Test
  void aNewRenderbufferButWhereItIsCleared() {
    int all = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
    glClearColor(1, 1, 1, 1);
    glClearStencil(OLD);
    for (int samples : new int[] {0, 4}) {
      int[] earlier = bindFramebuffer(samples);
      glClear(all);
      glFinish();
      glDeleteRenderbuffers(earlier);
      bindFramebuffer(samples);
      glClear(GL_DEPTH_BUFFER_BIT);
      glColorMask(true, false, false, false);
      glClear(GL_COLOR_BUFFER_BIT);
      glColorMask(true, true, true, true);
      glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
      glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, all, GL_NEAREST);
      glBindFramebuffer(GL_FRAMEBUFFER, 0);
      Pixels.assertRect(0, 0, SIDE, SIDE, 1, 0, 0, 0);
      Pixels.assertDepth(5, 5, 1);
      Pixels.assertStencil(5, 5, 0);
    }
  }

  @Test
  void theNewPartOfAWindowThatGrows(TestWindow window) {
    int size = 2 * GlContext.SIZE;
    for (int side : new int[] {size, GlContext.SIZE, size}) {
      glClearColor(1, 1, 1, 1);
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
      glFinish();
      glfwSetWindowSize(window.handle(), side, side);
      glViewport(0, 0, side, side);
    }
    Pixels.assertRect(GlContext.SIZE, 0, GlContext.SIZE, size, 0, 0, 0, 0);
    Pixels.assertDepth(size - 1, size - 1, 0);
  }

  @Test
  void whatIsCopiedOrReadFromOutsideTheWindow() {
    int edge = GlContext.SIZE - 2;
    for (float bias : new float[] {0, 1e-6f}) {
      // A bias sends the pixels through the host.
      glPixelTransferf(GL_ALPHA_BIAS, bias);
      for (int x : new int[] {0, edge}) {
        float grey = x == 0 ? 1 : 0;
        glClearColor(grey, grey, grey, grey);
        glClear(GL_COLOR_BUFFER_BIT);
        glBindTexture(GL_TEXTURE_2D, glGenTextures());
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, x, 0, SIDE, SIDE, 0);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, glGenBuffers());
        glBufferData(GL_PIXEL_PACK_BUFFER, 4 * SIDE * SIDE, GL_STREAM_READ);
        glReadPixels(x, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, 0L);
      }
      assertZero(glMapBuffer(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY), "a pixel buffer");
      glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
      ByteBuffer texels = old(4 * SIDE * SIDE);
      glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
      assertZero(texels, "a copied texture");
    }
  }
}
