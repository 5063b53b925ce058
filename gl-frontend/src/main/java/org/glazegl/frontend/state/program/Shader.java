package org.glazegl.frontend.state.program;

import org.glazegl.shader.Stage;
import org.glazegl.shader.tree.CompiledShader;

/** A shader object: its text, and what the last compilation made of it. */
public final class Shader extends ShaderObject {
  public final Stage stage;
  public String source = "";

  private String compiledSource = "";
  private CompiledShader compiled;

  Shader(ShaderObjects table, Stage stage) {
    super(table);
    this.stage = stage;
    compiled = new CompiledShader(stage, null, "", false);
  }

  public void setCompiled(CompiledShader result) {
    compiled = result;
    compiledSource = source;
    infoLog = result.infoLog();
  }

  public CompiledShader compiled() {
    return compiled;
  }

  /** The text as it was when it was last compiled. */
  public String compiledSource() {
    return compiledSource;
  }

  @Override
  protected void destroy() {}
}
