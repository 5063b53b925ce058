package org.glazegl.samples.bench.scene;

import static org.lwjgl.opengl.GL33.*;

import org.glazegl.samples.kit.Textures;
import org.lwjgl.system.Checks;
import org.lwjgl.system.MemoryUtil;

/**
 * Post-processing: a scene drawn to a texture, blurred back and forth, shown, and read back through
 * pixel buffers that are mapped a frame later, as a video recorder does.
 */
final class Passes implements Workload {
  private static final int SIZE = 256;
  private static final int FRAME_BYTES = 4 * SIZE * SIZE;
  private static final int BLURS = 6;

  private final Swarm swarm = new Swarm(300);
  private final QuadProgram solid = new QuadProgram("quad.frag", "");
  private final QuadProgram blur = new QuadProgram("blur.frag", "");
  private final QuadProgram show = new QuadProgram("quad.frag", "#define TEXTURED\n");
  private final int stepLocation = blur.location("texelStep");
  private final int[] textures = new int[2];
  private final int[] framebuffers = new int[2];
  private final int[] pixelBuffers = new int[2];
  private final long recording = MemoryUtil.nmemAllocChecked(FRAME_BYTES);

  Passes() {
    glGenFramebuffers(framebuffers);
    glGenBuffers(pixelBuffers);
    for (int i = 0; i < 2; i++) {
      textures[i] = Textures.plain(SIZE, GL_LINEAR, (s, t, colour) -> colour.zero());
      glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[i]);
      glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, textures[i], 0);
      glBindBuffer(GL_PIXEL_PACK_BUFFER, pixelBuffers[i]);
      glBufferData(GL_PIXEL_PACK_BUFFER, FRAME_BYTES, GL_STREAM_READ);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    QuadProgram.bindNewQuad();
    show.use();
    show.tintWhite();
  }

  @Override
  public void draw(int frame) {
    glViewport(0, 0, SIZE, SIZE);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[0]);
    glClear(GL_COLOR_BUFFER_BIT);
    solid.use();
    for (int i = 0; i < swarm.size(); i++) {
      solid.tint(swarm.get(i), 1);
      solid.draw(swarm.get(i), frame, 16);
    }
    blur.use();
    for (int pass = 0; pass < BLURS; pass++) {
      int source = pass % 2;
      glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[1 - source]);
      glBindTexture(GL_TEXTURE_2D, textures[source]);
      glUniform2f(stepLocation, (1f - source) / SIZE, (float) source / SIZE);
      blur.cover(1);
    }
    recordFrame(frame);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, WIDTH, HEIGHT);
    glBindTexture(GL_TEXTURE_2D, textures[BLURS % 2]);
    show.use();
    show.cover(1);
  }

  private void recordFrame(int frame) {
    glBindBuffer(GL_PIXEL_PACK_BUFFER, pixelBuffers[frame % 2]);
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, 0);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, pixelBuffers[1 - frame % 2]);
    long previous = nglMapBuffer(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY);
    MemoryUtil.memCopy(Checks.check(previous), recording, FRAME_BYTES);
    glUnmapBuffer(GL_PIXEL_PACK_BUFFER);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
  }
}
