package org.glazegl.samples.viewer;

import static org.lwjgl.opengl.GL11.*;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.glazegl.samples.kit.Text;
import org.glazegl.samples.viewer.scene.Exhibit;
import org.glazegl.samples.viewer.scene.Frame;
import org.glazegl.samples.viewer.scene.Scene;
import org.lwjgl.opengl.GL;

/** The scenes that the current context can draw, and which of them is on show. */
final class Gallery {
  private static final int LINE_HEIGHT = 12;
  private static final int MARGIN = 8;

  private final List<Exhibit> exhibits =
      Arrays.stream(Exhibit.values()).filter(each -> each.runsOn(GL.getCapabilities())).toList();
  private final Map<Exhibit, Scene> scenes = new EnumMap<>(Exhibit.class);
  private final OrbitCamera camera = new OrbitCamera();
  private final Text text = new Text();
  private final String renderer = glGetString(GL_RENDERER) + ", OpenGL " + glGetString(GL_VERSION);
  private Exhibit current = Exhibit.GEARS;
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
  }

  void step(int places) {
    current = exhibits.get(Math.floorMod(exhibits.indexOf(current) + places, exhibits.size()));
  }

  /** Moves the pointer, in fractions of the window from its bottom left. */
  void pointAt(float x, float y) {
    pointerX = x;
    pointerY = y;
  }

  void click() {
    Scene scene = scenes.get(current);
    if (scene != null) {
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
    Scene scene = scenes.computeIfAbsent(current, Exhibit::create);
    frame.loadCamera();
    scene.draw(frame);
    glPopClientAttrib();
    glPopAttrib();
  }

  /** Writes the scene's name and what it shows in the top left corner. */
  void drawCaption(int width, int height) {
    useTextCoordinates(width, height, 1);
    label(0, current + " (" + current.requirement() + "): " + current.description(), 1);
  }

  /** Writes the list of scenes, the driver's name and the controls. */
  void drawMenu(int width, int height) {
    int scale = Math.max(1, Math.min(width / 480, height / 300));
    useTextCoordinates(width, height, scale);
    for (int i = 0; i < exhibits.size(); i++) {
      Exhibit exhibit = exhibits.get(i);
      String entry = (i + 1) + "  " + exhibit;
      if (exhibit == current) {
        label(i, entry + ": " + exhibit.description(), 1);
      } else {
        label(i, entry, 0.7f);
      }
    }
    int lastLine = (height / scale - 2 * MARGIN) / LINE_HEIGHT;
    label(lastLine - 1, renderer, 0.7f);
    label(lastLine, Controls.HELP, 0.7f);
  }

  private static void useTextCoordinates(int width, int height, int scale) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, (double) width / scale, (double) height / scale, 0, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
  }

  private void label(int line, String content, float brightness) {
    glColor3f(0.05f, 0.06f, 0.1f);
    text.draw(MARGIN + 1, MARGIN + line * LINE_HEIGHT + 1, content);
    glColor3f(brightness, brightness, brightness);
    text.draw(MARGIN, MARGIN + line * LINE_HEIGHT, content);
  }
}
