package org.glazegl.codegen.processor;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes the C stubs and their table, sorted by name. The including file supplies:
 *
 * <ul>
 *   <li>{@code GLAZE_MAX_INLINE}, the most bytes of data that a buffered command may carry;
 *   <li>{@code char *glaze_append(size_t bytes)}, room for a record in the thread's buffer;
 *   <li>{@code int64_t glaze_drain(void)}, which runs the buffer and gives the last result;
 *   <li>{@code void glaze_defer(void)}, which ends a command that need not run yet;
 *   <li>{@code void glaze_called_as(const char *alias)}, for the first call by each alias;
 *   <li>{@code struct glaze_command}, a name and a function pointer.
 * </ul>
 */
final class StubWriter {
  private static final Pattern ARITHMETIC = Pattern.compile("[\\w\\s*+]+");

  private final StringBuilder out = new StringBuilder();

  String write(List<Owner> owners) {
    Set<String> names = new TreeSet<>();
    line("/* Generated from the command declarations. */");
    line(
        "#define PUT(type, offset, value) do { type v_ = (type)(value); memcpy(at_ + (offset), &v_, sizeof v_); } while (0)");
    for (Owner owner : owners) {
      for (EntryPoint entry : owner.entryPoints()) {
        stub(entry);
        names.add(entry.name());
        for (String alias : entry.aliases()) {
          aliasStub(entry, alias);
          names.add(alias);
        }
      }
    }
    line("#undef PUT\nstatic const struct glaze_command glaze_commands[] = {");
    names.forEach(name -> line("  {\"" + name + "\", (void (*)(void))stub_" + name + "},"));
    line("};");
    return out.toString();
  }

  private void aliasStub(EntryPoint entry, String alias) {
    String arguments =
        entry.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "));
    open(entry, alias);
    line("  static char seen_;\n  if (!seen_) seen_ = 1, glaze_called_as(\"" + alias + "\");");
    line(
        "  "
            + (entry.result() == Primitive.VOID ? "" : "return ")
            + "stub_"
            + entry.name()
            + "("
            + arguments
            + ");\n}");
  }

  private void open(EntryPoint entry, String name) {
    String signature =
        entry.parameters().stream()
            .map(p -> p.type().c + " " + p.name())
            .collect(Collectors.joining(", "));
    line(
        "static "
            + entry.result().c
            + " stub_"
            + name
            + "("
            + (signature.isEmpty() ? "void" : signature)
            + ") {");
  }

  private void stub(EntryPoint entry) {
    List<Parameter> parameters = entry.parameters();
    open(entry, entry.name());
    List<Parameter> pointers =
        parameters.stream().filter(p -> p.role() != Parameter.Role.VALUE).toList();
    boolean deferrable = entry.result() == Primitive.VOID && !entry.declaration().synchronous();
    Parameter data =
        deferrable && pointers.size() == 1 && copyable(entry, pointers.get(0))
            ? pointers.get(0)
            : null;
    int fixed = entry.recordBytes();
    if (data == null) {
      line("  const uint32_t bytes_ = " + fixed + ";\n  char *at_ = glaze_append(bytes_);");
    } else {
      line("  const int64_t data_ = (int64_t)1 * " + data.expression() + ";");
      line("  const int inline_ = " + data.name() + " && data_ >= 0 && data_ <= GLAZE_MAX_INLINE;");
      line(
          "  const uint32_t bytes_ = " + fixed + " + (inline_ ? ((uint32_t)data_ + 3) & ~3u : 0);");
      line("  char *at_ = glaze_append(bytes_);");
      line(
          "  if (inline_) "
              + data.name()
              + " = (intptr_t)memcpy(at_ + "
              + fixed
              + ", (const void *)(intptr_t)"
              + data.name()
              + ", (size_t)data_);");
    }
    line("  PUT(uint32_t, 0, " + entry.id() + " | bytes_ << 16);");
    for (int i = 0; i < parameters.size(); i++) {
      Primitive type = parameters.get(i).type();
      String stored = type.recordBytes == 4 && type != Primitive.FLOAT ? "int32_t" : type.c;
      line("  PUT(" + stored + ", " + entry.offset(i) + ", " + parameters.get(i).name() + ");");
    }
    if (entry.result() != Primitive.VOID) {
      line("  return (" + entry.result().c + ")glaze_drain();");
    } else if (data != null) {
      line("  if (inline_) glaze_defer(); else glaze_drain();");
    } else if (!deferrable || !pointers.isEmpty()) {
      line("  glaze_drain();");
    } else {
      line("  glaze_defer();");
    }
    line("}");
  }

  /** Whether C can work out the pointer's extent: only numbers and parameters appear in it. */
  private static boolean copyable(EntryPoint entry, Parameter pointer) {
    if (pointer.role() != Parameter.Role.READS
        || !ARITHMETIC.matcher(pointer.expression()).matches()) {
      return false;
    }
    return Arrays.stream(pointer.expression().split("[\\s*+]+", -1))
        .allMatch(
            word ->
                word.matches("\\d+L?")
                    || entry.parameters().stream().anyMatch(p -> p.name().equals(word)));
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
