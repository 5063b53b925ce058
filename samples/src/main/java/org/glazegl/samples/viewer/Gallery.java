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
import org.lwjgl.opengl.GL;

/** The scenes that the current context can draw, the user's model, and which of them is on show. */
final class Gallery {
  private static final float DIM = 0.7f;

  private final List<Exhibit> exhibits =
      Arrays.stream(Exhibit.values()).filter(each -> each.runsOn(GL.getCapabilities())).toList();
  private final Map<Exhibit, Scene> scenes = new EnumMap<>(Exhibit.class);
  private final OrbitCamera camera = new OrbitCamera();
  private final Captions captions = new Captions();
  private final ModelStand stand = new ModelStand();
  private final String renderer = glGetString(GL_RENDERER) + ", OpenGL " + glGetString(GL_VERSION);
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
    ModelScene model = stand.scene();
    Scene scene =
        showingModel && model != null ? model : scenes.computeIfAbsent(current, Exhibit::create);
    frame.loadCamera();
    scene.draw(frame);
    glPopClientAttrib();
    glPopAttrib();
  }

  /** Writes the scene's name and what it shows in the top left corner. */
  void drawCaption(int width, int height) {
    captions.begin(width, height);
    captions.write(0, current + " (" + current.requirement() + "): " + current.description(), 1);
  }

  /** Writes the list of scenes, the driver's name and the controls. */
  void drawMenu(int width, int height) {
    captions.begin(width, height);
    for (int i = 0; i < exhibits.size(); i++) {
      Exhibit exhibit = exhibits.get(i);
      boolean shown = exhibit == current && !showingModel;
      captions.write(
          i,
          (i + 1) + "  " + exhibit + (shown ? ": " + exhibit.description() : ""),
          shown ? 1 : DIM);
    }
    ModelScene model = stand.scene();
    String modelEntry = model == null ? "drop a model file here" : model.description();
    captions.write(exhibits.size(), "0  " + modelEntry, showingModel ? 1 : DIM);
    captions.write(-4, stand.notice(), 1);
    captions.write(-3, renderer, DIM);
    captions.write(-2, Controls.CAMERA_HELP, DIM);
    captions.write(-1, showingModel ? Controls.MODEL_HELP : Controls.GALLERY_HELP, DIM);
  }
}
