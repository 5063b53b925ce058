package org.glazegl.shader.arb;

import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limits;

/**
 * An assembly program that loaded.
 *
 * @param glsl the same program as a shader, to be compiled with the internal option
 * @param usage how much it uses of each {@link AssemblyResource}, by ordinal
 */
public record AssemblyProgram(Stage stage, String glsl, int[] usage) {
  /**
   * Checks and translates a program.
   *
   * @param text one character for each byte
   */
  public static AssemblyProgram parse(Stage stage, String text, Limits limits)
      throws AssemblyException {
    return new ProgramParser(new Cursor(text, stage), limits).parse();
  }

  public int uses(AssemblyResource resource) {
    return usage[resource.ordinal()];
  }
}
