package org.glazegl.shader.merge;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Version;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.StageLayout;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.tree.VoidType;
import org.jspecify.annotations.Nullable;

/**
 * All the shaders of one stage as one tree. Nothing changes it once the program is linked.
 *
 * @param version the highest among the shaders
 * @param globals every global that is declared, with input and output blocks still whole
 * @param functions those that can run, each after the ones that it calls; main is the last
 * @param subroutines every subroutine; one that cannot be called has no body
 * @param perVertexInputs the members of the input block gl_PerVertex, if it is redeclared
 */
public record StageCode(
    Stage stage,
    Version version,
    StageLayout layout,
    List<Variable> globals,
    List<Varying> inputs,
    List<Varying> outputs,
    List<Function> functions,
    List<Function> subroutines,
    @Nullable List<String> perVertexInputs,
    @Nullable List<String> perVertexOutputs,
    Usage usage) {

  /** The members of gl_PerVertex that have to do with geometry. */
  public static final List<String> PER_VERTEX_MEMBERS =
      List.of("gl_Position", "gl_PointSize", "gl_ClipDistance", "gl_CullDistance", "gl_ClipVertex");

  /** The built-in outputs that vertex colour clamping applies to. */
  public static final List<String> COLOR_OUTPUTS =
      List.of("gl_FrontColor", "gl_BackColor", "gl_FrontSecondaryColor", "gl_BackSecondaryColor");

  /** A stage that does nothing. */
  public static StageCode empty(Stage stage, StageLayout layout) {
    Function main = new Function("main", VoidType.VOID, List.of());
    main.body = new Statement.Compound(List.of());
    List<Function> functions = List.of(main);
    return new StageCode(
        stage,
        new Version(430, false, false),
        layout,
        List.of(),
        List.of(),
        List.of(),
        functions,
        List.of(),
        null,
        null,
        Usage.of(functions, List.of()));
  }

  /** The input with this name, if code that can run uses it. */
  public @Nullable Varying usedInput(String name) {
    return used(inputs, name);
  }

  /** The output with this name, if code that can run uses it. */
  public @Nullable Varying usedOutput(String name) {
    return used(outputs, name);
  }

  private @Nullable Varying used(List<Varying> varyings, String name) {
    for (Varying varying : varyings) {
      if (varying.name().equals(name) && usage.uses(varying.variable())) {
        return varying;
      }
    }
    return null;
  }

  /** The subroutines that a uniform of a type can select. */
  public List<Function> implementations(SubroutineType type) {
    List<Function> found = new ArrayList<>();
    for (Function subroutine : subroutines) {
      if (subroutine.subroutineTypes.contains(type)) {
        found.add(subroutine);
      }
    }
    return found;
  }
}
