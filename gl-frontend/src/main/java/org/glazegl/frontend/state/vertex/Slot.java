package org.glazegl.frontend.state.vertex;

import org.glazegl.shader.variant.VertexInput;

/**
 * The numbers of the vertex attributes. Generic attributes are 0 to 31, and the conventional ones
 * follow as shaders know them. Materials are attributes too, as they may change at every vertex.
 */
public final class Slot {
  public static final int POSITION = VertexInput.POSITION;
  public static final int NORMAL = VertexInput.NORMAL;
  public static final int COLOR = VertexInput.COLOR;
  public static final int SECONDARY_COLOR = VertexInput.SECONDARY_COLOR;
  public static final int FOG_COORD = VertexInput.FOG_COORD;
  public static final int COLOR_INDEX = VertexInput.COLOR_INDEX;
  public static final int EDGE_FLAG = VertexInput.EDGE_FLAG;
  public static final int TEX_COORD_0 = VertexInput.TEX_COORD_0;

  /** The slots below this one can have arrays. */
  public static final int ARRAY_COUNT = VertexInput.SLOT_COUNT;

  // Each is the front face's; the back face's is the next slot. A generated vertex stage reads slot
  // MATERIAL_0 + i as generic attribute i, for which it has no other use.
  public static final int MATERIAL_0 = 48;
  public static final int AMBIENT = 48;
  public static final int DIFFUSE = 50;
  public static final int SPECULAR = 52;
  public static final int EMISSION = 54;
  public static final int SHININESS = 56;
  public static final int COLOR_INDEXES = 58;

  public static final int COUNT = 60;
  public static final long MATERIALS = (1L << COUNT) - (1L << MATERIAL_0);

  private Slot() {}
}
