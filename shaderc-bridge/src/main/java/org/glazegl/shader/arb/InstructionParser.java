package org.glazegl.shader.arb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.language.Limit;

/** Parses instructions and their operands, and writes a GLSL statement for each. */
final class InstructionParser {
  private static final String XYZW = "xyzw";

  private final ProgramParser program;
  private final Cursor in;
  private final ShaderWriter out;
  private final Map<Integer, TextureTarget> textureTargets = new HashMap<>();

  // The temporaries of the current instruction.
  private final List<String> read = new ArrayList<>();
  private String written = "";

  InstructionParser(ProgramParser program) {
    this.program = program;
    this.in = program.in;
    this.out = program.out;
  }

  void parse(Opcode opcode) throws AssemblyException {
    boolean saturate = in.next().endsWith(Opcode.SATURATE);
    read.clear();
    written = "";
    if (opcode.form == Opcode.Form.KILL) {
      out.statement(opcode.apply(List.of(operand(false))));
    } else if (opcode.form == Opcode.Form.ADDRESS) {
      String address = address();
      in.expect(",");
      out.statement(address + " = " + opcode.apply(List.of(operand(true))));
    } else {
      String target = destination();
      String mask = writeMask();
      String value = value(opcode);
      out.statement(
          target
              + mask
              + " = "
              + (saturate ? "clamp(" + value + ", 0.0, 1.0)" : "(" + value + ")")
              + mask);
    }
    program.usage.instruction(
        opcode.form == Opcode.Form.KILL || opcode.form == Opcode.Form.TEXTURE, read, written);
  }

  private String value(Opcode opcode) throws AssemblyException {
    List<String> operands = new ArrayList<>();
    for (int i = 0; i < opcode.operands; i++) {
      in.expect(",");
      operands.add(
          opcode.form == Opcode.Form.EXTENDED_SWIZZLE
              ? extendedSwizzle()
              : operand(opcode.form == Opcode.Form.SCALAR));
    }
    return opcode.form == Opcode.Form.TEXTURE
        ? lookup(opcode, operands.get(0))
        : opcode.apply(operands);
  }

  private String lookup(Opcode opcode, String coordinates) throws AssemblyException {
    in.expect(",");
    in.expect("texture");
    int unit = in.optionalIndex(program.limits.get(Limit.MAX_TEXTURE_IMAGE_UNITS));
    in.expect(",");
    int start = in.offset();
    TextureTarget target = TextureTarget.parse(in, program.options.shadow);
    TextureTarget earlier = textureTargets.put(unit, target);
    if (earlier != null && earlier != target) {
      throw in.errorAt(start, "texture unit " + unit + " is already used with another target");
    }
    out.declare(
        "layout(binding = " + unit + ") uniform " + target.samplerType + " unit" + unit + ";");
    return target.lookup(opcode, "unit" + unit, coordinates);
  }

  private String destination() throws AssemblyException {
    int start = in.offset();
    Register register =
        in.peek().equals("result")
            ? new Register(Register.Kind.RESULT, program.stageBindings.result())
            : program.register(Register.Kind.TEMPORARY, Register.Kind.RESULT);
    if (register.kind() == Register.Kind.TEMPORARY) {
      written = register.glsl();
      return written;
    }
    if (program.options.positionInvariant && register.glsl().equals("gl_Position")) {
      throw in.errorAt(start, "a position-invariant program cannot write the position");
    }
    return out.result(register.glsl());
  }

  private String writeMask() throws AssemblyException {
    if (!in.accept(".")) {
      return "";
    }
    String mask = components(in.peek());
    boolean ordered = !mask.isEmpty();
    for (int i = 1; i < mask.length(); i++) {
      ordered &= XYZW.indexOf(mask.charAt(i - 1)) < XYZW.indexOf(mask.charAt(i));
    }
    if (!ordered) {
      throw in.expected("a write mask");
    }
    in.next();
    return "." + mask;
  }

  /** Component letters respelled with x, y, z and w; "" if they are not all from one set. */
  private String components(String letters) {
    String set =
        !in.isVertex() && !letters.isEmpty() && XYZW.indexOf(letters.charAt(0)) < 0 ? "rgba" : XYZW;
    StringBuilder spelled = new StringBuilder();
    for (int i = 0; i < letters.length(); i++) {
      int component = set.indexOf(letters.charAt(i));
      if (component < 0) {
        return "";
      }
      spelled.append(XYZW.charAt(component));
    }
    return spelled.toString();
  }

  /** A float or a vec4, with its sign and swizzle. */
  private String operand(boolean scalar) throws AssemblyException {
    boolean negative = in.acceptSign();
    String value = source();
    if (in.accept(".")) {
      String swizzle = components(in.peek());
      if (swizzle.length() != 1 && (scalar || swizzle.length() != 4)) {
        throw in.expected(scalar ? "one component" : "a swizzle");
      }
      in.next();
      value += "." + (scalar ? swizzle : swizzle.repeat(4 / swizzle.length()));
    } else if (scalar) {
      throw in.expected("`.' and one component");
    }
    return negative ? "(-" + value + ")" : value;
  }

  private String extendedSwizzle() throws AssemblyException {
    String source = source();
    int start = in.offset();
    List<String> parts = new ArrayList<>();
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      in.expect(",");
      String sign = in.acceptSign() ? "-" : "";
      if (in.peek().equals("0") || in.peek().equals("1")) {
        parts.add(sign + in.next() + ".0");
      } else if (components(in.peek()).length() == 1) {
        parts.add(sign + source + "." + components(in.peek()));
        letters.append(in.next());
      } else {
        throw in.expected("0, 1 or one component");
      }
    }
    if (components(letters.toString()).length() != letters.length()) {
      throw in.errorAt(start, "a swizzle cannot mix xyzw and rgba");
    }
    return "vec4(" + String.join(", ", parts) + ")";
  }

  private String source() throws AssemblyException {
    if (in.peek().equals(program.stageBindings.attributeKeyword())) {
      return program.stageBindings.attribute();
    }
    if (program.parameterBindings.atBinding()) {
      return program.parameter();
    }
    Register register =
        program.register(Register.Kind.TEMPORARY, Register.Kind.INPUT, Register.Kind.ARRAY);
    if (register.kind() == Register.Kind.TEMPORARY) {
      read.add(register.glsl());
    }
    return register.kind() == Register.Kind.ARRAY ? element(register) : register.glsl();
  }

  private String element(Register array) throws AssemblyException {
    in.expect("[");
    String value;
    if (in.atWord()) {
      String index = address();
      if (in.peek().equals("+") || in.peek().equals("-")) {
        // The specification stops at 64, but programs written for real drivers go further.
        index +=
            " " + in.next() + " " + in.integer(0, AssemblyResource.PARAMETERS.limit(in.stage) + 1);
      }
      if (out.defineIndexing(array)) {
        program.usage.index(array.elements());
      }
      value = array.glsl() + "(" + index + ")";
    } else {
      value = array.elements().get(in.integer(0, array.elements().size())).glsl();
    }
    in.expect("]");
    return value;
  }

  private String address() throws AssemblyException {
    Register register = program.register(Register.Kind.ADDRESS);
    in.field("x");
    return register.glsl();
  }
}
