package org.glazegl.samples.viewer;

import static org.lwjgl.glfw.GLFW.*;

import org.glazegl.samples.kit.Window;

/** Turns the keyboard and mouse into changes to the gallery. */
final class Controls {
  static final String HELP =
      "1-9 or arrows: scene    drag: orbit    wheel: zoom    space: pause    Esc: quit";

  private static final double CLICK_SLACK_PIXELS = 4;

  private final Window window;
  private final Gallery gallery;
  private double pointerX;
  private double pointerY;
  private double draggedPixels;
  private boolean dragging;
  private boolean paused;

  Controls(Window window, Gallery gallery) {
    this.window = window;
    this.gallery = gallery;
  }

  void install() {
    long handle = window.handle();
    glfwSetKeyCallback(handle, (w, key, code, action, modifiers) -> key(key, action));
    glfwSetMouseButtonCallback(handle, (w, button, action, modifiers) -> button(button, action));
    glfwSetCursorPosCallback(handle, (w, x, y) -> pointer(x, y));
    glfwSetScrollCallback(handle, (w, across, up) -> gallery.camera().zoom(up));
  }

  boolean paused() {
    return paused;
  }

  private void key(int key, int action) {
    if (action != GLFW_PRESS) {
      return;
    }
    switch (key) {
      case GLFW_KEY_ESCAPE -> glfwSetWindowShouldClose(window.handle(), true);
      case GLFW_KEY_SPACE -> paused = !paused;
      case GLFW_KEY_RIGHT, GLFW_KEY_DOWN -> gallery.step(1);
      case GLFW_KEY_LEFT, GLFW_KEY_UP -> gallery.step(-1);
      default -> {
        if (key >= GLFW_KEY_1 && key < GLFW_KEY_1 + gallery.exhibits().size()) {
          gallery.show(gallery.exhibits().get(key - GLFW_KEY_1));
        }
      }
    }
  }

  private void button(int button, int action) {
    if (button != GLFW_MOUSE_BUTTON_LEFT) {
      return;
    }
    dragging = action == GLFW_PRESS;
    if (!dragging && draggedPixels < CLICK_SLACK_PIXELS) {
      gallery.click();
    }
    draggedPixels = 0;
  }

  private void pointer(double x, double y) {
    if (dragging) {
      gallery.camera().drag(x - pointerX, y - pointerY);
      draggedPixels += Math.hypot(x - pointerX, y - pointerY);
    }
    pointerX = x;
    pointerY = y;
    // The pointer comes in screen units, which a dense display makes larger than pixels.
    int[] width = new int[1];
    int[] height = new int[1];
    glfwGetWindowSize(window.handle(), width, height);
    gallery.pointAt((float) (x / width[0]), (float) (1 - y / height[0]));
  }
}
