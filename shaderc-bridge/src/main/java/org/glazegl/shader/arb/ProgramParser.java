package org.glazegl.shader.arb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.glazegl.shader.language.Limits;

/** Parses a whole program, and its declarations. */
final class ProgramParser {
  /** Bounds the memory of declarations that count against no other limit, such as aliases. */
  private static final int MAX_NAMED_VECTORS = 1 << 16;

  final Cursor in;
  final Limits limits;
  final Options options = new Options();
  final ShaderWriter out = new ShaderWriter(options);
  final Usage usage;
  final StageBindings stageBindings;
  final ParameterBindings parameterBindings;
  private final Map<String, Register> names = new HashMap<>();
  private int namedVectors;

  ProgramParser(Cursor in, Limits limits) {
    this.in = in;
    this.limits = limits;
    usage = new Usage(in);
    stageBindings = new StageBindings(in, limits, out, options);
    parameterBindings = new ParameterBindings(in, limits, out);
  }

  AssemblyProgram parse() throws AssemblyException {
    in.expectHeader();
    options.parse(in);
    InstructionParser instructions = new InstructionParser(this);
    while (!in.peek().equals("END")) {
      Opcode opcode = Opcode.named(in.peek(), in.stage);
      if (opcode != null) {
        instructions.parse(opcode);
      } else {
        declaration();
      }
      in.expect(";");
    }
    usage.add(AssemblyResource.ATTRIBUTES, stageBindings.attributeCount());
    return new AssemblyProgram(in.stage, in.length(), out.finish(), usage.counts());
  }

  private void declaration() throws AssemblyException {
    if (in.accept("TEMP")) {
      variables(Register.Kind.TEMPORARY, AssemblyResource.TEMPORARIES, "vec4");
    } else if (in.isVertex() && in.accept("ADDRESS")) {
      variables(Register.Kind.ADDRESS, AssemblyResource.ADDRESS_REGISTERS, "int");
    } else if (in.accept("ATTRIB")) {
      define(newNameAndEquals(), new Register(Register.Kind.INPUT, stageBindings.attribute()));
    } else if (in.accept("OUTPUT")) {
      define(newNameAndEquals(), new Register(Register.Kind.RESULT, stageBindings.result()));
    } else if (in.accept("ALIAS")) {
      define(newNameAndEquals(), register());
    } else if (in.accept("PARAM")) {
      String name = newName();
      define(name, in.accept("[") ? array() : single());
    } else {
      throw in.expected("an instruction, a declaration or `END'");
    }
  }

  private void variables(Register.Kind kind, AssemblyResource resource, String type)
      throws AssemblyException {
    do {
      String name = newName();
      String variable = kind.name().toLowerCase(Locale.ROOT) + usage.add(resource, 1);
      out.statement(type + " " + variable + " = " + type + "(0)");
      define(name, new Register(kind, variable));
    } while (in.accept(","));
  }

  private Register single() throws AssemblyException {
    in.expect("=");
    return new Register(Register.Kind.INPUT, parameter());
  }

  /** One vector, bound in a declaration or in an operand. */
  String parameter() throws AssemblyException {
    Parameter parameter = parameterBindings.parse(false).get(0);
    usage.bind(parameter);
    return parameter.glsl();
  }

  private Register array() throws AssemblyException {
    int limit = AssemblyResource.PARAMETERS.limit(in.stage);
    int size = in.peek().equals("]") ? 0 : in.integer(1, limit + 1);
    in.expect("]");
    in.expect("=");
    in.expect("{");
    List<Parameter> elements = new ArrayList<>();
    do {
      elements.addAll(parameterBindings.parse(true));
    } while (elements.size() <= limit && in.accept(","));
    if (elements.size() > limit || (size != 0 && size != elements.size())) {
      throw in.error(
          "the array has "
              + elements.size()
              + " vectors, but room for "
              + (size == 0 ? limit : size));
    }
    in.expect("}");
    for (Parameter element : elements) {
      usage.bind(element);
    }
    namedVectors += elements.size();
    return new Register(Register.Kind.ARRAY, "array" + names.size(), elements);
  }

  private String newNameAndEquals() throws AssemblyException {
    String name = newName();
    in.expect("=");
    return name;
  }

  private String newName() throws AssemblyException {
    if (!in.atWord() || isReserved(in.peek())) {
      throw in.expected("a name");
    }
    if (names.containsKey(in.peek())) {
      throw in.error("`" + in.peek() + "' is already declared");
    }
    return in.next();
  }

  private boolean isReserved(String word) {
    return switch (word) {
      case "ALIAS",
          "ATTRIB",
          "END",
          "OPTION",
          "OUTPUT",
          "PARAM",
          "TEMP",
          "program",
          "result",
          "state" ->
          true;
      case "ADDRESS", "vertex" -> in.isVertex();
      case "fragment", "texture" -> !in.isVertex();
      default -> Opcode.named(word, in.stage) != null;
    };
  }

  private void define(String name, Register register) throws AssemblyException {
    if (++namedVectors > MAX_NAMED_VECTORS) {
      throw in.error("the number of declared vectors exceeds the limit of " + MAX_NAMED_VECTORS);
    }
    names.put(name, register);
  }

  /** Takes a declared name, which must be of one of the given kinds if any are given. */
  Register register(Register.Kind... kinds) throws AssemblyException {
    Register register = names.get(in.peek());
    if (register == null) {
      throw in.atWord() ? in.error("`" + in.peek() + "' is undeclared") : in.expected("a name");
    }
    if (kinds.length > 0 && !List.of(kinds).contains(register.kind())) {
      throw in.error("`" + in.peek() + "' cannot be used here");
    }
    in.next();
    return register;
  }
}
