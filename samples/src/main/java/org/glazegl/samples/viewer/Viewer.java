package org.glazegl.samples.viewer;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glGetError;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.glazegl.samples.kit.Picture;
import org.glazegl.samples.kit.Window;
import org.glazegl.samples.viewer.scene.Exhibit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The viewer's command line and main loop. */
@Command(
    name = "glaze view",
    sortOptions = false,
    description = "Shows a model, or a gallery of OpenGL scenes.")
public final class Viewer implements Callable<Integer> {
  private static final int WIDTH = 1120;
  private static final int HEIGHT = 700;
  private static final int SAMPLES = 4;
  private static final float SCREENSHOT_SECONDS = 2;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An OBJ, glTF, STL or PLY model to show.")
  @Nullable String model;

  @Option(
      names = "--scene",
      paramLabel = "NAME",
      description = "Starts at one of: ${COMPLETION-CANDIDATES}.")
  @Nullable Exhibit scene;

  @Option(
      names = "--screenshot",
      paramLabel = "FILE",
      description =
          "Writes a PNG picture of the model or scene, or else of all scenes, and exits. It needs no display.")
  @Nullable Path screenshot;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  Viewer() {}

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Viewer())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .execute(arguments));
  }

  @Override
  public Integer call() {
    try (Window window = new Window("Glaze viewer", WIDTH, HEIGHT, SAMPLES, screenshot == null)) {
      Gallery gallery = new Gallery();
      Legend legend = new Legend(gallery);
      if (scene != null) {
        gallery.show(scene);
      }
      if (model != null) {
        load(model, window, gallery, legend);
      }
      if (screenshot == null) {
        interact(window, gallery, legend);
      } else if (scene == null && model == null) {
        contactSheet(window, gallery, legend).save(screenshot);
      } else {
        single(window, gallery, legend).save(screenshot);
      }
      return 0;
    } catch (IOException | IllegalStateException e) {
      System.err.println("viewer: " + e.getMessage());
      return 1;
    }
  }

  /**
   * Waits for the model that the command line names, with its progress in the window or the log.
   */
  private void load(String file, Window window, Gallery gallery, Legend legend) throws IOException {
    gallery.stand().open(file);
    Duration patience = Duration.ofMillis(screenshot == null ? 100 : 2000);
    while (!gallery.stand().takeDelivery(patience) && !glfwWindowShouldClose(window.handle())) {
      if (screenshot == null) {
        glClear(GL_COLOR_BUFFER_BIT);
        legend.draw(window.width(), window.height(), true);
        window.endFrame();
      } else {
        System.err.println(gallery.stand().notice());
      }
    }
    gallery.showModel();
  }

  private static void takeDroppedModel(Gallery gallery) {
    try {
      if (gallery.stand().takeDelivery(Duration.ZERO)) {
        gallery.showModel();
        gallery.camera().fit();
      }
    } catch (IOException e) {
      System.err.println("viewer: " + e.getMessage());
    }
  }

  private static void interact(Window window, Gallery gallery, Legend legend) {
    Controls controls = new Controls(window, gallery);
    controls.install();
    glfwSwapInterval(1);
    double seconds = 0;
    double previous = glfwGetTime();
    while (!glfwWindowShouldClose(window.handle())) {
      double now = glfwGetTime();
      seconds += controls.paused() ? 0 : now - previous;
      previous = now;
      if (window.width() == 0 || window.height() == 0) {
        glfwWaitEvents();
        continue;
      }
      takeDroppedModel(gallery);
      gallery.draw(window.width(), window.height(), (float) seconds);
      legend.draw(window.width(), window.height(), controls.legendHidden());
      window.endFrame();
    }
  }

  private static Picture single(Window window, Gallery gallery, Legend legend) {
    gallery.draw(window.width(), window.height(), SCREENSHOT_SECONDS);
    legend.drawCaption(window.width(), window.height());
    return capture(window.width(), window.height());
  }

  private static Picture contactSheet(Window window, Gallery gallery, Legend legend) {
    List<Exhibit> exhibits = gallery.exhibits();
    int columns = exhibits.size() % 3 == 0 ? 3 : exhibits.size() > 4 ? 4 : 2;
    int rows = (exhibits.size() + columns - 1) / columns;
    int width = window.width() / 2;
    int height = window.height() * 3 / 5;
    Picture sheet = new Picture(columns * width, rows * height);
    for (int i = 0; i < exhibits.size(); i++) {
      gallery.show(exhibits.get(i));
      gallery.draw(width, height, SCREENSHOT_SECONDS);
      legend.drawCaption(width, height);
      sheet.paste(capture(width, height), i % columns * width, i / columns * height);
    }
    return sheet;
  }

  private static Picture capture(int width, int height) {
    Picture picture = Picture.capture(width, height);
    int error = glGetError();
    if (error != GL_NO_ERROR) {
      throw new IllegalStateException("Drawing raised GL error 0x" + Integer.toHexString(error));
    }
    return picture;
  }
}
