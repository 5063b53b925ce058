package org.glazegl.frontend.state.select;

import static org.lwjgl.opengl.GL11.GL_2D;
import static org.lwjgl.opengl.GL11.GL_3D_COLOR;
import static org.lwjgl.opengl.GL11.GL_3D_COLOR_TEXTURE;
import static org.lwjgl.opengl.GL11.GL_4D_COLOR_TEXTURE;

/** The tokens and vertices of feedback mode, in the layout that the program chose. */
public final class Feedback {
  public final ResultBuffer buffer = new ResultBuffer();
  private int type = GL_2D;

  public static boolean isType(int type) {
    return type >= GL_2D && type <= GL_4D_COLOR_TEXTURE;
  }

  public int type() {
    return type;
  }

  public void setType(int type) {
    this.type = type;
  }

  /** Writes a token, a count or a component. */
  public void put(float value) {
    buffer.put(Float.floatToRawIntBits(value));
  }

  /** Writes the part of a vertex's window coordinates that the type has. */
  public void putPosition(float x, float y, float z, float w) {
    put(x);
    put(y);
    if (type != GL_2D) {
      put(z);
    }
    if (type == GL_4D_COLOR_TEXTURE) {
      put(w);
    }
  }

  /** Whether four colour components follow the position. */
  public boolean hasColor() {
    return type >= GL_3D_COLOR;
  }

  /** Whether the first unit's four texture coordinates follow the colour. */
  public boolean hasTexture() {
    return type >= GL_3D_COLOR_TEXTURE;
  }

  /** Leaves the mode, and returns the number of values, or -1 if they did not fit. */
  public int finish() {
    return buffer.finish(buffer.used());
  }
}
