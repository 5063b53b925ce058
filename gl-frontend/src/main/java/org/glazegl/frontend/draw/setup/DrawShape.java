package org.glazegl.frontend.draw.setup;

import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_LINE_LOOP;
import static org.lwjgl.opengl.GL11.GL_LINE_STRIP;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL32.GL_LINES_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_LINE_STRIP_ADJACENCY;

import org.glazegl.frontend.state.vertex.Slot;

/** What the way of drawing, rather than GL state, means for the set-up, as bits of an int. */
public final class DrawShape {
  public static final int POINTS = 0;
  public static final int LINES = 1;
  public static final int TRIANGLES = 2;
  static final int PRIMITIVE = 3;

  /** A few vertices go through the ring, where they can name a record of a batch. */
  public static final int SMALL = 1 << 2;

  public static final int INDEXED = 1 << 3;

  /** Vertices say which edges of their triangle are not drawn. */
  public static final int HIDDEN_EDGES = 1 << 4;

  /** One of the two passes that polygons take when their faces have different modes. */
  public static final int FRONT_ONLY = 1 << 5;

  public static final int BACK_ONLY = 1 << 6;

  /** Rectangles in window space, which only the fragment stage and what follows it apply to. */
  public static final int WINDOW = 1 << 7;

  /**
   * Nothing is rasterised: the vertices are captured for the raster position, selection or
   * feedback.
   */
  public static final int REPORTED = 1 << 8;

  /** With {@link #REPORTED}: the stages after the vertex stage do not run. */
  public static final int VERTEX_ONLY = 1 << 9;

  private static final int MATERIALS_SHIFT = 10;

  private DrawShape() {}

  /** The class of primitive that a mode of glBegin makes. Patches count as triangles. */
  public static int of(int mode) {
    return switch (mode) {
      case GL_POINTS -> POINTS;
      case GL_LINES, GL_LINE_LOOP, GL_LINE_STRIP, GL_LINES_ADJACENCY, GL_LINE_STRIP_ADJACENCY ->
          LINES;
      default -> TRIANGLES;
    };
  }

  /** The mode that makes separate primitives of a class. */
  public static int listMode(int primitive) {
    return primitive == POINTS ? GL_POINTS : primitive == LINES ? GL_LINES : GL_TRIANGLES;
  }

  /** The bits for those materials among some slots that have a value for each vertex. */
  public static int materials(long slots) {
    return (int) (slots >>> Slot.MATERIAL_0) << MATERIALS_SHIFT;
  }

  static long materialSlots(int shape) {
    return (long) (shape >>> MATERIALS_SHIFT) << Slot.MATERIAL_0;
  }
}
