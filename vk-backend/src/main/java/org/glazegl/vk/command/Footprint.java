package org.glazegl.vk.command;

/** A rectangle, in normalised device coordinates, outside which a draw touches nothing. */
public final class Footprint {
  public float left;
  public float bottom;
  public float right;
  public float top;

  public void coverAll() {
    left = -1;
    bottom = -1;
    right = 1;
    top = 1;
  }
}
