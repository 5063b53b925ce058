package org.glazegl.frontend.draw.overlay;

import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.Arrays;

/** A small picture in host memory, with a font of three by five cells. Row 0 is the bottom row. */
final class Panel {
  static final int SCALE = 2;
  static final int CHARACTER_WIDTH = 4 * SCALE;
  static final int LINE_HEIGHT = 7 * SCALE;

  private static final String CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ./";

  /** An octal digit for each row, from the top; the highest bit is the leftmost cell. */
  private static final int[] GLYPHS = {
    075557, 026227, 071747, 071717, 055711, 074717, 074757, 071122, 075757, 075717, 025755, 065656,
        034443,
    065556, 074647, 074644, 034553, 055755, 072227, 011152, 055655, 044447, 057755, 065555, 025552,
        065644,
    025573, 065655, 034216, 072222, 055557, 055552, 055775, 055255, 055222, 071247, 000002, 011244
  };

  final int width;
  final int height;
  private final int[] pixels;

  Panel(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  /** Fills a rectangle, measured from the top left, with a colour given as 0xRRGGBB. */
  void fill(int left, int top, int across, int down, int color) {
    for (int y = top; y < top + down; y++) {
      int row = (height - 1 - y) * width;
      Arrays.fill(pixels, row + left, row + left + across, color);
    }
  }

  /** Writes capitals, digits, stops and strokes; anything else is a space. */
  void text(int left, int top, CharSequence text, int color) {
    for (int i = 0; i < text.length() && left + (i + 1) * CHARACTER_WIDTH <= width; i++) {
      int index = CHARACTERS.indexOf(text.charAt(i));
      for (int cell = 0; cell < 15 && index >= 0; cell++) {
        if ((GLYPHS[index] >> (14 - cell) & 1) != 0) {
          fill(
              left + i * CHARACTER_WIDTH + cell % 3 * SCALE,
              top + cell / 3 * SCALE,
              SCALE,
              SCALE,
              color);
        }
      }
    }
  }

  /** Writes the top left corner as tightly packed, opaque texels of four bytes. */
  void write(long address, int across, int down, boolean blueFirst) {
    long at = address;
    for (int y = height - down; y < height; y++) {
      for (int x = 0; x < across; x++, at += 4) {
        int color = pixels[y * width + x];
        memPutInt(at, (blueFirst ? color : Integer.reverseBytes(color) >>> 8) | 0xFF000000);
      }
    }
  }
}
