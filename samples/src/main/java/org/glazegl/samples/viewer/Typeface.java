package org.glazegl.samples.viewer;

import static org.lwjgl.opengl.GL11.*;
import static org.lwjgl.stb.STBTruetype.stbtt_BakeFontBitmap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.Objects;
import org.lwjgl.BufferUtils;
import org.lwjgl.stb.STBTTBakedChar;

/** Draws Latin text of one size from a glyph atlas, in pixels with y running down. */
final class Typeface {
  private static final String FILE = "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";
  private static final char FIRST = ' ';
  private static final char LAST = 'ž';

  /** The side of an atlas that holds every glyph, over the font's size. */
  private static final int ATLAS_EMS = 20;

  final int size;

  private final STBTTBakedChar.Buffer glyphs = STBTTBakedChar.create(LAST - FIRST + 1);
  private final int texture = glGenTextures();
  private final int side;

  Typeface(int size) {
    this.size = size;
    side = Integer.highestOneBit(2 * ATLAS_EMS * size);
    ByteBuffer coverage = BufferUtils.createByteBuffer(side * side);
    stbtt_BakeFontBitmap(readFont(), size, coverage, side, side, FIRST, glyphs);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA8, side, side, 0, GL_ALPHA, GL_UNSIGNED_BYTE, coverage);
  }

  int width(String text) {
    int width = 0;
    for (char letter : composed(text)) {
      width += Math.round(glyph(letter).xadvance());
    }
    return width;
  }

  /** Draws in the current colour, which needs blending. */
  void draw(int left, int baseline, String text) {
    glBindTexture(GL_TEXTURE_2D, texture);
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_QUADS);
    int pen = left;
    for (char letter : composed(text)) {
      STBTTBakedChar glyph = glyph(letter);
      float shiftX = pen + glyph.xoff() - glyph.x0();
      float shiftY = baseline + glyph.yoff() - glyph.y0();
      corner(glyph.x0(), glyph.y0(), shiftX, shiftY);
      corner(glyph.x1(), glyph.y0(), shiftX, shiftY);
      corner(glyph.x1(), glyph.y1(), shiftX, shiftY);
      corner(glyph.x0(), glyph.y1(), shiftX, shiftY);
      pen += Math.round(glyph.xadvance());
    }
    glEnd();
    glDisable(GL_TEXTURE_2D);
  }

  void delete() {
    glDeleteTextures(texture);
  }

  private void corner(float column, float row, float shiftX, float shiftY) {
    glTexCoord2f(column / side, row / side);
    glVertex2f(column + shiftX, row + shiftY);
  }

  private STBTTBakedChar glyph(char letter) {
    return glyphs.get((letter < FIRST || letter > LAST ? '?' : letter) - FIRST);
  }

  /** macOS spells an accented letter in two code points. */
  private static char[] composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray();
  }

  private static ByteBuffer readFont() {
    try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(FILE), FILE)) {
      byte[] bytes = in.readAllBytes();
      return BufferUtils.createByteBuffer(bytes.length).put(0, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
