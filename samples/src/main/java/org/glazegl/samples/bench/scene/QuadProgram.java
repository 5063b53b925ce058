package org.glazegl.samples.bench.scene;

import static org.glazegl.samples.bench.scene.Workload.HEIGHT;
import static org.glazegl.samples.bench.scene.Workload.WIDTH;
import static org.lwjgl.opengl.GL33.*;

import java.nio.FloatBuffer;
import org.glazegl.samples.kit.Shaders;
import org.joml.Matrix4f;
import org.lwjgl.BufferUtils;

/**
 * A program that draws one quad from a buffer, placed by a matrix uniform and tinted by another.
 */
final class QuadProgram {
  private static final int INDICES = 6;

  private final int program;
  private final int transformLocation;
  private final int tintLocation;
  private final Matrix4f projection = new Matrix4f().ortho(0, WIDTH, 0, HEIGHT, -1.1f, 1.1f);
  private final Matrix4f transform = new Matrix4f();
  private final FloatBuffer columns = BufferUtils.createFloatBuffer(16);

  /** Builds the program and leaves it in use. */
  QuadProgram(String fragmentFile, String defines) {
    program = Shaders.variant(QuadProgram.class, defines, "quad.vert", fragmentFile);
    transformLocation = location("transform");
    tintLocation = location("tint");
    use();
  }

  /** Creates the vertex array that every such program draws from, and leaves it bound. */
  static void bindNewQuad() {
    glBindVertexArray(glGenVertexArrays());
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, new float[] {-1, -1, 1, -1, 1, 1, -1, 1}, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, new short[] {0, 1, 2, 0, 2, 3}, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
    glEnableVertexAttribArray(0);
  }

  int location(String uniform) {
    return glGetUniformLocation(program, uniform);
  }

  void use() {
    glUseProgram(program);
  }

  void tint(Swarm.Member member, float alpha) {
    glUniform4f(tintLocation, member.red(), member.green(), member.blue(), alpha);
  }

  void tintWhite() {
    glUniform4f(tintLocation, 1, 1, 1, 1);
  }

  void draw(Swarm.Member member, int frame, float radius) {
    projection
        .translate(member.x(frame), member.y(), member.depth(), transform)
        .rotateZ((float) Math.toRadians(member.degrees(frame)))
        .scale(radius);
    drawTransformed();
  }

  /** Covers the viewport, or more at a zoom above 1. */
  void cover(float zoom) {
    transform.scaling(zoom);
    drawTransformed();
  }

  private void drawTransformed() {
    glUniformMatrix4fv(transformLocation, false, transform.get(columns));
    glDrawElements(GL_TRIANGLES, INDICES, GL_UNSIGNED_SHORT, 0);
  }
}
