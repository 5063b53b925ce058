package org.glazegl.samples.viewer;

import static org.lwjgl.glfw.GLFW.*;

import java.util.function.Consumer;
import org.glazegl.samples.kit.Window;
import org.glazegl.samples.viewer.model.ModelReader;
import org.glazegl.samples.viewer.scene.ModelScene;
import org.lwjgl.glfw.GLFWDropCallback;

/** Turns the keyboard and mouse into changes to the gallery. */
final class Controls {
  private static final double CLICK_SLACK_PIXELS = 4;

  private final Window window;
  private final Gallery gallery;
  private double pointerX;
  private double pointerY;
  private double draggedPixels;
  private boolean dragging;
  private boolean panning;
  private boolean paused;
  private boolean legendHidden;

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
    glfwSetDropCallback(handle, (w, count, names) -> drop(count, names));
  }

  boolean paused() {
    return paused;
  }

  boolean legendHidden() {
    return legendHidden;
  }

  /** People drag a model together with its materials and textures. */
  private void drop(int count, long names) {
    String chosen = GLFWDropCallback.getName(names, 0);
    for (int i = 1; i < count && !ModelReader.reads(chosen); i++) {
      chosen = GLFWDropCallback.getName(names, i);
    }
    gallery.stand().open(chosen);
  }

  private void key(int key, int action) {
    if (action != GLFW_PRESS) {
      return;
    }
    switch (key) {
      case GLFW_KEY_ESCAPE -> glfwSetWindowShouldClose(window.handle(), true);
      case GLFW_KEY_SPACE -> paused = !paused;
      case GLFW_KEY_H -> legendHidden = !legendHidden;
      case GLFW_KEY_F -> gallery.camera().fit();
      case GLFW_KEY_W -> withModel(ModelScene::toggleWireframe);
      case GLFW_KEY_S -> withModel(ModelScene::toggleShaders);
      case GLFW_KEY_U -> withModel(ModelScene::toggleUpAxis);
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
    ModelScene model = gallery.shownModel();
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
    // The pointer comes in screen units, which a dense display makes larger than pixels.
    int[] width = new int[1];
    int[] height = new int[1];
    glfwGetWindowSize(window.handle(), width, height);
    if (panning) {
      int side = Math.max(1, Math.min(width[0], height[0]));
      gallery.camera().pan((x - pointerX) / side, (y - pointerY) / side);
    } else if (dragging) {
      gallery.camera().orbit(x - pointerX, y - pointerY);
      draggedPixels += Math.hypot(x - pointerX, y - pointerY);
    }
    pointerX = x;
    pointerY = y;

    gallery.pointAt((float) (x / width[0]), (float) (1 - y / height[0]));
  }
}
