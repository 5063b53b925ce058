package org.glazegl.shader.variant;

/**
 * Where each result of vertex processing lies, counted in floats, in the record that {@link
 * VariantKey#REPORTED_VERTICES} captures. What the stage does not write is left as it was.
 */
public final class ReportedVertex {
  /** In clip coordinates. */
  public static final int POSITION = 0;

  public static final int COLOR = 4;
  public static final int BACK_COLOR = 8;
  public static final int SECONDARY_COLOR = 12;

  /** Eight, of which those of the enabled planes are written. */
  public static final int CLIP_DISTANCES = 16;

  public static final int FOG = 24;

  /**
   * Whether the polygon edge that starts here is a boundary. A stage writes 1, which marks the
   * record as used.
   */
  public static final int EDGE_FLAG = 25;

  public static final int TEX_COORDS = 26;
  public static final int SIZE = TEX_COORDS + 4 * 8;

  private ReportedVertex() {}
}
