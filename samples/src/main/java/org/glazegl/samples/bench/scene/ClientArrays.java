package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL11.*;

import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/** Thousands of small lit cubes, each drawn from client arrays with its own matrix and colour. */
final class ClientArrays implements Workload {
  private static final int CUBES = 4000;
  private static final int VERTICES = Cube.FACES * Cube.CORNERS;
  private static final float RADIUS = 3;

  private final Swarm swarm = new Swarm(CUBES);
  private final FloatBuffer positions = BufferUtils.createFloatBuffer(3 * VERTICES);
  private final FloatBuffer normals = BufferUtils.createFloatBuffer(3 * VERTICES);

  ClientArrays() {
    for (int vertex = 0; vertex < VERTICES; vertex++) {
      int face = vertex / Cube.CORNERS;
      for (int axis = 0; axis < 3; axis++) {
        positions.put(3 * vertex + axis, RADIUS * Cube.position(face, vertex % Cube.CORNERS, axis));
        normals.put(3 * vertex + axis, Cube.normal(face, axis));
      }
    }
    Swarm.usePixelProjection();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
  }

  @Override
  public void draw(int frame) {
    for (int i = 0; i < swarm.size(); i++) {
      Swarm.Member cube = swarm.get(i);
      glPushMatrix();
      glTranslatef(cube.x(frame), cube.y(), 90 * cube.depth());
      glRotatef(cube.degrees(frame), 1, 1, 0.5f);
      glColor3f(cube.red(), cube.green(), cube.blue());
      glVertexPointer(3, GL_FLOAT, 0, positions);
      glNormalPointer(GL_FLOAT, 0, normals);
      glDrawArrays(GL_QUADS, 0, VERTICES);
      glPopMatrix();
    }
  }
}
