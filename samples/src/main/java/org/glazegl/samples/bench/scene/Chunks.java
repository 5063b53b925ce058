package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL11.*;

import org.glazegl.samples.kit.Curves;
import org.glazegl.samples.kit.Textures;

/** An old block game: a display list for each chunk, called under its own translation, in fog. */
final class Chunks implements Workload {
  private static final int CHUNKS_ACROSS = (int) (50 * Math.sqrt(LOAD));
  private static final int CHUNK_BLOCKS = 2;
  private static final int WORLD_BLOCKS = CHUNKS_ACROSS * CHUNK_BLOCKS;
  private static final float[] FACE_LIGHT = {0.6f, 0.6f, 1, 0.5f, 0.8f, 0.8f};
  private static final int TOP_FACE = 2;

  private final int firstList = glGenLists(CHUNKS_ACROSS * CHUNKS_ACROSS);

  Chunks() {
    Textures.mipmapped(16, (s, t, colour) -> colour.set(0.8f + 0.3f * Curves.noise(s, t, 4, 2)));
    for (int x = 0; x < CHUNKS_ACROSS; x++) {
      for (int z = 0; z < CHUNKS_ACROSS; z++) {
        compile(x, z);
      }
    }
    float[] sky = {0.6f, 0.75f, 0.95f, 1};
    glClearColor(sky[0], sky[1], sky[2], sky[3]);
    glFogfv(GL_FOG_COLOR, sky);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_START, 90);
    glFogf(GL_FOG_END, 220);
    glEnable(GL_FOG);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.6, 0.6, -0.45, 0.45, 1, 300);
    glMatrixMode(GL_MODELVIEW);
  }

  @Override
  public void draw(int frame) {
    glLoadIdentity();
    glTranslatef(0, 8, -125);
    glRotatef(35, 1, 0, 0);
    glRotatef(30 + 0.25f * frame, 0, 1, 0);
    float shrink = 100f / WORLD_BLOCKS;
    glScalef(shrink, shrink, shrink);
    glTranslatef(-WORLD_BLOCKS / 2f, 0, -WORLD_BLOCKS / 2f);
    for (int x = 0; x < CHUNKS_ACROSS; x++) {
      for (int z = 0; z < CHUNKS_ACROSS; z++) {
        glPushMatrix();
        glTranslatef(x * CHUNK_BLOCKS, 0, z * CHUNK_BLOCKS);
        glCallList(firstList + x * CHUNKS_ACROSS + z);
        glPopMatrix();
      }
    }
  }

  private void compile(int chunkX, int chunkZ) {
    glNewList(firstList + chunkX * CHUNKS_ACROSS + chunkZ, GL_COMPILE);
    glBegin(GL_QUADS);
    for (int x = 0; x < CHUNK_BLOCKS; x++) {
      for (int z = 0; z < CHUNK_BLOCKS; z++) {
        column(chunkX * CHUNK_BLOCKS + x, chunkZ * CHUNK_BLOCKS + z);
      }
    }
    glEnd();
    glEndList();
  }

  /** Emits the faces of a column of blocks that its neighbours leave exposed. */
  private static void column(int x, int z) {
    int top = height(x, z);
    for (int face = 0; face < Cube.FACES; face++) {
      int neighbour = height(x + (int) Cube.normal(face, 0), z + (int) Cube.normal(face, 2));
      int lowest = face == TOP_FACE ? top : neighbour + 1;
      for (int y = lowest; y <= top; y++) {
        float light = FACE_LIGHT[face];
        glColor3f(0.5f * light, (face == TOP_FACE ? 0.75f : 0.4f) * light, 0.3f * light);
        for (int corner = 0; corner < Cube.CORNERS; corner++) {
          glTexCoord2f(Cube.s(corner), Cube.t(corner));
          glVertex3f(
              x % CHUNK_BLOCKS + Cube.position(face, corner, 0) / 2,
              y + Cube.position(face, corner, 1) / 2,
              z % CHUNK_BLOCKS + Cube.position(face, corner, 2) / 2);
        }
      }
    }
  }

  private static int height(int x, int z) {
    return Math.round(7 * Curves.noise((float) x / WORLD_BLOCKS, (float) z / WORLD_BLOCKS, 4, 2));
  }
}
