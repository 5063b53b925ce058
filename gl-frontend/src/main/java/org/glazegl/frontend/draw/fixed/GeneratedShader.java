package org.glazegl.frontend.draw.fixed;

import java.util.concurrent.atomic.AtomicInteger;
import org.glazegl.shader.Stage;

/** The GLSL of one fixed-function stage. All contexts get the same instance for the same state. */
public final class GeneratedShader {
  private static final AtomicInteger IDS = new AtomicInteger();

  final StageKey key;
  private final int id = IDS.getAndIncrement();
  private final Stage stage;
  private final String source;
  private final int inputs;

  GeneratedShader(StageKey key, Stage stage, String source, int inputs) {
    this.key = key.copy();
    this.stage = stage;
    this.source = source;
    this.inputs = inputs;
  }

  /** A small number that no other generated shader has. */
  public int id() {
    return id;
  }

  public Stage stage() {
    return stage;
  }

  public String source() {
    return source;
  }

  /** The {@link Varyings} that a fragment stage reads. */
  public int inputs() {
    return inputs;
  }
}
