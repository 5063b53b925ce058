package org.glazegl.frontend.state.imaging;

import static org.lwjgl.opengl.GL11.GL_ALPHA;
import static org.lwjgl.opengl.GL11.GL_INTENSITY;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE;
import static org.lwjgl.opengl.GL11.GL_LUMINANCE_ALPHA;
import static org.lwjgl.opengl.GL11.GL_RED;
import static org.lwjgl.opengl.GL11.GL_RGB;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL30.GL_RG;

import org.glazegl.frontend.state.pixel.Role;
import org.jspecify.annotations.Nullable;

/**
 * The base format of a colour table, a filter or a statistic. Entries have four components, with
 * luminance or intensity in red's place.
 */
public enum TableFormat {
  ALPHA(-1, -1, -1, 3),
  LUMINANCE(0, 0, 0, -1),
  LUMINANCE_ALPHA(0, 0, 0, 3),
  INTENSITY(0, 0, 0, 0),
  RED(0, -1, -1, -1),
  RG(0, 1, -1, -1),
  RGB(0, 1, 2, -1),
  RGBA(0, 1, 2, 3);

  /** For each component of a pixel, the component of an entry that acts on it, or -1. */
  final int[] acting;

  TableFormat(int... acting) {
    this.acting = acting;
  }

  public static @Nullable TableFormat ofBase(int baseFormat) {
    return switch (baseFormat) {
      case GL_ALPHA -> ALPHA;
      case GL_LUMINANCE -> LUMINANCE;
      case GL_LUMINANCE_ALPHA -> LUMINANCE_ALPHA;
      case GL_INTENSITY -> INTENSITY;
      case GL_RED -> RED;
      case GL_RG -> RG;
      case GL_RGB -> RGB;
      case GL_RGBA -> RGBA;
      default -> null;
    };
  }

  /** Whether entries keep the component. */
  boolean keeps(int component) {
    return acting[component] == component;
  }

  /**
   * Whether the format has red, green, blue, alpha, luminance or intensity, numbered from 0 as the
   * size queries are.
   */
  public boolean has(int sizeQuery) {
    boolean luminance = this == LUMINANCE || this == LUMINANCE_ALPHA;
    return switch (sizeQuery) {
      case 4 -> luminance;
      case 5 -> this == INTENSITY;
      default -> keeps(sizeQuery) && (sizeQuery != Role.RED || !(luminance || this == INTENSITY));
    };
  }
}
