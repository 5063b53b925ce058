package org.glazegl.samples.viewer.model;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * A model with its node transforms applied.
 *
 * @param radius that of a sphere around {@code centre} which holds every vertex
 * @param zUp whether the format's convention is that z, not y, points up
 * @param warnings what could not be used, as sentences for the user
 */
public record Model(
    String name,
    List<Part> parts,
    Vector3fc centre,
    float radius,
    boolean zUp,
    List<String> warnings) {

  /** The layout of {@code GL_T2F_C4F_N3F_V3F}. */
  public static final int FLOATS_PER_VERTEX = 12;

  /** Where in a vertex its position starts. */
  public static final int POSITION = 9;

  /** Points, lines or triangles, by {@code corners}, of one material. Vertices carry its colour. */
  public record Part(
      int corners, FloatBuffer vertices, IntBuffer indices, @Nullable Image texture) {}

  /** RGBA bytes, with the top row first. Parts that share a texture have the same instance. */
  public record Image(int width, int height, ByteBuffer texels) {}

  /** How many points, lines and triangles there are. */
  public long primitives() {
    return parts.stream().mapToLong(part -> part.indices().remaining() / part.corners()).sum();
  }
}
