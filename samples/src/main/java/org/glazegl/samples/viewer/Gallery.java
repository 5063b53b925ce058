package org.glazegl.samples.viewer;

import static org.lwjgl.opengl.GL11.*;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.glazegl.samples.viewer.scene.Exhibit;
import org.glazegl.samples.viewer.scene.Frame;
import org.glazegl.samples.viewer.scene.ModelScene;
import org.glazegl.samples.viewer.scene.Scene;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;

/** The scenes that the current context can draw, the user's model, and which of them is on show. */
final class Gallery {

  private final List<Exhibit> exhibits =
      Arrays.stream(Exhibit.values()).filter(each -> each.runsOn(GL.getCapabilities())).toList();
  private final Map<Exhibit, Scene> scenes = new EnumMap<>(Exhibit.class);
  private final OrbitCamera camera = new OrbitCamera();

  private final ModelStand stand = new ModelStand();
  private final String renderer =
      "OpenGL "
          + String.valueOf(glGetString(GL_VERSION)).split(" ", 2)[0]
          + " on "
          + glGetString(GL_RENDERER);
  private Exhibit current = Exhibit.GEARS;
  private boolean showingModel;
  private float pointerX = -1;
  private float pointerY = -1;

  List<Exhibit> exhibits() {
    return exhibits;
  }

  OrbitCamera camera() {
    return camera;
  }

  void show(Exhibit exhibit) {
    if (!exhibits.contains(exhibit)) {
      throw new IllegalStateException(
          "The scene " + exhibit + " needs " + exhibit.requirement() + ", and this is " + renderer);
    }
    current = exhibit;
    showingModel = false;
  }

  ModelStand stand() {
    return stand;
  }

  void showModel() {
    showingModel = stand.scene() != null;
  }

  /** The user's model, if that is what is on show. */
  @Nullable ModelScene shownModel() {
    return showingModel ? stand.scene() : null;
  }

  boolean isShowing(Exhibit exhibit) {
    return exhibit == current && !showingModel;
  }

  void step(int places) {
    show(exhibits.get(Math.floorMod(exhibits.indexOf(current) + places, exhibits.size())));
  }

  /** Moves the pointer, in fractions of the window from its bottom left. */
  void pointAt(float x, float y) {
    pointerX = x;
    pointerY = y;
  }

  void click() {
    Scene scene = scenes.get(current);
    if (scene != null && !showingModel) {
      scene.click();
    }
  }

  /** Draws the scene on show. Whatever state it sets is put back afterwards. */
  void draw(int width, int height, float seconds) {
    Frame frame =
        new Frame(
            width,
            height,
            seconds,
            camera.projection(width, height),
            camera.view(),
            pointerX * width,
            pointerY * height);
    glViewport(0, 0, width, height);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    ModelScene model = shownModel();
    Scene scene = model != null ? model : scenes.computeIfAbsent(current, Exhibit::create);
    frame.loadCamera();
    scene.draw(frame);
    glPopClientAttrib();
    glPopAttrib();
  }

  /** What is on show, in a line. */
  String caption() {
    ModelScene model = shownModel();
    return model != null
        ? model.description()
        : current + " (" + current.requirement() + "): " + current.description();
  }

  String renderer() {
    return renderer;
  }
}
