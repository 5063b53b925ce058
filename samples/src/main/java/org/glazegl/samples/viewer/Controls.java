package org.glazegl.samples.viewer;

import static org.lwjgl.glfw.GLFW.*;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.glazegl.samples.kit.Window;
import org.glazegl.samples.viewer.scene.ModelScene;
import org.lwjgl.glfw.GLFWDropCallback;

/** Turns the keyboard and mouse into changes to the gallery. */
final class Controls {
  static final String CAMERA_HELP =
      "drag: orbit    right drag: pan    wheel: zoom    F: fit to view";
  static final String GALLERY_HELP = "digits or arrows: scene    space: pause    Esc: quit";
  static final String MODEL_HELP = "W: wireframe    S: shaders or fixed function    Esc: quit";

  private static final double CLICK_SLACK_PIXELS = 4;

  private final Window window;
  private final Gallery gallery;
  private double pointerX;
  private double pointerY;
  private double draggedPixels;
  private boolean dragging;
  private boolean panning;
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
    glfwSetDropCallback(
        handle,
        (w, count, names) -> gallery.stand().open(Path.of(GLFWDropCallback.getName(names, 0))));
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
      case GLFW_KEY_F -> gallery.camera().fit();
      case GLFW_KEY_W -> withModel(ModelScene::toggleWireframe);
      case GLFW_KEY_S -> withModel(ModelScene::toggleShaders);
      case GLFW_KEY_0 -> gallery.showModel();
      case GLFW_KEY_RIGHT, GLFW_KEY_DOWN -> gallery.step(1);
      case GLFW_KEY_LEFT, GLFW_KEY_UP -> gallery.step(-1);
      default -> {
        if (key >= GLFW_KEY_1 && key < GLFW_KEY_1 + gallery.exhibits().size()) {
          gallery.show(gallery.exhibits().get(key - GLFW_KEY_1));
        }
      }
    }
  }

  private void withModel(Consumer<ModelScene> change) {
    ModelScene model = gallery.stand().scene();
    if (model != null) {
      change.accept(model);
    }
  }

  private void button(int button, int action) {
    if (button != GLFW_MOUSE_BUTTON_LEFT) {
      panning = action == GLFW_PRESS;
      return;
    }
    dragging = action == GLFW_PRESS;
    if (!dragging && draggedPixels < CLICK_SLACK_PIXELS) {
      gallery.click();
    }
    draggedPixels = 0;
  }

  private void pointer(double x, double y) {
    if (panning) {
      gallery.camera().pan(x - pointerX, y - pointerY);
    } else if (dragging) {
      gallery.camera().orbit(x - pointerX, y - pointerY);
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
