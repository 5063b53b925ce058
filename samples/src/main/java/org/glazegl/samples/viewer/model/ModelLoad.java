package org.glazegl.samples.viewer.model;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A model that is being read on a thread of its own, so that the window stays alive. */
public final class ModelLoad {
  private final String file;
  private final Instant started = Instant.now();
  private final FutureTask<Model> task;
  private volatile double shareRead;

  /** Starts to read a file. Any fault, even in its name, comes out of {@link #await}. */
  public ModelLoad(String file) {
    this.file = file;
    task = new FutureTask<>(() -> ModelReader.read(Path.of(file), share -> shareRead = share));
    Thread reader = new Thread(task, "Model reader");
    reader.setDaemon(true);
    reader.start();
  }

  public double shareRead() {
    return shareRead;
  }

  /** How far it has got, as a line for the user. */
  public String progress() {
    String phase = shareRead < 1 ? (int) (100 * shareRead) + "% read" : "building meshes";
    return "Loading "
        + new File(file).getName()
        + ": "
        + phase
        + ", "
        + Duration.between(started, Instant.now()).toSeconds()
        + " s";
  }

  /** The model, or null if it is not ready after waiting that long. */
  public @Nullable Model await(Duration patience) throws IOException {
    try {
      return task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("Loading " + file + " was interrupted", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException refusal
          ? refusal
          : new IOException("Cannot open " + file + ": " + e.getCause(), e);
    }
  }
}
