package org.glazegl.samples.kit;

import static org.lwjgl.opengl.GL11.*;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.lwjgl.BufferUtils;
import org.lwjgl.stb.STBImage;
import org.lwjgl.stb.STBImageWrite;

/** An 8-bit RGB image, with the top row first. */
public final class Picture {
  private static final int CHANNELS = 3;
  private static final int VISIBLE_DIFFERENCE = 12;
  private static final double ALLOWED_SHARE = 0.02;
  private static final double LEAST_ALLOWED_SHARE = 0.0005;

  private final int width;
  private final int height;
  private final ByteBuffer samples;

  /** A black picture. */
  public Picture(int width, int height) {
    this.width = width;
    this.height = height;
    samples = BufferUtils.createByteBuffer(width * height * CHANNELS);
  }

  /** Reads the bottom left of the current read buffer. */
  public static Picture capture(int width, int height) {
    Picture picture = new Picture(width, height);
    ByteBuffer bottomUp = BufferUtils.createByteBuffer(picture.samples.capacity());
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, bottomUp);
    int row = width * CHANNELS;
    for (int y = 0; y < height; y++) {
      picture.samples.put(y * row, bottomUp, (height - 1 - y) * row, row);
    }
    return picture;
  }

  public static Picture load(Path file) throws IOException {
    int[] width = new int[1];
    int[] height = new int[1];
    ByteBuffer decoded = STBImage.stbi_load(file.toString(), width, height, new int[1], CHANNELS);
    if (decoded == null) {
      throw new IOException("Cannot read " + file + ": " + STBImage.stbi_failure_reason());
    }
    Picture picture = new Picture(width[0], height[0]);
    picture.samples.put(0, decoded, 0, decoded.remaining());
    STBImage.stbi_image_free(decoded);
    return picture;
  }

  /** Writes a PNG file, and the folders above it. */
  public void save(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null) {
      Files.createDirectories(folder);
    }
    if (!STBImageWrite.stbi_write_png(file.toString(), width, height, CHANNELS, samples, 0)) {
      throw new IOException("Cannot write " + file);
    }
  }

  /** Copies another picture in, with its top left corner at a pixel. */
  public void paste(Picture other, int left, int top) {
    int row = other.width * CHANNELS;
    for (int y = 0; y < other.height; y++) {
      samples.put(((top + y) * width + left) * CHANNELS, other.samples, y * row, row);
    }
  }

  /** The share of samples that are more than 12/255 from the other picture's. */
  public double shareDiffering(Picture other) {
    if (width != other.width || height != other.height) {
      return 1;
    }
    int differing = 0;
    for (int i = 0; i < samples.capacity(); i++) {
      differing += Math.abs(sample(i) - other.sample(i)) > VISIBLE_DIFFERENCE ? 1 : 0;
    }
    return (double) differing / samples.capacity();
  }

  /** The share of samples that are not their channel's commonest value. */
  public double shareDrawn() {
    int background = 0;
    for (int channel = 0; channel < CHANNELS; channel++) {
      int[] counts = new int[256];
      for (int i = channel; i < samples.capacity(); i += CHANNELS) {
        counts[sample(i)]++;
      }
      background += Arrays.stream(counts).max().orElseThrow();
    }
    return 1 - (double) background / samples.capacity();
  }

  /**
   * Whether at most 2% of the samples differ from the reference's and, so that a sparse picture
   * cannot pass by being blank, at most a quarter of those that it draws.
   */
  public boolean matches(Picture reference) {
    double allowed = Math.max(LEAST_ALLOWED_SHARE, reference.shareDrawn() / 4);
    return shareDiffering(reference) <= Math.min(ALLOWED_SHARE, allowed);
  }

  private int sample(int index) {
    return Byte.toUnsignedInt(samples.get(index));
  }
}
