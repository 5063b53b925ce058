package org.glazegl.shader.arb;

import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.glsl.GlslCompiler;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.link.LinkOptions;
import org.glazegl.shader.link.LinkResult;
import org.glazegl.shader.link.LinkedProgram;
import org.glazegl.shader.link.Linker;
import org.glazegl.shader.tree.CompiledShader;

/**
 * An assembly program that loaded.
 *
 * @param length of its text
 * @param glsl the same program as a shader, to be compiled with the internal option
 * @param usage how much it uses of each {@link AssemblyResource}, by ordinal
 */
public record AssemblyProgram(Stage stage, int length, String glsl, int[] usage) {
  /**
   * Checks and translates a program.
   *
   * @param text one character for each byte
   */
  public static AssemblyProgram parse(Stage stage, String text, Limits limits)
      throws AssemblyException {
    return new ProgramParser(new Cursor(text, stage), limits).parse();
  }

  /**
   * Makes the program a linked stage.
   *
   * @throws AssemblyException if it needs more than the device has
   */
  public LinkedProgram link(CompileOptions context) throws AssemblyException {
    CompileOptions options = context.asInternal();
    CompiledShader shader = GlslCompiler.compile(stage, glsl, options);
    LinkResult result = Linker.link(List.of(shader), LinkOptions.of(options));
    if (result.program() == null) {
      throw new AssemblyException(
          length, (shader.succeeded() ? result.infoLog() : shader.infoLog()).strip());
    }
    return result.program();
  }

  public int uses(AssemblyResource resource) {
    return usage[resource.ordinal()];
  }
}
