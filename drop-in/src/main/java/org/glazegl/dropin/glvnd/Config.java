package org.glazegl.dropin.glvnd;

import java.util.ArrayList;
import java.util.List;

/**
 * The buffers that a drawable has. Every Vulkan 1.3 device can provide each of these, so listing
 * them needs no device.
 *
 * @param translucent whether it goes with a 32-bit visual, whose alpha a compositor blends by
 */
record Config(
    int id,
    int alpha,
    int depth,
    int stencil,
    int accum,
    int samples,
    Swap swap,
    boolean translucent) {
  /** What a swap does with the back buffer. */
  enum Swap {
    SINGLE_BUFFERED,
    EXCHANGE,
    COPY
  }

  static final int COLOR_BITS = 8;

  /** The width and height that Vulkan guarantees for a framebuffer. */
  static final int MAX_PBUFFER_SIDE = 4096;

  /** Most useful first, because a screen may have fewer visuals than there are configs. */
  static final List<Config> ALL = enumerate();

  static final Config DEFAULT = ALL.get(0);

  boolean doubleBuffered() {
    return swap != Swap.SINGLE_BUFFERED;
  }

  int bufferSize() {
    return 3 * COLOR_BITS + alpha;
  }

  int sampleBuffers() {
    return samples > 0 ? 1 : 0;
  }

  Config singleBuffered() {
    return new Config(id, alpha, depth, stencil, accum, samples, Swap.SINGLE_BUFFERED, translucent);
  }

  private static List<Config> enumerate() {
    List<Config> all = new ArrayList<>();
    int[][] accumAndSamples = {{0, 0}, {16, 0}, {0, 4}};
    int[][] depthAndStencil = {{24, 8}, {24, 0}, {16, 0}, {0, 0}};
    for (int[] extra : accumAndSamples) {
      for (int[] depth : depthAndStencil) {
        for (int alpha : new int[] {COLOR_BITS, 0}) {
          for (Swap swap : new Swap[] {Swap.EXCHANGE, Swap.SINGLE_BUFFERED}) {
            all.add(
                new Config(
                    all.size() + 1, alpha, depth[0], depth[1], extra[0], extra[1], swap, false));
          }
        }
      }
    }
    for (int samples : new int[] {0, 4}) {
      all.add(new Config(all.size() + 1, COLOR_BITS, 24, 8, 0, samples, Swap.EXCHANGE, true));
    }
    for (int alpha : new int[] {COLOR_BITS, 0}) {
      all.add(new Config(all.size() + 1, alpha, 24, 8, 0, 0, Swap.COPY, false));
    }
    return List.copyOf(all);
  }
}
