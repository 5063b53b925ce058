package org.glazegl.samples.kit;

import static org.glazegl.samples.kit.Curves.TAU;
import static org.glazegl.samples.kit.Curves.cos;
import static org.glazegl.samples.kit.Curves.sin;
import static org.lwjgl.opengl.GL11.*;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.joml.Vector3f;
import org.lwjgl.BufferUtils;

/** A grid of triangles over a parametric surface, drawn from client arrays. */
public final class Mesh {
  private static final int FLOATS_PER_VERTEX = 8;
  private static final float STEP = 1e-3f;

  private final FloatBuffer vertices;
  private final IntBuffer indices;

  /** Gives the point at coordinates from 0 to 1. The front faces along du × dv. */
  @FunctionalInterface
  public interface Surface {
    Vector3f at(float u, float v);
  }

  public Mesh(int columns, int rows, Surface surface) {
    vertices = BufferUtils.createFloatBuffer((columns + 1) * (rows + 1) * FLOATS_PER_VERTEX);
    indices = BufferUtils.createIntBuffer(6 * columns * rows);
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        addVertex(surface, (float) column / columns, (float) row / rows);
        if (row < rows && column < columns) {
          int corner = row * (columns + 1) + column;
          int above = corner + columns + 1;
          indices.put(corner).put(corner + 1).put(above + 1).put(corner).put(above + 1).put(above);
        }
      }
    }
    vertices.flip();
    indices.flip();
  }

  /** A sphere of radius 1. */
  public static Mesh sphere(int columns, int rows) {
    return new Mesh(
        columns,
        rows,
        (u, v) -> {
          float latitude = (v - 0.5f) * TAU / 2;
          return new Vector3f(
              sin(TAU * u) * cos(latitude), sin(latitude), cos(TAU * u) * cos(latitude));
        });
  }

  /** A ring of radius 1 around the y axis. */
  public static Mesh torus(float thickness) {
    return new Mesh(
        64,
        24,
        (u, v) -> {
          float radius = 1 + thickness * cos(TAU * v);
          return new Vector3f(
              sin(TAU * u) * radius, thickness * sin(TAU * v), cos(TAU * u) * radius);
        });
  }

  /** A trefoil knot of about radius 1.5, facing along z. */
  public static Mesh knot(float thickness) {
    return new Mesh(
        220,
        24,
        (u, v) -> {
          Vector3f centre = trefoil(u);
          Vector3f along = trefoil(u + 0.01f).sub(trefoil(u - 0.01f)).normalize();
          Vector3f across = new Vector3f(along).cross(0, 0, 1).normalize();
          Vector3f up = new Vector3f(across).cross(along);
          return centre.fma(thickness * cos(TAU * v), across).fma(thickness * sin(TAU * v), up);
        });
  }

  /** Points the vertex, normal and texture coordinate arrays at this mesh, and draws it. */
  public void draw() {
    glInterleavedArrays(GL_T2F_N3F_V3F, 0, vertices);
    glDrawElements(GL_TRIANGLES, indices);
  }

  private static Vector3f trefoil(float u) {
    float radius = 1 + 0.45f * cos(3 * TAU * u);
    return new Vector3f(
        radius * sin(2 * TAU * u), radius * cos(2 * TAU * u), 0.5f * sin(3 * TAU * u));
  }

  private void addVertex(Surface surface, float u, float v) {
    // Just inside the edge, because a pole has no normal of its own.
    float inner = Math.max(2 * STEP, Math.min(1 - 2 * STEP, v));
    Vector3f alongU = surface.at(u + STEP, inner).sub(surface.at(u - STEP, inner));
    Vector3f alongV = surface.at(u, inner + STEP).sub(surface.at(u, inner - STEP));
    Vector3f normal = alongU.cross(alongV).normalize();
    Vector3f point = surface.at(u, v);
    vertices.put(u).put(v);
    vertices.put(normal.x).put(normal.y).put(normal.z);
    vertices.put(point.x).put(point.y).put(point.z);
  }
}
