package org.glazegl.frontend.draw.overlay;

import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.Arrays;

/** A small picture in host memory, with a font of five by seven pixels. Row 0 is the top row. */
final class Panel {
  private static final int GLYPH_WIDTH = 5;
  private static final int GLYPH_HEIGHT = 7;
  static final int CHARACTER_WIDTH = GLYPH_WIDTH + 1;
  static final int LINE_HEIGHT = GLYPH_HEIGHT + 3;

  private static final String CHARACTERS = "0123456789ABDEFGIKLMNOPRSTUVWY./";

  /** A byte for each row, from the top; bit 4 is the leftmost pixel. */
  private static final long[] GLYPHS = {
    0x0E11131519110EL, 0x040C040404040EL, 0x0E11010204081FL, 0x1E01010E01011EL,
    0x02060A121F0202L, 0x1F101E0101110EL, 0x0608101E11110EL, 0x1F010204080808L,
    0x0E11110E11110EL, 0x0E11110F01020CL, 0x0E11111F111111L, 0x1E11111E11111EL,
    0x1E11111111111EL, 0x1F10101E10101FL, 0x1F10101E101010L, 0x0E11101711110FL,
    0x0E04040404040EL, 0x11121418141211L, 0x1010101010101FL, 0x111B1515111111L,
    0x11191513111111L, 0x0E11111111110EL, 0x1E11111E101010L, 0x1E11111E141211L,
    0x0F10100E01011EL, 0x1F040404040404L, 0x1111111111110EL, 0x11111111110A04L,
    0x11111115151B11L, 0x11110A04040404L, 0x00000000000C0CL, 0x01010204081010L
  };

  final int width;
  final int height;
  private final int[] pixels;

  Panel(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  /** Fills a rectangle with a colour given as 0xRRGGBB. */
  void fill(int left, int top, int across, int down, int color) {
    for (int y = top; y < top + down; y++) {
      Arrays.fill(pixels, y * width + left, y * width + left + across, color);
    }
  }

  /** Writes text; a character that the font lacks is a space. */
  void text(int left, int top, CharSequence text, int color) {
    for (int i = 0; i < text.length() && left + (i + 1) * CHARACTER_WIDTH <= width; i++) {
      int index = CHARACTERS.indexOf(text.charAt(i));
      if (index >= 0) {
        glyph(left + i * CHARACTER_WIDTH, top, GLYPHS[index], color);
      }
    }
  }

  private void glyph(int left, int top, long rows, int color) {
    for (int y = 0; y < GLYPH_HEIGHT; y++) {
      long row = rows >> (Byte.SIZE * (GLYPH_HEIGHT - 1 - y));
      for (int x = 0; x < GLYPH_WIDTH; x++) {
        if (((row >> (GLYPH_WIDTH - 1 - x)) & 1) != 0) {
          pixels[(top + y) * width + left + x] = color;
        }
      }
    }
  }

  /** Writes the top left corner, enlarged, as packed opaque texels with the bottom row first. */
  void write(long address, int across, int down, int zoom, boolean blueFirst) {
    long at = address;
    for (int y = down - 1; y >= 0; y--) {
      int row = y / zoom * width;
      for (int x = 0; x < across; x++, at += Integer.BYTES) {
        int color = pixels[row + x / zoom];
        memPutInt(at, (blueFirst ? color : Integer.reverseBytes(color) >>> 8) | 0xFF000000);
      }
    }
  }
}
