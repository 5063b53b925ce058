package org.glazegl.shader.tree;

import org.jspecify.annotations.Nullable;

/**
 * What a shader declares about its stage as a whole. What it leaves open is null, false or UNSET.
 */
public final class StageLayout {
  public static final int UNSET = Layout.UNSET;

  /** The primitives of geometry and tessellation; the lower-case name is the GLSL keyword. */
  public enum Primitive {
    POINTS(1),
    LINES(2),
    LINES_ADJACENCY(4),
    TRIANGLES(3),
    TRIANGLES_ADJACENCY(6),
    LINE_STRIP(2),
    TRIANGLE_STRIP(3),
    QUADS(4),
    ISOLINES(2);

    private final int vertices;

    Primitive(int vertices) {
      this.vertices = vertices;
    }

    public int vertices() {
      return vertices;
    }
  }

  /** The tessellator's spacing; the lower-case name is the GLSL keyword. */
  public enum Spacing {
    EQUAL_SPACING,
    FRACTIONAL_EVEN_SPACING,
    FRACTIONAL_ODD_SPACING
  }

  /** The tessellator's vertex order; the lower-case name is the GLSL keyword. */
  public enum Winding {
    CW,
    CCW
  }

  /** The promise made about gl_FragDepth; the lower-case name is the GLSL keyword. */
  public enum Depth {
    DEPTH_ANY,
    DEPTH_GREATER,
    DEPTH_LESS,
    DEPTH_UNCHANGED
  }

  /** The input of a geometry shader, or the domain of a tessellation evaluation shader. */
  public @Nullable Primitive inputPrimitive;

  public @Nullable Primitive outputPrimitive;
  public int maxVertices = UNSET;
  public int invocations = UNSET;

  /** The size of a tessellation control shader's output patch. */
  public int patchVertices = UNSET;

  public @Nullable Spacing spacing;
  public @Nullable Winding winding;
  public boolean pointMode;

  public boolean earlyFragmentTests;
  public boolean originUpperLeft;
  public boolean pixelCenterInteger;
  public @Nullable Depth depth;

  /** The work group's size in x, y and z. */
  public int @Nullable [] localSize;

  /** Whether the shader has {@code #pragma STDGL invariant(all)}. */
  public boolean invariantAll;
}
