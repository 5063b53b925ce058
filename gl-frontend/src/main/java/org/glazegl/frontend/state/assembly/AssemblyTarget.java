package org.glazegl.frontend.state.assembly;

import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.program.ProgramState;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.arb.AssemblyResource;
import org.jspecify.annotations.Nullable;

/** GL_VERTEX_PROGRAM_ARB or GL_FRAGMENT_PROGRAM_ARB: its bound program and its env parameters. */
public final class AssemblyTarget {
  public final Stage stage;
  public final ParameterTable env = new ParameterTable(AssemblyResource.ENV_PARAMETERS);

  private final Param enable;
  private final Values values;
  private final Dirty dirty;
  private final ProgramState shaders;
  private final AssemblyObject unnamed;
  private @Nullable AssemblyObject named;

  AssemblyTarget(Stage stage, Param enable, Values values, Dirty dirty, ProgramState shaders) {
    this.stage = stage;
    this.enable = enable;
    this.values = values;
    this.dirty = dirty;
    this.shaders = shaders;
    unnamed = new AssemblyObject(0, stage);
  }

  public AssemblyObject bound() {
    return named == null ? unnamed : named;
  }

  /** Binds an object, or with null the one named 0. */
  public void bind(@Nullable AssemblyObject object) {
    named = GlObject.rebind(named, object);
    dirty.mark(Dirty.PROGRAM);
  }

  /** Whether the bound program is to run: it is enabled, and no GLSL shader takes its place. */
  public boolean isActive() {
    return values.on(enable) && shaders.stage(stage) == null;
  }

  /**
   * What runs in this stage: the GLSL shader, else the assembly program; null for fixed function.
   */
  public @Nullable StageInstance running() {
    return isActive() ? bound().instance() : shaders.stage(stage);
  }

  void free() {
    bind(null);
    unnamed.release();
  }
}
