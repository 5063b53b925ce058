package org.glazegl.samples.bench.scene;

/** A benchmark scene. Its constructor sets up the current context, which it has to itself. */
public interface Workload {
  int WIDTH = 800;
  int HEIGHT = 600;

  /** Multiplies the draws, textures and lists of the scenes that are about their number. */
  int LOAD = Integer.getInteger("bench.load", 1);

  /** Draws a frame into the cleared window. The same number always gives the same picture. */
  void draw(int frame);
}
