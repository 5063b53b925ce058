package org.glazegl.shader.translate;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.print.StagePrinter;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Variable;

/**
 * Brings a fragment stage its uniforms from the record of a batch. The vertex stage reads them, and
 * sends their bits as flat varyings: that costs each fragment nothing, where indexing a buffer
 * would.
 */
final class CarriedUniforms {
  private CarriedUniforms() {}

  /**
   * Connects the stages, and returns the fragment statements that fill the uniforms from the
   * inputs.
   */
  static List<String> connect(StagePrinter vertex, StagePrinter fragment, Connection connection) {
    List<Variable> uniforms = List.copyOf(fragment.linked.uniformOffsets().keySet());
    List<String> values = vertex.block.carry(fragment.linked);
    List<String> sent = new ArrayList<>();
    for (int i = 0; i < uniforms.size(); i++) {
      sent.addAll(Words.bitsOf(values.get(i), uniforms.get(i).type, vertex.text.names));
    }
    List<String> received = new ArrayList<>();
    for (int first = 0; first < sent.size(); first += 4) {
      List<String> four = sent.subList(first, Math.min(first + 4, sent.size()));
      Numeric type = Numeric.of(Scalar.UINT, four.size());
      String name = "carried_" + first / 4;
      connection.add(
          type + "(" + String.join(", ", four) + ")",
          RasterInterface.generatedInput(fragment, name, type),
          "flat ");
      for (int i = 0; i < four.size(); i++) {
        received.add(name + "." + "xyzw".charAt(i));
      }
    }
    List<String> statements = new ArrayList<>();
    int at = 0;
    for (Variable uniform : uniforms) {
      boolean fixed = fragment.block.fixes(uniform);
      for (Words.Part part : Words.partsOf(uniform.type, fragment.text.names)) {
        if (!fixed) {
          statements.add(
              fragment.text.global(uniform)
                  + part.selector()
                  + " = "
                  + Words.fromBits(part.scalar(), received, at)
                  + ";");
        }
        at += part.words();
      }
    }
    return statements;
  }
}
