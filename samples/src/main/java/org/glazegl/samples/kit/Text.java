package org.glazegl.samples.kit;

import static org.lwjgl.opengl.GL11.*;

import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.stb.STBEasyFont;

/** Draws ASCII text as quads in the current colour. Glyphs are 12 units high, and y runs down. */
public final class Text {
  private static final int BYTES_PER_VERTEX = 16;

  private final ByteBuffer quads = BufferUtils.createByteBuffer(1 << 17);

  public void draw(float left, float top, String text) {
    int count = STBEasyFont.stb_easy_font_print(left, top, text, null, quads);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glInterleavedArrays(GL_V2F, BYTES_PER_VERTEX, quads);
    glDrawArrays(GL_QUADS, 0, 4 * count);
    glPopClientAttrib();
  }
}
