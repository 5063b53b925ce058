package org.glazegl.shader.print;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.Stage;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.merge.StageCode;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.variant.Binding;

/**
 * One stage being printed. Its uniforms and resources are declared at once; the translator then
 * adds the inputs and outputs, and {@link #printCode} and {@link #finish} complete the text.
 */
public final class StagePrinter {
  public final LinkedStage linked;
  public final StageCode code;
  public final ShaderText text = new ShaderText();
  public final DefaultBlock block;
  public final ExpressionPrinter expressions;
  public final List<Binding> bindings = new ArrayList<>();

  private String functions = "";
  private String mainBody = "";

  /**
   * Starts a stage.
   *
   * @param fixups the packed {@code SamplerFixup}s of the stage's samplers
   * @param key the flags of a {@link VariantKey}, which say what comes from a {@link Batch}
   */
  public StagePrinter(LinkedStage linked, BindingNumbers numbers, long fixups, long key) {
    this.linked = linked;
    code = linked.code();
    block = new DefaultBlock(linked, text, key);
    expressions = new ExpressionPrinter(linked, text, block, fixups);
    new Resources(linked, text, block, numbers, bindings).declare(fixups);
  }

  public Stage stage() {
    return code.stage();
  }

  /** The name of the variable that holds an input or output. */
  public String nameOf(Varying varying) {
    return text.global(varying.variable());
  }

  /** Prints the user's functions, once every input and output that is not private is bound. */
  public void printCode() {
    FunctionPrinter printer = new FunctionPrinter(code, text, expressions);
    List<Function> all = code.functions();
    for (Function function : all.subList(0, all.size() - 1)) {
      if (!function.subroutineTypes.isEmpty()) {
        text.declare(printer.header(function));
      }
      printer.function(function);
    }
    Function main = all.get(all.size() - 1);
    if (stage() == Stage.TESS_CONTROL) {
      // barrier() is allowed only in main itself, and this stage has nothing to do after it.
      functions = printer.take();
      printer.body(main);
      mainBody = printer.take();
    } else {
      printer.function(main);
      functions = printer.take();
      mainBody = "  " + expressions.nameOf(main) + "();\n";
    }
  }

  /** The stage's text. */
  public String finish() {
    block.declare(bindings);
    return text.assemble(functions, mainBody);
  }
}
