package org.glazegl.samples.viewer;

import java.io.IOException;
import java.time.Duration;
import org.glazegl.samples.viewer.model.Model;
import org.glazegl.samples.viewer.model.ModelLoad;
import org.glazegl.samples.viewer.scene.ModelScene;
import org.jspecify.annotations.Nullable;

/** The user's model, and the one that is on its way to replace it. */
final class ModelStand {
  private @Nullable ModelScene scene;
  private @Nullable ModelLoad load;
  private String notice = "";

  @Nullable ModelScene scene() {
    return scene;
  }

  /** The progress of a load, or what went wrong with the last one; often empty. */
  String notice() {
    return load == null ? notice : load.progress();
  }

  boolean isLoading() {
    return load != null;
  }

  /** How much of the file on its way has been read, from 0 to 1. */
  double shareRead() {
    return load == null ? 0 : load.shareRead();
  }

  /** Starts to read a file, and forgets any that is still being read. */
  void open(String file) {
    load = new ModelLoad(file);
  }

  /**
   * Puts the new model on the stand if it is ready within the time. When it cannot be read, the old
   * one stays.
   */
  boolean takeDelivery(Duration patience) throws IOException {
    try {
      Model model = load == null ? null : load.await(patience);
      if (model == null) {
        return false;
      }
      load = null;
      model.warnings().forEach(warning -> System.err.println("viewer: " + warning));
      notice = model.warnings().stream().findFirst().orElse("");
      if (scene != null) {
        scene.close();
      }
      scene = new ModelScene(model);
      return true;
    } catch (IOException e) {
      load = null;
      notice = String.valueOf(e.getMessage());
      throw e;
    }
  }
}
