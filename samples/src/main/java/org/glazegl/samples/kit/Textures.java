package org.glazegl.samples.kit;

import static org.lwjgl.opengl.GL14.*;

import java.nio.ByteBuffer;
import org.joml.Vector4f;
import org.lwjgl.BufferUtils;

/** Makes RGBA textures, most of them square ones from formulas. */
public final class Textures {
  private Textures() {}

  /** Gives the colour at a texel's centre, whose coordinates run from 0 to 1. */
  @FunctionalInterface
  public interface Painter {
    void paint(float s, float t, Vector4f colour);
  }

  /** Creates a repeating texture with mipmaps, and leaves it bound. */
  public static int mipmapped(int size, Painter painter) {
    return mipmapped(size, size, texels(size, painter));
  }

  /** Creates a repeating texture with mipmaps from RGBA bytes, and leaves it bound. */
  public static int mipmapped(int width, int height, ByteBuffer texels) {
    int texture = bindNew(GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    upload(width, height, texels);
    return texture;
  }

  /** Creates a repeating texture of one level, and leaves it bound. */
  public static int plain(int size, int filter, Painter painter) {
    int texture = bindNew(filter, filter);
    upload(size, size, texels(size, painter));
    return texture;
  }

  /** RGBA bytes, with the bottom row first. */
  public static ByteBuffer texels(int size, Painter painter) {
    ByteBuffer texels = BufferUtils.createByteBuffer(4 * size * size);
    Vector4f colour = new Vector4f();
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        painter.paint((x + 0.5f) / size, (y + 0.5f) / size, colour);
        for (int channel = 0; channel < 4; channel++) {
          texels.put((byte) Math.round(255 * Curves.saturate(colour.get(channel))));
        }
      }
    }
    return texels.flip();
  }

  /** Paints a white disc that fades out towards its edge. */
  public static void softDisc(float s, float t, Vector4f colour) {
    colour.set(1, 1, 1, Curves.smoothStep(0.5f, 0.15f, (float) Math.hypot(s - 0.5, t - 0.5)));
  }

  private static int bindNew(int minFilter, int magFilter) {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minFilter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, magFilter);
    return texture;
  }

  private static void upload(int width, int height, ByteBuffer texels) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
  }
}
