package org.glazegl.codegen.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the Java entry points of one declaring class: checks, list recording and decoding. */
final class EntriesWriter {
  /** Keeps each decoding method well under the size past which HotSpot does not compile. */
  private static final int CASES_PER_METHOD = 32;

  private final Owner owner;
  private final StringBuilder out = new StringBuilder();

  EntriesWriter(Owner owner) {
    this.owner = owner;
  }

  String write() {
    line("package " + owner.packageName() + ";\n");
    line("import static " + owner.packageName() + "." + owner.simpleName() + ".*;");
    line("import static org.lwjgl.system.MemoryUtil.*;\n");
    line("import org.glazegl.frontend.context.*;\n");
    line("/** Generated from {@link " + owner.simpleName() + "}. */");
    line("public final class " + owner.generatedSimpleName() + " {");
    line("  private " + owner.generatedSimpleName() + "() {}");
    for (EntryPoint entry : owner.entryPoints()) {
      entry(entry);
      if (entry.listed()) {
        recorder(entry);
      }
    }
    decoder();
    line("}");
    return out.toString();
  }

  private void entry(EntryPoint entry) {
    String refuse =
        switch (entry.result()) {
          case VOID -> "return;";
          case BOOLEAN -> "return false;";
          default -> "return " + entry.declaration().refused() + ";";
        };
    String conditions =
        "Gate.ALWAYS"
            + (entry.declaration().legacy() ? " | Gate.CORE_PROFILE" : "")
            + (entry.declaration().beginEnd() || entry.declaration().vertexData()
                ? ""
                : " | Gate.BEGIN_END")
            + (entry.listed() ? " | Gate.COMPILING" : "");
    String refusal = "!Gate.admits(gl, " + conditions + ")";
    if (entry.listed()) {
      refusal =
          "(" + entry.name() + "Compiled(" + join("gl", names(entry)) + ") || " + refusal + ")";
    }
    line(
        "\n  public static "
            + entry.result().java
            + " "
            + entry.name()
            + "("
            + signature(entry)
            + ") {");
    line("    Context gl = Current.context();");
    line("    if (gl == null) { Gate.noContext(" + entry.id() + "); " + refuse + " }");
    line("    try {");
    line("      gl.errors.command = " + entry.id() + ";");
    line(
        "      if ((gl.gate & ("
            + conditions
            + ")) != 0 && Gate.observe(gl) && "
            + refusal
            + ") "
            + refuse);
    if (!entry.vector().isEmpty()) {
      line(
          "      if ("
              + entry.vector()
              + " == 0) { gl.errors.nullPointer(\"v\"); "
              + refuse
              + " }");
    }
    String call =
        owner.simpleName()
            + "."
            + entry.method()
            + "("
            + join("gl", String.join(", ", entry.arguments()))
            + ");";
    line("      " + (entry.result() == Primitive.VOID ? "" : "return ") + call);
    line("    } catch (Throwable failure) { Gate.failed(gl, failure); " + refuse + " }");
    line("  }");
  }

  /** The generated method records the command, and says whether that was all there is to do. */
  private void recorder(EntryPoint entry) {
    String condition = entry.declaration().listIf();
    line(
        "\n  private static boolean "
            + entry.name()
            + "Compiled("
            + join("Context gl", signature(entry))
            + ") {");
    line(
        "    if ((gl.gate & Gate.COMPILING) == 0"
            + (condition.isEmpty() ? "" : " || !(" + condition + ")")
            + ") return false;");
    List<Parameter> parameters = entry.parameters();
    for (Parameter parameter : parameters) {
      if (parameter.role() == Parameter.Role.READS) {
        line(
            "    long "
                + stored(parameter)
                + " = gl.lists.copy("
                + parameter.name()
                + ", "
                + parameter.expression()
                + ");");
      } else if (parameter.role() == Parameter.Role.CAPTURED) {
        line("    long " + stored(parameter) + " = " + parameter.expression() + ";");
      }
    }
    line(
        "    long record$ = gl.lists.append("
            + entry.id()
            + ", "
            + entry.recordBytes()
            + ", "
            + entry.declaration().vertexData()
            + ");");
    for (int i = 0; i < parameters.size(); i++) {
      line(
          "    "
              + parameters
                  .get(i)
                  .type()
                  .store("record$ + " + entry.offset(i), stored(parameters.get(i))));
    }
    line("    return !gl.lists.executesToo();");
    line("  }");
  }

  private static String stored(Parameter parameter) {
    return parameter.role() == Parameter.Role.VALUE ? parameter.name() : parameter.name() + "$";
  }

  private void decoder() {
    List<EntryPoint> entries = owner.entryPoints();
    line("\n  public static long decode(int index, long at) {");
    for (int first = 0; first < entries.size(); first += CASES_PER_METHOD) {
      line(
          "    if (index < "
              + (first + CASES_PER_METHOD)
              + ") return decode"
              + first
              + "(index, at);");
    }
    line("    throw new IllegalArgumentException();\n  }");
    for (int first = 0; first < entries.size(); first += CASES_PER_METHOD) {
      line(
          "\n  private static long decode"
              + first
              + "(int index, long at) {\n    switch (index) {");
      for (int i = first; i < Math.min(entries.size(), first + CASES_PER_METHOD); i++) {
        line("      case " + i + ": " + decoded(entries.get(i)));
      }
      line("      default: throw new IllegalArgumentException();\n    }\n  }");
    }
  }

  private static String decoded(EntryPoint entry) {
    List<String> loads = new ArrayList<>();
    for (int i = 0; i < entry.parameters().size(); i++) {
      loads.add(entry.parameters().get(i).type().load("at + " + entry.offset(i)));
    }
    String call = entry.name() + "(" + String.join(", ", loads) + ")";
    return switch (entry.result()) {
      case VOID -> call + "; return 0;";
      case BOOLEAN -> "return " + call + " ? 1 : 0;";
      default -> "return " + call + ";";
    };
  }

  private static String signature(EntryPoint entry) {
    return entry.parameters().stream()
        .map(parameter -> parameter.type().java + " " + parameter.name())
        .collect(Collectors.joining(", "));
  }

  private static String names(EntryPoint entry) {
    return entry.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "));
  }

  private static String join(String first, String rest) {
    return rest.isEmpty() ? first : first + ", " + rest;
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
