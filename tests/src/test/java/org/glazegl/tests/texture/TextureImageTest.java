package org.glazegl.tests.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGB;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_1D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glClearColor;
import static org.lwjgl.opengl.GL11.glCopyTexImage2D;
import static org.lwjgl.opengl.GL11.glDeleteTextures;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glGetTexImage;
import static org.lwjgl.opengl.GL11.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glTexImage1D;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glTexParameteri;
import static org.lwjgl.opengl.GL11.glTexSubImage2D;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_BASE_LEVEL;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_8_8_8_8;
import static org.lwjgl.opengl.GL12.glTexImage3D;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL13.GL_TEXTURE_CUBE_MAP_NEGATIVE_Y;
import static org.lwjgl.opengl.GL14.GL_GENERATE_MIPMAP;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL15.glGetBufferSubData;
import static org.lwjgl.opengl.GL30.GL_R32F;
import static org.lwjgl.opengl.GL30.GL_R32UI;
import static org.lwjgl.opengl.GL30.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL30.GL_RG32F;
import static org.lwjgl.opengl.GL30.GL_RGB9_E5;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_1D_ARRAY;
import static org.lwjgl.opengl.GL30.GL_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL30.glGenerateMipmap;
import static org.lwjgl.opengl.GL42.glTexStorage3D;
import static org.lwjgl.opengl.GL43.glClearBufferSubData;
import static org.lwjgl.opengl.GL43.glCopyImageSubData;
import static org.lwjgl.opengl.GL43.glTextureView;
import static org.lwjgl.opengl.GL44.glClearTexImage;
import static org.lwjgl.opengl.GL45.glBindTextureUnit;
import static org.lwjgl.opengl.GL45.glCreateTextures;
import static org.lwjgl.opengl.GL45.glTextureStorage2D;
import static org.lwjgl.opengl.GL45.glTextureSubImage3D;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Pixels;
import org.junit.jupiter.api.Test;

@GlContext(version = 43)
class TextureImageTest {
  @Test
  void borderIsKeptButNotPartOfTheInterior() {
    Images.bindNew(GL_TEXTURE_2D);
    int[] texels = Images.filled(9, Images.RED);
    texels[4] = Images.GREEN;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 3, 3, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    glTexSubImage2D(
        GL_TEXTURE_2D, 0, -1, -1, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, new int[] {Images.BLUE});
    texels[0] = Images.BLUE;
    assertArrayEquals(texels, Images.read(GL_TEXTURE_2D, 0));
    Images.draw();
    Images.assertShows(Images.GREEN);
  }

  @Test
  void generatedLevelsAverageTheBaseInEveryKindOfFormat() {
    for (int format : new int[] {GL_RGBA8, GL_RGB9_E5, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT}) {
      Images.bindNew(GL_TEXTURE_2D);
      Images.define(0, format, 2, Images.RED, Images.BLUE, Images.RED, Images.BLUE);
      glGenerateMipmap(GL_TEXTURE_2D);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
      Images.draw();
      Pixels.assertRectWithin(0.02, 0, 0, 4, 4, 0.5, 0, 0.5, 1);
    }
  }

  @Test
  void automaticMipmapsFollowCopiesFromTheFramebuffer() {
    Images.bindNew(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 4, 0);
    assertArrayEquals(new int[] {Images.GREEN}, Images.read(GL_TEXTURE_2D, 2));
  }

  @Test
  void rowsOfTheFramebufferBecomeLayersOfA1dArray() {
    Images.bindNew(GL_TEXTURE_2D);
    Images.define(0, GL_RGBA8, 1, Images.RED, Images.GREEN);
    Images.draw();
    glCopyTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA8, 0, 15, 1, 2, 0);
    assertArrayEquals(new int[] {Images.RED, Images.GREEN}, Images.read(GL_TEXTURE_1D_ARRAY, 0));
  }

  @Test
  void viewSharesTexelsWithItsOriginalAndOutlivesIt() {
    int original = Images.bindNew(GL_TEXTURE_2D_ARRAY);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 2, GL_RGBA8, 2, 2, 3);
    glClearTexImage(original, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, new int[] {Images.RED});
    int view = glGenTextures();
    glTextureView(view, GL_TEXTURE_2D, original, GL_R32UI, 1, 1, 2, 1);
    glBindTexture(GL_TEXTURE_2D, view);
    glTexSubImage2D(
        GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RED_INTEGER, GL_UNSIGNED_INT, new int[] {0xFF00FF00});
    assertArrayEquals(
        new int[] {Images.RED, Images.RED, Images.GREEN}, Images.read(GL_TEXTURE_2D_ARRAY, 1));
    glDeleteTextures(original);
    int[] texel = new int[1];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, texel);
    assertEquals(0xFF00FF00, texel[0]);
  }

  @Test
  void imagesCopyBetweenTargetsOfDifferentDimensions() {
    int line = Images.bindNew(GL_TEXTURE_1D);
    glTexImage1D(
        GL_TEXTURE_1D,
        0,
        GL_RGBA8,
        2,
        0,
        GL_RGBA,
        GL_UNSIGNED_INT_8_8_8_8,
        new int[] {Images.RED, Images.GREEN});
    int volume = Images.bindNew(GL_TEXTURE_3D);
    glTexImage3D(
        GL_TEXTURE_3D,
        0,
        GL_RGBA8,
        1,
        1,
        2,
        0,
        GL_RGBA,
        GL_UNSIGNED_INT_8_8_8_8,
        Images.filled(2, Images.BLUE));
    glCopyImageSubData(line, GL_TEXTURE_1D, 0, 1, 0, 0, volume, GL_TEXTURE_3D, 0, 0, 0, 1, 1, 1, 1);
    assertArrayEquals(new int[] {Images.BLUE, Images.GREEN}, Images.read(GL_TEXTURE_3D, 0));
  }

  @Test
  void cubeMapByNameCountsFacesInZ() {
    int cube = glCreateTextures(GL_TEXTURE_CUBE_MAP);
    glTextureStorage2D(cube, 1, GL_RGBA8, 1, 1);
    glTextureSubImage3D(
        cube,
        0,
        0,
        0,
        2,
        1,
        1,
        2,
        GL_RGBA,
        GL_UNSIGNED_INT_8_8_8_8,
        new int[] {Images.RED, Images.GREEN});
    glBindTextureUnit(0, cube);
    assertArrayEquals(new int[] {Images.GREEN}, Images.read(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0));
  }

  @Test
  void bufferClearConvertsToTheInternalFormat() {
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, new float[] {9, 9, 9, 9, 9, 9}, GL_STATIC_DRAW);
    glClearBufferSubData(
        GL_ARRAY_BUFFER,
        GL_RG32F,
        8,
        8,
        GL_RGBA,
        GL_UNSIGNED_INT_8_8_8_8,
        new int[] {Images.GREEN});
    glClearBufferSubData(GL_ARRAY_BUFFER, GL_R32F, 16, 8, GL_RED, GL_FLOAT, new float[] {2});
    float[] contents = new float[6];
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, contents);
    assertArrayEquals(new float[] {9, 9, 0, 1, 2, 2}, contents);
  }

  @Test
  void listKeepsThePixelsThatItWasGiven() {
    Images.bindNew(GL_TEXTURE_2D);
    int[] texel = {Images.GREEN};
    glNewList(1, GL_COMPILE);
    Images.define(0, GL_RGBA8, 1, texel);
    glEndList();
    texel[0] = Images.RED;
    assertEquals(0, glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH));
    glCallList(1);
    assertArrayEquals(new int[] {Images.GREEN}, Images.read(GL_TEXTURE_2D, 0));
  }
}
