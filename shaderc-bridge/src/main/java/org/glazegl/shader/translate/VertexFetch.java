package org.glazegl.shader.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.link.OpaqueValue;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.print.DefaultBlock;
import org.glazegl.shader.print.ShaderText;
import org.glazegl.shader.print.StagePrinter;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.variant.NumericType;
import org.glazegl.shader.variant.VertexInput;

/**
 * Declares one Vulkan input for each attribute slot that is read, at locations from 0, and copies
 * them to the user's attributes. So matrices are split, and attributes that alias share an input.
 */
final class VertexFetch {
  static final String EDGE_FLAGS = "in_slot_" + VertexInput.EDGE_FLAG;

  private VertexFetch() {}

  static List<VertexInput> declare(StagePrinter printer, boolean edgeFlags) {
    Numeric[] types = new Numeric[VertexInput.SLOT_COUNT];
    if (edgeFlags) {
      types[VertexInput.EDGE_FLAG] = Numeric.VEC3;
    }
    for (Map.Entry<Variable, Integer> entry : printer.linked.slots().entrySet()) {
      Variable attribute = entry.getKey();
      Numeric basic = (Numeric) attribute.type.withoutArrays();
      for (int i = 0; i < Types.columnCount(attribute.type); i++) {
        Numeric aliased = types[entry.getValue() + i];
        types[entry.getValue() + i] =
            aliased == null
                ? Numeric.of(basic.scalar(), basic.rows())
                : Numeric.of(aliased.scalar(), Math.max(aliased.rows(), basic.rows()));
      }
    }
    List<VertexInput> inputs = new ArrayList<>();
    String[] values = new String[VertexInput.SLOT_COUNT];
    int location = 0;
    for (int slot = 0; slot < VertexInput.SLOT_COUNT; slot++) {
      if (types[slot] != null) {
        inputs.add(
            new VertexInput(
                slot, location, OpaqueValue.numericType(types[slot].scalar()), types[slot].rows()));
        values[slot] = declareSlot(printer.text, "in_slot_" + slot, types[slot], location);
        location += Types.locationCount(types[slot]);
      }
    }
    if (printer.block.batch() != null) {
      printer.text.declare(
          "layout(location = " + location + ") in uint " + DefaultBlock.BATCH_RECORD);
      inputs.add(new VertexInput(VertexInput.BATCH_RECORD, location, NumericType.UINT, 1));
    }
    for (Map.Entry<Variable, Integer> entry : printer.linked.slots().entrySet()) {
      copy(
          printer.text,
          printer.text.global(entry.getKey()),
          entry.getKey().type,
          values,
          entry.getValue());
    }
    return inputs;
  }

  /** Returns the slot's value. */
  private static String declareSlot(ShaderText text, String name, Numeric type, int location) {
    if (type.scalar() != Scalar.DOUBLE) {
      text.declare("layout(location = " + location + ") in " + type + " " + name);
      return name;
    }
    List<String> doubles = new ArrayList<>();
    for (int i = 0; i < type.rows(); i++) {
      String half = name + "_" + i / 2;
      if (i % 2 == 0) {
        text.declare(
            "layout(location = "
                + (location + i / 2)
                + ") in "
                + (i + 1 < type.rows() ? "uvec4 " : "uvec2 ")
                + half);
      }
      doubles.add("packDouble2x32(" + half + (i % 2 == 0 ? ".xy)" : ".zw)"));
    }
    return type + "(" + String.join(", ", doubles) + ")";
  }

  private static void copy(ShaderText text, String target, Type type, String[] values, int slot) {
    if (type instanceof ArrayType array) {
      for (int i = 0; i < array.length(); i++) {
        copy(
            text,
            target + "[" + i + "]",
            array.element(),
            values,
            slot + i * Types.columnCount(array.element()));
      }
    } else if (type instanceof Numeric matrix && matrix.isMatrix()) {
      copy(text, target, new ArrayType(matrix.element(), matrix.columns()), values, slot);
    } else {
      text.before(target + " = " + type + "(" + values[slot] + ");");
    }
  }
}
