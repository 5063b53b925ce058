package org.glazegl.tests.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT3_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL11.glGetTexImage;
import static org.lwjgl.opengl.GL11.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_COMPRESSED;
import static org.lwjgl.opengl.GL13.glCompressedTexImage2D;
import static org.lwjgl.opengl.GL13.glCompressedTexSubImage2D;
import static org.lwjgl.opengl.GL13.glGetCompressedTexImage;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_COMPRESSED_RED_RGTC1;
import static org.lwjgl.opengl.GL30.GL_COMPRESSED_SIGNED_RG_RGTC2;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.GL_RG32UI;
import static org.lwjgl.opengl.GL30.GL_RGBA32F;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;
import static org.lwjgl.opengl.GL30.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30.glRenderbufferStorage;
import static org.lwjgl.opengl.GL42.GL_COMPRESSED_RGBA_BPTC_UNORM;
import static org.lwjgl.opengl.GL42.GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT;
import static org.lwjgl.opengl.GL42.GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT;
import static org.lwjgl.opengl.GL42.glGetInternalformati;
import static org.lwjgl.opengl.GL42.glTexStorage2D;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_R11_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RGB8_ETC2;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_RGBA8_ETC2_EAC;
import static org.lwjgl.opengl.GL43.GL_COMPRESSED_SIGNED_RG11_EAC;
import static org.lwjgl.opengl.GL43.GL_TEXTURE_COMPRESSED_BLOCK_SIZE;
import static org.lwjgl.opengl.GL43.glCopyImageSubData;
import static org.lwjgl.opengl.GL45.glGetCompressedTextureImage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.GlErrors;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.Shapes;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext(version = 43)
class CompressionTest {
  private static final int SIDE = 32;

  private static final int[] BLOCK_FORMATS = {
    GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
    GL_COMPRESSED_RED_RGTC1,
    GL_COMPRESSED_SIGNED_RG_RGTC2,
    GL_COMPRESSED_RGBA_BPTC_UNORM,
    GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT,
    GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT,
    GL_COMPRESSED_RGB8_ETC2,
    GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2,
    GL_COMPRESSED_RGBA8_ETC2_EAC,
    GL_COMPRESSED_R11_EAC,
    GL_COMPRESSED_SIGNED_RG11_EAC
  };

  /** Defines the bound texture from random bits, which reach every mode of a format. */
  private static ByteBuffer defineRandom(int format, Random random) {
    ByteBuffer blocks =
        BufferUtils.createByteBuffer(
            SIDE
                * SIDE
                / 16
                * glGetInternalformati(GL_TEXTURE_2D, format, GL_TEXTURE_COMPRESSED_BLOCK_SIZE));
    for (int at = 0; at < blocks.capacity(); at++) {
      int bits = random.nextInt();
      // The lowest set bit is the mode, and no bits at all is reserved.
      blocks.put(
          at,
          (byte)
              (format == GL_COMPRESSED_RGBA_BPTC_UNORM && at % 16 == 0
                  ? (bits | 1) << (at / 16 % 8)
                  : bits));
    }
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, SIDE, SIDE, 0, blocks);
    return blocks;
  }

  private static float[] readFloats(int count) {
    float[] texels = new float[4 * count];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, texels);
    return texels;
  }

  @Test
  void readingBackGivesTheBlocksAndTheTexelsThatTheDeviceSamples() {
    int target = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, target);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, SIDE, SIDE);
    glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, target);
    Images.drawLookup("sampler2D", "texelFetch(t, ivec2(gl_FragCoord.xy), 0)");
    Images.bindNew(GL_TEXTURE_2D);
    Random random = new Random(1);
    for (int format : BLOCK_FORMATS) {
      ByteBuffer blocks = defineRandom(format, random);
      ByteBuffer again = BufferUtils.createByteBuffer(blocks.capacity());
      glGetCompressedTexImage(GL_TEXTURE_2D, 0, again);
      assertEquals(blocks, again);
      Shapes.fullQuad();
      float[] sampled = Pixels.read(0, 0, SIDE, SIDE);
      float[] decoded = readFloats(SIDE * SIDE);
      for (int i = 0; i < sampled.length; i++) {
        assertEquals(
            sampled[i],
            decoded[i],
            0.02 * Math.max(1, Math.abs(sampled[i])),
            Integer.toHexString(format) + " component " + i);
      }
    }
  }

  @Test
  void plainPixelsAreCompressedToSomethingClose() {
    int[] greys = new int[6 * 5];
    Arrays.setAll(greys, i -> (120 + 4 * (i % 6) + 4 * (i / 6)) * 0x01010100 | 0xFF);
    for (int format : BLOCK_FORMATS) {
      Images.define(0, format, 6, greys);
      assertEquals(GL_TRUE, glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED));
      float[] decoded = readFloats(greys.length);
      for (int i = 0; i < greys.length; i++) {
        assertEquals((greys[i] >>> 24) / 255.0, decoded[4 * i], 0.04, Integer.toHexString(format));
        assertEquals(1, decoded[4 * i + 3], 0.004, Integer.toHexString(format));
      }
    }
  }

  @Test
  void etc2HalvesHaveTheirOwnBaseColours() {
    // Bases 0x88 and 0x11 in red, side by side, and every texel takes the smallest step up: 2.
    ByteBuffer block = BufferUtils.createByteBuffer(8).put(0, (byte) 0x81);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB8_ETC2, 4, 1, 0, block);
    assertArrayEquals(
        new int[] {0x8A0202FF, 0x8A0202FF, 0x130202FF, 0x130202FF}, Images.read(GL_TEXTURE_2D, 0));
  }

  @Test
  void blocksCopyToAndFromTexelsOfTheirSize() {
    for (int format : new int[] {GL_COMPRESSED_RED_RGTC1, GL_COMPRESSED_R11_EAC}) {
      int compressed = Images.bindNew(GL_TEXTURE_2D);
      ByteBuffer blocks = defineRandom(format, new Random(2));
      int plain = Images.bindNew(GL_TEXTURE_2D);
      glTexStorage2D(GL_TEXTURE_2D, 1, GL_RG32UI, 1, 1);
      glCopyImageSubData(
          compressed, GL_TEXTURE_2D, 0, 4, 0, 0, plain, GL_TEXTURE_2D, 0, 0, 0, 0, 4, 4, 1);
      glCopyImageSubData(
          plain, GL_TEXTURE_2D, 0, 0, 0, 0, compressed, GL_TEXTURE_2D, 0, 0, 0, 0, 1, 1, 1);
      ByteBuffer after = BufferUtils.createByteBuffer(blocks.capacity());
      glGetCompressedTextureImage(compressed, 0, after);
      assertEquals(blocks.putLong(0, blocks.getLong(8)), after);
    }
  }

  @Test
  void updatesMustCoverWholeBlocks() {
    defineRandom(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, new Random(3));
    GlErrors.assertError(
        GL_INVALID_OPERATION,
        () ->
            glCompressedTexSubImage2D(
                GL_TEXTURE_2D,
                0,
                2,
                0,
                4,
                4,
                GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
                BufferUtils.createByteBuffer(8)));
    GlErrors.assertError(
        GL_INVALID_VALUE,
        () ->
            glCompressedTexSubImage2D(
                GL_TEXTURE_2D,
                0,
                0,
                0,
                4,
                4,
                GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
                BufferUtils.createByteBuffer(7)));
  }
}
