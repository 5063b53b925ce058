package org.glazegl.samples.viewer;

import static org.lwjgl.opengl.GL11.*;

import java.text.Normalizer;
import org.glazegl.samples.kit.Text;

/** Writes shadowed lines of text down the left of the window. */
final class Captions {
  private static final int LINE_HEIGHT = 12;
  private static final int MARGIN = 8;
  private static final int LONGEST_LINE = 200;

  private final Text text = new Text();
  private int lines;

  /** Sets the matrices for text, which is larger in a large window. */
  void begin(int width, int height) {
    int scale = Math.max(1, Math.min(width / 560, height / 300));
    lines = (height / scale - MARGIN) / LINE_HEIGHT;
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, (double) width / scale, (double) height / scale, 0, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
  }

  /** Writes a line, counted from 0 at the top or from -1 at the bottom. */
  void write(int line, String content, float brightness) {
    int top = MARGIN + (line < 0 ? lines + line : line) * LINE_HEIGHT;
    // The font has only ASCII, and reads past its table for anything else.
    String ascii =
        Normalizer.normalize(content, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^ -~]", "?");
    String shown = ascii.substring(0, Math.min(ascii.length(), LONGEST_LINE));
    glColor3f(0.05f, 0.06f, 0.1f);
    text.draw(MARGIN + 1, top + 1, shown);
    glColor3f(brightness, brightness, brightness);
    text.draw(MARGIN, top, shown);
  }
}
