package org.glazegl.shader.print;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/**
 * The text of one stage while it is being written. It is kept in sections, so that any step can add
 * a declaration, a helper function, or a statement before or after the user's main.
 */
public final class ShaderText {
  public final Names names = new Names();

  private final Set<String> extensions = new LinkedHashSet<>();
  private final StringBuilder declarations = new StringBuilder();
  private final StringBuilder helpers = new StringBuilder();
  private final StringBuilder zeroing = new StringBuilder();
  private final StringBuilder prologue = new StringBuilder();
  private final StringBuilder epilogue = new StringBuilder();
  private final Map<String, String> helperNames = new HashMap<>();
  private final Map<Type, String> zeros = new HashMap<>();
  private final Set<Struct> declaredStructs = new HashSet<>();

  public void requireExtension(String name) {
    extensions.add(name);
  }

  /** Adds a declaration at file level, given without its semicolon. */
  public void declare(String declaration) {
    declarations.append(declaration).append(";\n");
  }

  /** Adds a statement that runs before the user's main. */
  public void before(String statement) {
    prologue.append("  ").append(statement).append('\n');
  }

  /** Adds a statement that runs when a vertex or fragment is complete. */
  public void after(String statement) {
    epilogue.append("  ").append(statement).append('\n');
  }

  /** Removes and returns the statements that were added by {@link #after}. */
  public String takeEpilogue() {
    String taken = epilogue.toString();
    epilogue.setLength(0);
    return taken;
  }

  /**
   * The name of a global. One that nothing has declared or bound becomes a private variable that
   * starts as zero, which is how outputs are held until the end, and what an unfed input reads.
   */
  public String global(Variable variable) {
    if (names.has(variable)) {
      return names.of(variable);
    }
    String name = names.of(variable);
    String declaration =
        (variable.has(Qualifier.PRECISE) ? "precise " : "") + type(variable.type) + " " + name;
    Constant initial = Constant.valueOf(variable.initializer);
    if (variable.storage == Storage.SHARED) {
      declare("shared " + declaration);
    } else if (initial != null) {
      declare(
          (variable.has(Qualifier.CONST) ? "const " : "")
              + declaration
              + " = "
              + literal(new Constant(variable.type, initial.values())));
    } else {
      declare(declaration);
      zeroing.append("  ").append(clear(name, variable.type)).append('\n');
    }
    return name;
  }

  /** Defines a function, unless the same one is there already, and returns its name. */
  public String helper(String returnType, String stem, String parameters, String body) {
    String rest = "(" + parameters + ") {\n" + body + "}\n";
    String name = helperNames.get(returnType + rest);
    if (name == null) {
      name = names.unique(stem);
      helperNames.put(returnType + rest, name);
      helpers.append(returnType).append(' ').append(name).append(rest);
    }
    return name;
  }

  /** A type's name. Opaque values and subroutines are integers: see {@link Usage}. */
  public String type(Type type) {
    if (type instanceof ArrayType) {
      StringBuilder name = new StringBuilder(type(type.withoutArrays()));
      for (Type inner = type; inner instanceof ArrayType array; inner = array.element()) {
        name.append(array.isSized() ? "[" + array.length() + "]" : "[]");
      }
      return name.toString();
    } else if (type instanceof Struct struct) {
      return structName(struct);
    }
    return type instanceof Opaque || type instanceof SubroutineType ? "int" : type.toString();
  }

  private String structName(Struct struct) {
    String name = names.of(struct, struct.name());
    if (declaredStructs.add(struct)) {
      StringBuilder fields = new StringBuilder();
      for (Variable field : struct.fields()) {
        fields
            .append("  ")
            .append(type(field.type))
            .append(' ')
            .append(names.of(field))
            .append(";\n");
      }
      declare("struct " + name + " {\n" + fields + "}");
    }
    return name;
  }

  /** A statement that zeroes a variable. Arrays are filled in place, as drivers unroll a copy. */
  public String clear(String target, Type type) {
    if (type instanceof ArrayType array) {
      String i = "i" + Struct.depthOf(array);
      return "for (int "
          + i
          + " = 0; "
          + i
          + " < "
          + array.length()
          + "; "
          + i
          + "++) "
          + clear(target + "[" + i + "]", array.element());
    }
    return target + " = " + zero(type) + ";";
  }

  /** An expression for a value that is all zeros. */
  public String zero(Type type) {
    if (!(type instanceof ArrayType) && !(type instanceof Struct)) {
      return type(type) + "(0)";
    }
    String call = zeros.get(type);
    if (call == null) {
      StringBuilder body = new StringBuilder("  " + type(type) + " value;\n");
      if (type instanceof Struct struct) {
        for (Variable field : struct.fields()) {
          body.append("  ").append(clear("value." + names.of(field), field.type)).append('\n');
        }
      } else {
        body.append("  ").append(clear("value", type)).append('\n');
      }
      call = helper(type(type), "zero", "", body + "  return value;\n") + "()";
      zeros.put(type, call);
    }
    return call;
  }

  /** A constant, in a form that can be an operand anywhere. */
  public String literal(Constant constant) {
    Type type = constant.type();
    if (type instanceof Numeric numeric && numeric.isScalar()) {
      return scalar(numeric.scalar(), constant.values()[0]);
    }
    StringBuilder text = new StringBuilder(type(type)).append('(');
    if (type instanceof Numeric numeric) {
      for (int i = 0; i < numeric.components(); i++) {
        text.append(i == 0 ? "" : ", ").append(scalar(numeric.scalar(), constant.values()[i]));
      }
    } else {
      int parts =
          type instanceof ArrayType array ? array.length() : ((Struct) type).fields().size();
      for (int i = 0; i < parts; i++) {
        text.append(i == 0 ? "" : ", ").append(literal(constant.element(i)));
      }
    }
    return text.append(')').toString();
  }

  private static String scalar(Scalar kind, double value) {
    String text =
        switch (kind) {
          case BOOL -> value != 0 ? "true" : "false";
          case INT ->
              value == Integer.MIN_VALUE ? "int(0x80000000u)" : Integer.toString((int) value);
          case UINT -> (long) value + "u";
          case FLOAT ->
              Float.isFinite((float) value) ? Float.toString((float) value) : quotient(value, "");
          case DOUBLE -> Double.isFinite(value) ? value + "lf" : quotient(value, "lf");
        };
    return text.startsWith("-") ? "(" + text + ")" : text;
  }

  /** GLSL has no literal for infinity or NaN. */
  private static String quotient(double value, String suffix) {
    return "("
        + (Double.isNaN(value) ? 0.0 : Math.signum(value))
        + suffix
        + " / 0.0"
        + suffix
        + ")";
  }

  /** The whole shader, given the user's functions and the statements that run the user's main. */
  String assemble(CharSequence functions, CharSequence mainBody) {
    StringBuilder text = new StringBuilder("#version 450\n");
    for (String extension : extensions) {
      text.append("#extension ").append(extension).append(" : require\n");
    }
    text.append(declarations).append(helpers).append(functions).append("void main() {\n");
    return text.append(zeroing)
        .append(prologue)
        .append(mainBody)
        .append(epilogue)
        .append("}\n")
        .toString();
  }
}
