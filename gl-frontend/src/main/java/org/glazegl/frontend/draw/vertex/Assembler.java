package org.glazegl.frontend.draw.vertex;

import static org.lwjgl.opengl.GL11.GL_LINES;
import static org.lwjgl.opengl.GL11.GL_LINE_LOOP;
import static org.lwjgl.opengl.GL11.GL_LINE_STRIP;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_POLYGON;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_QUAD_STRIP;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_FAN;
import static org.lwjgl.opengl.GL11.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL32.GL_LINES_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_LINE_STRIP_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_TRIANGLES_ADJACENCY;
import static org.lwjgl.opengl.GL32.GL_TRIANGLE_STRIP_ADJACENCY;
import static org.lwjgl.opengl.GL40.GL_PATCHES;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.Arrays;
import java.util.Objects;
import org.glazegl.vk.type.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Turns any GL primitive into a list of points, lines or triangles, as vertex numbers. Each comes
 * out with its winding kept and its provoking vertex where the device looks for it. Strips that
 * cannot be taken apart, as those with a stipple or with adjacency, stay strips with {@link
 * #RESTART} between.
 */
public final class Assembler {
  public static final int RESTART = -1;

  public int[] indices = new int[256];
  public int count;
  public Topology topology = Topology.TRIANGLE_LIST;

  private int mode;
  private boolean firstProvokes;
  private boolean firstOnDevice;
  private int patchSize;

  /** Starts an empty list. */
  public void start(
      int mode, boolean firstProvokes, boolean firstOnDevice, boolean stippled, int patchSize) {
    this.mode = mode;
    this.firstProvokes = firstProvokes;
    this.firstOnDevice = firstOnDevice;
    this.patchSize = patchSize;
    count = 0;
    topology =
        switch (mode) {
          case GL_LINE_STRIP, GL_LINE_LOOP -> stippled ? Topology.LINE_STRIP : Topology.LINE_LIST;
          case GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS, GL_QUAD_STRIP, GL_POLYGON ->
              Topology.TRIANGLE_LIST;
          case GL_TRIANGLE_STRIP_ADJACENCY -> Topology.TRIANGLE_LIST_WITH_ADJACENCY;
          default -> Objects.requireNonNull(topologyOf(mode));
        };
  }

  /** Goes on with the same list in another mode of the same class. */
  public void switchMode(int nextMode) {
    mode = nextMode;
  }

  /** Vulkan's equal of a mode; null if it has none. */
  public static @Nullable Topology topologyOf(int mode) {
    return switch (mode) {
      case GL_POINTS -> Topology.POINT_LIST;
      case GL_LINES -> Topology.LINE_LIST;
      case GL_LINE_STRIP -> Topology.LINE_STRIP;
      case GL_TRIANGLES -> Topology.TRIANGLE_LIST;
      case GL_TRIANGLE_STRIP -> Topology.TRIANGLE_STRIP;
      case GL_TRIANGLE_FAN -> Topology.TRIANGLE_FAN;
      case GL_LINES_ADJACENCY -> Topology.LINE_LIST_WITH_ADJACENCY;
      case GL_LINE_STRIP_ADJACENCY -> Topology.LINE_STRIP_WITH_ADJACENCY;
      case GL_TRIANGLES_ADJACENCY -> Topology.TRIANGLE_LIST_WITH_ADJACENCY;
      case GL_TRIANGLE_STRIP_ADJACENCY -> Topology.TRIANGLE_STRIP_WITH_ADJACENCY;
      case GL_PATCHES -> Topology.PATCH_LIST;
      default -> null;
    };
  }

  /** Adds the primitives of {@code n} consecutive vertices. Those left over are dropped. */
  public void add(int first, int n) {
    long needed = count + 3L * n + 2;
    if (needed > indices.length) {
      indices =
          Arrays.copyOf(
              indices, (int) Math.min(Integer.MAX_VALUE, Math.max(needed, 2L * indices.length)));
    }
    switch (mode) {
      case GL_QUADS -> {
        for (int v = first; v + 3 < first + n; v += 4) {
          quad(v, v + 1, v + 2, v + 3);
        }
      }
      case GL_TRIANGLES -> {
        for (int v = first; v + 2 < first + n; v += 3) {
          inOrder(v, v + 1, v + 2);
        }
      }
      case GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUAD_STRIP, GL_POLYGON ->
          addJoinedPolygons(first, first + n);
      case GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP -> addLines(first, first + n);
      case GL_POINTS -> run(first, n);
      case GL_LINES_ADJACENCY -> run(first, n - n % 4);
      case GL_TRIANGLES_ADJACENCY -> run(first, n - n % 6);
      case GL_PATCHES -> run(first, n - n % patchSize);
      case GL_TRIANGLE_STRIP_ADJACENCY -> addAdjacentTriangles(first, n / 2 - 2);
      default -> strip(first, n);
    }
  }

  private void addJoinedPolygons(int first, int end) {
    for (int v = first; v + 2 < end; v++) {
      boolean odd = ((v - first) & 1) != 0;
      if (mode == GL_POLYGON) {
        provokedBy(first, v + 1, v + 2);
      } else if (mode == GL_TRIANGLE_FAN) {
        if (firstProvokes) {
          provokedBy(v + 1, v + 2, first);
        } else {
          provokedBy(v + 2, first, v + 1);
        }
      } else if (mode == GL_QUAD_STRIP) {
        if (!odd && v + 3 < end) {
          quad(
              firstProvokes ? v : v + 2,
              firstProvokes ? v + 1 : v,
              firstProvokes ? v + 3 : v + 1,
              firstProvokes ? v + 2 : v + 3);
        }
      } else if (!odd) {
        inOrder(v, v + 1, v + 2);
      } else if (firstProvokes) {
        provokedBy(v, v + 2, v + 1);
      } else {
        provokedBy(v + 2, v + 1, v);
      }
    }
  }

  /**
   * Each triangle's corners in GL's order, with after each the vertex across the edge that starts
   * there.
   */
  private void addAdjacentTriangles(int first, int triangles) {
    for (int i = 0; i < triangles; i++) {
      int v = first + 2 * i;
      int before = i == 0 ? v + 1 : v - 2;
      int after = i == triangles - 1 ? v + 5 : v + 6;
      boolean odd = (i & 1) != 0;
      int start = count;
      indices[count++] = odd ? v + 2 : v;
      indices[count++] = before;
      indices[count++] = odd ? v : v + 2;
      indices[count++] = odd ? v + 3 : after;
      indices[count++] = v + 4;
      indices[count++] = odd ? after : v + 3;
      int provoking = !firstProvokes ? 2 : odd ? 1 : 0;
      for (int turns = (provoking + (firstOnDevice ? 0 : 1)) % 3; turns > 0; turns--) {
        rotate(start);
      }
    }
  }

  private void rotate(int triangle) {
    int corner = indices[triangle];
    int neighbour = indices[triangle + 1];
    System.arraycopy(indices, triangle + 2, indices, triangle, 4);
    indices[triangle + 4] = corner;
    indices[triangle + 5] = neighbour;
  }

  private void addLines(int first, int end) {
    boolean closes = mode == GL_LINE_LOOP && end - first > 1;
    if (topology == Topology.LINE_STRIP) {
      strip(first, end - first);
      if (closes) {
        indices[count++] = first;
      }
      return;
    }
    for (int v = first; v + 1 < end; v += mode == GL_LINES ? 2 : 1) {
      line(v, v + 1);
    }
    if (closes) {
      line(end - 1, first);
    }
  }

  private void strip(int first, int n) {
    if (count > 0) {
      indices[count++] = RESTART;
    }
    run(first, n);
  }

  private void run(int first, int n) {
    for (int i = 0; i < n; i++) {
      indices[count++] = first + i;
    }
  }

  private void line(int a, int b) {
    boolean swap = firstProvokes != firstOnDevice;
    indices[count++] = swap ? b : a;
    indices[count++] = swap ? a : b;
  }

  /** Both halves share the provoking corner, which is {@code a} or {@code d} by the convention. */
  private void quad(int a, int b, int c, int d) {
    inOrder(a, b, firstProvokes ? c : d);
    inOrder(firstProvokes ? a : b, c, d);
  }

  private void inOrder(int a, int b, int c) {
    if (firstProvokes) {
      provokedBy(a, b, c);
    } else {
      provokedBy(c, a, b);
    }
  }

  private void provokedBy(int provoking, int next, int last) {
    int[] out = indices;
    int at = count;
    out[at] = firstOnDevice ? provoking : next;
    out[at + 1] = firstOnDevice ? next : last;
    out[at + 2] = firstOnDevice ? last : provoking;
    count = at + 3;
  }

  /** Whether the edge from one corner of a triangle to the next is one of its polygon's own. */
  static boolean isBoundary(int mode, int from, int to, int first, int n) {
    return switch (mode) {
      case GL_QUADS -> ((to - from) & 3) == 1;
      case GL_QUAD_STRIP -> Math.abs(to - from) != 3;
      case GL_POLYGON -> to == from + 1 || (from == first + n - 1 && to == first);
      default -> true;
    };
  }

  /** Replaces each vertex number by the element that it picks, less {@code base}. */
  void lookUp(int[] elements, int base) {
    for (int i = 0; i < count; i++) {
      indices[i] = indices[i] == RESTART ? RESTART : elements[indices[i]] - base;
    }
  }

  /** Writes the list as 32-bit indices, each increased by {@code base}. */
  public void write(long address, int base) {
    int[] list = indices;
    for (int i = 0; i < count; i++) {
      memPutInt(address + 4L * i, list[i] == RESTART ? RESTART : list[i] + base);
    }
  }
}
