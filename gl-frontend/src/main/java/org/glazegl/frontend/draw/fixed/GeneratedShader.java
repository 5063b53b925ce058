package org.glazegl.frontend.draw.fixed;

import org.glazegl.frontend.draw.device.GeneratedStages;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;

/** The GLSL of one fixed-function stage. All contexts get the same instance for the same state. */
public final class GeneratedShader {
  final StageKey key;
  private final Stage stage;
  private final String source;
  private final int inputs;
  private volatile @Nullable StageInstance instance;

  GeneratedShader(StageKey key, Stage stage, String source, int inputs) {
    this.key = key.copy();
    this.stage = stage;
    this.source = source;
    this.inputs = inputs;
  }

  /** The compiled stage. The first context to ask compiles it. */
  public StageInstance instance(GeneratedStages compiler) {
    StageInstance known = instance;
    return known != null ? known : compile(compiler);
  }

  private synchronized StageInstance compile(GeneratedStages compiler) {
    StageInstance compiled = instance != null ? instance : compiler.compile(stage, source);
    instance = compiled;
    return compiled;
  }

  /** Lets each context drop the programs that it made of this stage. */
  synchronized void retire() {
    if (instance != null) {
      instance.executable.retire();
    }
  }

  /** The {@link Varyings} that a fragment stage reads. */
  public int inputs() {
    return inputs;
  }
}
