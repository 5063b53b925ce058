package org.glazegl.samples.viewer.scene;

import static org.lwjgl.opengl.GL11.*;

import org.joml.Matrix4fc;

/** What a scene is drawn for. The size and the pointer are in pixels from the bottom left. */
public record Frame(
    int width,
    int height,
    float seconds,
    Matrix4fc projection,
    Matrix4fc view,
    float pointerX,
    float pointerY) {

  /** Loads the camera's matrices, and leaves the model-view matrix selected. */
  public void loadCamera() {
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf(projection.get(new float[16]));
    glMatrixMode(GL_MODELVIEW);
    glLoadMatrixf(view.get(new float[16]));
  }

  /** Makes coordinates run from 0 to 1 across and up the viewport. */
  void loadUnitSquare() {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, 1, 0, 1, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
  }
}
