package org.glazegl.tests.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.*;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glReadPixels;
import static org.lwjgl.opengl.GL11.glRecti;
import static org.lwjgl.opengl.GL11.glTexCoord2f;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glTexParameteri;
import static org.lwjgl.opengl.GL11.glTexSubImage2D;

import java.util.Random;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Shapes;
import org.junit.jupiter.api.Test;

/** Each draw sees a texture as it was at that draw, however often it is written between them. */
@GlContext(width = 32, height = 32)
class AtlasTest {
  private static final int SIDE = 32;
  private static final int WIDTH = 301;
  private static final int HEIGHT = 203;

  @Test
  void everyDrawSeesAllTheWritesBeforeItAndNoneAfter() {
    Random random = new Random(7);
    int[] texels = random.ints(WIDTH * HEIGHT).toArray();
    glBindTexture(GL_TEXTURE_2D, glGenTextures());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, WIDTH, HEIGHT, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);
    Shapes.usePixelCoordinates();
    int[] expected = new int[SIDE * SIDE];
    for (int pixel = 0; pixel < expected.length; pixel++) {
      // Now and then there are more writes between two draws than any log of them would hold.
      for (int writes = pixel % 100 == 99 ? 40 : random.nextInt(3); writes > 0; writes--) {
        write(random, texels);
      }
      int x = random.nextInt(WIDTH);
      int y = random.nextInt(HEIGHT);
      expected[pixel] = texels[y * WIDTH + x];
      glTexCoord2f((x + 0.5f) / WIDTH, (y + 0.5f) / HEIGHT);
      glRecti(pixel % SIDE, pixel / SIDE, pixel % SIDE + 1, pixel / SIDE + 1);
    }
    int[] drawn = new int[expected.length];
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, drawn);
    for (int pixel = 0; pixel < expected.length; pixel++) {
      assertEquals(expected[pixel], drawn[pixel], "draw " + pixel);
    }
  }

  private static void write(Random random, int[] texels) {
    int width = 1 + random.nextInt(70);
    int height = 1 + random.nextInt(70);
    int x = random.nextInt(WIDTH - width + 1);
    int y = random.nextInt(HEIGHT - height + 1);
    int[] patch = random.ints((long) width * height).toArray();
    glTexSubImage2D(GL_TEXTURE_2D, 0, x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, patch);
    for (int row = 0; row < height; row++) {
      System.arraycopy(patch, row * width, texels, (y + row) * WIDTH + x, width);
    }
  }
}
