package org.glazegl.tests.texture;

import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_HEIGHT;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glGetTexImage;
import static org.lwjgl.opengl.GL11.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL11.glRectf;
import static org.lwjgl.opengl.GL11.glTexCoord2f;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glTexParameteri;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_DEPTH;
import static org.lwjgl.opengl.GL12.GL_UNSIGNED_INT_8_8_8_8;

import java.util.Arrays;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.Programs;
import org.glazegl.tests.harness.Shapes;

/** Small textures, and what they hold. Colours are 0xRRGGBBAA. */
final class Images {
  static final int RED = 0xFF0000FF;
  static final int GREEN = 0x00FF00FF;
  static final int BLUE = 0x0000FFFF;
  static final int WHITE = 0xFFFFFFFF;

  private Images() {}

  /** Binds a new texture that is complete with one level, and never blends. */
  static int bindNew(int target) {
    int texture = glGenTextures();
    glBindTexture(target, texture);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return texture;
  }

  static int[] filled(int count, int colour) {
    int[] texels = new int[count];
    Arrays.fill(texels, colour);
    return texels;
  }

  /** Defines a level of the bound 2D texture from rows of colours. */
  static void define(int level, int format, int width, int... colours) {
    glTexImage2D(
        GL_TEXTURE_2D,
        level,
        format,
        width,
        colours.length / width,
        0,
        GL_RGBA,
        GL_UNSIGNED_INT_8_8_8_8,
        colours);
  }

  static int[] read(int target, int level) {
    int count = 1;
    for (int size : new int[] {GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH}) {
      count *= glGetTexLevelParameteri(target, level, size);
    }
    int[] colours = new int[count];
    glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, colours);
    return colours;
  }

  /** Covers the viewport with unit 0's 2D texture, times white. */
  static void draw() {
    glEnable(GL_TEXTURE_2D);
    Shapes.fullQuad();
  }

  /** Covers the viewport with one lookup in unit 0's 2D texture. */
  static void drawAt(float s, float t) {
    glEnable(GL_TEXTURE_2D);
    glTexCoord2f(s, t);
    glRectf(-1, -1, 1, 1);
  }

  /** Covers the viewport with a GLSL expression over the uniform {@code t}, which reads unit 0. */
  static void drawLookup(String type, String colour) {
    Programs.useProgram(
        null,
        "#version 430 compatibility\nuniform "
            + type
            + " t;\nvoid main() { gl_FragColor = "
            + colour
            + "; }");
    Shapes.fullQuad();
  }

  static void assertShows(int colour) {
    Pixels.assertViewport(
        (colour >>> 24) / 255.0,
        (colour >> 16 & 255) / 255.0,
        (colour >> 8 & 255) / 255.0,
        (colour & 255) / 255.0);
  }
}
