package org.glazegl.samples.viewer.scene;

/** One of the gallery's scenes. It may change any state that the attribute stacks restore. */
public interface Scene {
  /** Draws into cleared buffers, from default state and with the camera's matrices loaded. */
  void draw(Frame frame);

  /** Answers a click at the pointer of the last frame. */
  default void click() {}
}
