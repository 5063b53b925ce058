package org.glazegl.frontend.state.program;

import org.glazegl.frontend.state.core.NameTable;
import org.glazegl.shader.Stage;
import org.jspecify.annotations.Nullable;

/** The one name space that a share group's shaders and programs have. */
public final class ShaderObjects {
  final NameTable<ShaderObject> names = new NameTable<>();

  public @Nullable ShaderObject get(int name) {
    return names.get(name);
  }

  public Shader createShader(Stage stage) {
    Shader shader = new Shader(this, stage);
    names.put(shader);
    return shader;
  }

  public Program createProgram() {
    Program program = new Program(this);
    names.put(program);
    return program;
  }

  /** Deletes every object, when the share group ends. */
  public void clear() {
    names.clear();
  }
}
