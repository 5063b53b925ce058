package org.glazegl.frontend.state.assembly;

import static org.lwjgl.system.MemoryUtil.memASCII;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.program.ProgramState;
import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;

/** A context's two assembly program targets, and the outcome of its last load. */
public final class AssemblyState {
  public final AssemblyTarget vertex;
  public final AssemblyTarget fragment;

  private final Values values;
  private String error = "";

  /** The error as a C string, from the first query of it until the next load. */
  private long errorAddress;

  public AssemblyState(Values values, Dirty dirty, ProgramState shaders) {
    this.values = values;
    vertex =
        new AssemblyTarget(Stage.VERTEX, AssemblyParams.VERTEX_PROGRAM, values, dirty, shaders);
    fragment =
        new AssemblyTarget(Stage.FRAGMENT, AssemblyParams.FRAGMENT_PROGRAM, values, dirty, shaders);
  }

  /** Why nothing can be drawn with the enabled programs; null if something can. */
  public @Nullable String whyUnusable() {
    if (vertex.isActive() && vertex.running() == null) {
      return "GL_VERTEX_PROGRAM_ARB is enabled, but the bound program was never loaded";
    }
    return fragment.isActive() && fragment.running() == null
        ? "GL_FRAGMENT_PROGRAM_ARB is enabled, but the bound program was never loaded"
        : null;
  }

  /** Records the outcome of a load; the position is -1 for success. */
  public void setError(int position, String message) {
    values.set(AssemblyParams.ERROR_POSITION, position);
    error = message;
    forgetErrorAddress();
  }

  /** GL_PROGRAM_ERROR_STRING_ARB. */
  public long errorString() {
    if (errorAddress == 0) {
      errorAddress = memAddress(memASCII(error));
    }
    return errorAddress;
  }

  private void forgetErrorAddress() {
    nmemFree(errorAddress);
    errorAddress = 0;
  }

  public void free() {
    vertex.free();
    fragment.free();
    forgetErrorAddress();
  }
}
