package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL11.*;

import java.util.Random;
import org.glazegl.samples.kit.Textures;

/** A 2D game: a Begin/End block for each sprite, under its own matrix, and one for each glyph. */
final class Sprites implements Workload {
  private static final int SPRITES = 6000;
  private static final float RADIUS = 5;
  private static final int LINES = 20;
  private static final int GLYPHS_PER_LINE = 96;
  private static final int GLYPH_PIXELS = 8;
  private static final int FONT_COLUMNS = 16;

  private final Swarm swarm = new Swarm(SPRITES);
  private final int disc = Textures.plain(16, GL_LINEAR, Textures::softDisc);
  private final int font;

  Sprites() {
    Random strokes = new Random(1);
    font =
        Textures.plain(
            FONT_COLUMNS * GLYPH_PIXELS,
            GL_NEAREST,
            (s, t, colour) -> {
              boolean inside = s * FONT_COLUMNS % 1 < 0.7 && t * FONT_COLUMNS % 1 < 0.85;
              colour.set(1, 1, 1, inside && strokes.nextBoolean() ? 1 : 0);
            });
    Swarm.usePixelProjection();
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  }

  @Override
  public void draw(int frame) {
    glBindTexture(GL_TEXTURE_2D, disc);
    for (int i = 0; i < swarm.size(); i++) {
      Swarm.Member sprite = swarm.get(i);
      glPushMatrix();
      glTranslatef(sprite.x(frame), sprite.y(), 0);
      glRotatef(sprite.degrees(frame), 0, 0, 1);
      glColor3f(sprite.red(), sprite.green(), sprite.blue());
      square(-RADIUS, -RADIUS, 2 * RADIUS, 0, 0, 1);
      glPopMatrix();
    }
    glBindTexture(GL_TEXTURE_2D, font);
    float cell = 1f / FONT_COLUMNS;
    for (int line = 0; line < LINES; line++) {
      glColor3f(1, 1, (float) line / LINES);
      for (int column = 0; column < GLYPHS_PER_LINE; column++) {
        int glyph = (frame + 31 * line + 7 * column) & 0xFF;
        int fontRow = glyph / FONT_COLUMNS;
        float s = glyph % FONT_COLUMNS * cell;
        square(16 + column * GLYPH_PIXELS, 16 + line * 10, GLYPH_PIXELS, s, fontRow * cell, cell);
      }
    }
  }

  /** A Begin/End square that shows a square of the texture. */
  static void square(float x, float y, float size, float s, float t, float span) {
    glBegin(GL_QUADS);
    glTexCoord2f(s, t);
    glVertex2f(x, y);
    glTexCoord2f(s + span, t);
    glVertex2f(x + size, y);
    glTexCoord2f(s + span, t + span);
    glVertex2f(x + size, y + size);
    glTexCoord2f(s, t + span);
    glVertex2f(x, y + size);
    glEnd();
  }
}
