package org.glazegl.frontend.state.assembly;

import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.arb.AssemblyProgram;
import org.glazegl.shader.arb.AssemblyResource;
import org.glazegl.shader.link.LinkedProgram;
import org.jspecify.annotations.Nullable;

/** An ARB vertex or fragment program object. Its local parameters outlast each program it holds. */
public final class AssemblyObject extends GlObject {
  public final Stage stage;
  public final ParameterTable locals = new ParameterTable(AssemblyResource.LOCAL_PARAMETERS);

  private String text = "";
  private @Nullable AssemblyProgram program;
  private @Nullable StageInstance instance;

  public AssemblyObject(int name, Stage stage) {
    super(name);
    this.stage = stage;
  }

  /** The text of the program that was loaded last, one character for each byte. */
  public String text() {
    return text;
  }

  /** Null until a program is loaded. */
  @Nullable StageInstance instance() {
    return instance;
  }

  public int uses(AssemblyResource resource) {
    return program == null ? 0 : program.uses(resource);
  }

  public void load(String source, AssemblyProgram parsed, LinkedProgram linked) {
    destroy();
    text = source;
    program = parsed;
    instance = new Executable(linked).stage(stage);
  }

  @Override
  protected void destroy() {
    if (instance != null) {
      instance.executable.retire();
    }
  }
}
