package org.glazegl.tests.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL11.GL_CLAMP;
import static org.lwjgl.opengl.GL11.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_LINEAR;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE8;
import static org.lwjgl.opengl.GL11.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_PROXY_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BIT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_BORDER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_HEIGHT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glDeleteTextures;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL11.glGetTexParameteri;
import static org.lwjgl.opengl.GL11.glIsTexture;
import static org.lwjgl.opengl.GL11.glPopAttrib;
import static org.lwjgl.opengl.GL11.glPushAttrib;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glTexParameteri;
import static org.lwjgl.opengl.GL11.glTexSubImage2D;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_MAX_LEVEL;
import static org.lwjgl.opengl.GL13.GL_SAMPLES;
import static org.lwjgl.opengl.GL13.GL_TEXTURE2;
import static org.lwjgl.opengl.GL13.GL_TEXTURE5;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL13.glActiveTexture;
import static org.lwjgl.opengl.GL14.GL_DEPTH_COMPONENT16;
import static org.lwjgl.opengl.GL30.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.GL_RG16F;
import static org.lwjgl.opengl.GL30.GL_RGB16F;
import static org.lwjgl.opengl.GL30.GL_RGBA8UI;
import static org.lwjgl.opengl.GL42.glGetInternalformati;
import static org.lwjgl.opengl.GL42.glTexStorage2D;
import static org.lwjgl.opengl.GL43.GL_IMAGE_CLASS_2_X_16;
import static org.lwjgl.opengl.GL43.GL_IMAGE_COMPATIBILITY_CLASS;
import static org.lwjgl.opengl.GL43.GL_INTERNALFORMAT_SUPPORTED;
import static org.lwjgl.opengl.GL43.GL_VIEW_CLASS_48_BITS;
import static org.lwjgl.opengl.GL43.GL_VIEW_COMPATIBILITY_CLASS;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.GlErrors;
import org.junit.jupiter.api.Test;

@GlContext(version = 43)
class TextureStateTest {
  private static void defineBlank(int target, int level, int format, int size) {
    glTexImage2D(target, level, format, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
  }

  @Test
  @GlContext(version = 32, core = true)
  void theCoreProfileHasNoBorderToAskAbout() {
    glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_BORDER);
    org.glazegl.tests.harness.GlErrors.assertError(GL_INVALID_ENUM);
  }

  @Test
  void programsMayChooseNamesAndDeleteThemTwice() {
    glBindTexture(GL_TEXTURE_2D, 0x7FFF1234);
    assertTrue(glIsTexture(0x7FFF1234));
    GlErrors.assertError(GL_INVALID_OPERATION, () -> glBindTexture(GL_TEXTURE_3D, 0x7FFF1234));
    glDeleteTextures(new int[] {0x7FFF1234, 0x7FFF1234, 0});
    assertEquals(0, glGetInteger(GL_TEXTURE_BINDING_2D));
  }

  @Test
  @GlContext(version = 43, core = true)
  void coreProfileRefusesWhatItRemoved() {
    GlErrors.assertError(GL_INVALID_OPERATION, () -> glBindTexture(GL_TEXTURE_2D, 77));
    GlErrors.assertError(GL_INVALID_VALUE, () -> defineBlank(GL_TEXTURE_2D, 0, GL_LUMINANCE8, 1));
    GlErrors.assertError(
        GL_INVALID_ENUM, () -> glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP));
  }

  @Test
  void refusedDefinitionsLeaveTheImageAlone() {
    Images.define(0, GL_RGBA8, 1, Images.GREEN);
    GlErrors.assertError(
        GL_INVALID_VALUE,
        () -> defineBlank(GL_TEXTURE_2D, 0, GL_RGBA8, glGetInteger(GL_MAX_TEXTURE_SIZE) + 1));
    GlErrors.assertError(GL_INVALID_VALUE, () -> defineBlank(GL_TEXTURE_2D, -1, GL_RGBA8, 1));
    GlErrors.assertError(GL_INVALID_ENUM, () -> defineBlank(GL_TEXTURE_CUBE_MAP, 0, GL_RGBA8, 1));
    GlErrors.assertError(GL_INVALID_OPERATION, () -> defineBlank(GL_TEXTURE_2D, 0, GL_RGBA8UI, 1));
    GlErrors.assertError(
        GL_INVALID_OPERATION, () -> defineBlank(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1));
    GlErrors.assertError(
        GL_INVALID_VALUE,
        () ->
            glTexSubImage2D(
                GL_TEXTURE_2D,
                0,
                Integer.MAX_VALUE,
                0,
                1,
                1,
                GL_RGBA,
                GL_UNSIGNED_BYTE,
                new int[1]));
    assertArrayEquals(new int[] {Images.GREEN}, Images.read(GL_TEXTURE_2D, 0));
  }

  @Test
  void immutableStorageCannotBeRedefined() {
    Images.bindNew(GL_TEXTURE_2D);
    GlErrors.assertError(
        GL_INVALID_OPERATION, () -> glTexStorage2D(GL_TEXTURE_2D, 4, GL_RGBA8, 4, 4));
    glTexStorage2D(GL_TEXTURE_2D, 3, GL_RGBA8, 4, 2);
    GlErrors.assertError(GL_INVALID_OPERATION, () -> defineBlank(GL_TEXTURE_2D, 0, GL_RGBA8, 4));
    assertEquals(1, glGetTexLevelParameteri(GL_TEXTURE_2D, 2, GL_TEXTURE_HEIGHT));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 9);
    assertEquals(2, glGetTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL));
  }

  @Test
  void proxyReportsWhetherAnImageWouldFit() {
    defineBlank(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 64);
    assertEquals(64, glGetTexLevelParameteri(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH));
    defineBlank(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 1 << 20);
    assertEquals(0, glGetTexLevelParameteri(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH));
  }

  @Test
  void textureBitSavesBindingsAndParameters() {
    glActiveTexture(GL_TEXTURE2);
    int texture = Images.bindNew(GL_TEXTURE_2D);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glBindTexture(GL_TEXTURE_2D, 0);
    glActiveTexture(GL_TEXTURE5);
    glBindTexture(GL_TEXTURE_2D, texture);
    glPopAttrib();
    assertEquals(texture, glGetInteger(GL_TEXTURE_BINDING_2D));
    assertEquals(GL_NEAREST, glGetTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER));
    glActiveTexture(GL_TEXTURE5);
    assertEquals(0, glGetInteger(GL_TEXTURE_BINDING_2D));
  }

  @Test
  void formatQueriesDescribeTheResource() {
    assertEquals(
        GL_VIEW_CLASS_48_BITS,
        glGetInternalformati(GL_TEXTURE_2D, GL_RGB16F, GL_VIEW_COMPATIBILITY_CLASS));
    assertEquals(
        GL_IMAGE_CLASS_2_X_16,
        glGetInternalformati(GL_TEXTURE_2D, GL_RG16F, GL_IMAGE_COMPATIBILITY_CLASS));
    assertEquals(
        GL_FALSE,
        glGetInternalformati(GL_TEXTURE_3D, GL_DEPTH_COMPONENT16, GL_INTERNALFORMAT_SUPPORTED));
    assertTrue(
        glGetInternalformati(GL_RENDERBUFFER, GL_RGBA8, GL_SAMPLES)
            >= glGetInteger(GL_MAX_SAMPLES));
  }
}
