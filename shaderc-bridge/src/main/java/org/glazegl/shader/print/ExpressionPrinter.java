package org.glazegl.shader.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.merge.StageCode;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Operator;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.tree.VoidType;
import org.jspecify.annotations.Nullable;

/** Prints expressions, with only the parentheses that precedence needs. */
public final class ExpressionPrinter {
  // Levels of precedence around those of the binary operators, which are shifted up by two.
  private static final int SEQUENCE = 0;
  private static final int ASSIGNMENT = 1;
  private static final int CONDITIONAL = 2;
  private static final int PREFIX = 15;
  private static final int POSTFIX = 16;

  private final StageCode code;
  private final ShaderText text;
  private final OpaqueCalls opaqueCalls;
  private final StateReads stateReads;
  private final Set<Variable> interpolants = new HashSet<>();
  private final Map<Variable, String> vertexArrays = new HashMap<>();
  private final Map<Integer, String> emitters = new HashMap<>();

  ExpressionPrinter(LinkedStage linked, ShaderText text, DefaultBlock block, long fixups) {
    code = linked.code();
    this.text = text;
    opaqueCalls = new OpaqueCalls(linked, text, block, fixups);
    stateReads = new StateReads(text, block, this);
  }

  /** Says that a variable is a real input, which interpolateAt functions can be given. */
  public void markInterpolant(Variable input) {
    interpolants.add(input);
  }

  /** Makes the elements of a per-vertex built-in print as members of gl_in or gl_out. */
  public void bindToVertexArray(Variable builtIn, String array) {
    vertexArrays.put(builtIn, array);
  }

  /** Gives the statements that write the outputs of a vertex stream and emit the vertex. */
  public void setEmitter(int stream, String statements) {
    emitters.put(stream, statements);
  }

  /** An expression that can be an argument or an initialiser. */
  public String print(Expression node) {
    StringBuilder out = new StringBuilder();
    print(node, ASSIGNMENT, out);
    return out.toString();
  }

  void printFull(Expression node, StringBuilder out) {
    print(node, SEQUENCE, out);
  }

  /** An index that is kept inside its array, as a stray access can fault on a real device. */
  String boundedIndex(Expression index, int length) {
    return "min(uint(" + print(index) + "), " + (length - 1) + "u)";
  }

  private void print(Expression node, int required, StringBuilder out) {
    int level = precedence(node);
    if (level < required) {
      out.append('(');
    }
    if (node instanceof Expression.Binary binary) {
      print(binary.left(), level, out);
      out.append(' ').append(binary.operator().symbol()).append(' ');
      print(binary.right(), level + 1, out);
    } else if (isBooleanAggregateInBlock(node)) {
      printCall(piecewise(node), out);
    } else {
      printOther(node, out);
    }
    if (level < required) {
      out.append(')');
    }
  }

  /**
   * glslang makes invalid SPIR-V when it loads such a value whole, as a block holds bool as uint.
   */
  private static boolean isBooleanAggregateInBlock(Expression node) {
    Variable root = node.root();
    return root != null
        && root.storage == Storage.UNIFORM
        && Struct.depthOf(node.type()) > 0
        && node.type().contains(Scalar.BOOL);
  }

  private static Expression piecewise(Expression aggregate) {
    List<Expression> parts = new ArrayList<>();
    if (aggregate.type() instanceof Struct struct) {
      for (Variable field : struct.fields()) {
        parts.add(new Expression.Member(aggregate, field));
      }
    } else {
      for (int i = 0; i < ((ArrayType) aggregate.type()).length(); i++) {
        parts.add(new Expression.Index(aggregate, Constant.of(i)));
      }
    }
    return new Expression.Construct(aggregate.type(), parts);
  }

  /** Prints what an index or a member is taken from, which is not loaded as a whole. */
  private void printBase(Expression base, StringBuilder out) {
    if (base.root() != null) {
      printOther(base, out);
    } else {
      print(base, POSTFIX, out);
    }
  }

  private static int precedence(Expression node) {
    if (node instanceof Expression.Binary binary) {
      return binary.operator() == Operator.COMMA ? SEQUENCE : binary.operator().precedence() + 2;
    } else if (node instanceof Expression.Unary unary) {
      return unary.operator().isPostfix() ? POSTFIX : PREFIX;
    } else if (node instanceof Expression.Assign) {
      return ASSIGNMENT;
    }
    return node instanceof Expression.Conditional ? CONDITIONAL : POSTFIX;
  }

  private void printOther(Expression node, StringBuilder out) {
    String state = stateReads.read(node);
    if (state != null) {
      out.append(state);
    } else if (node instanceof Expression.Reference reference) {
      out.append(nameOf(reference.variable()));
    } else if (node instanceof Constant constant) {
      out.append(text.literal(constant));
    } else if (node instanceof Expression.Swizzle swizzle) {
      boolean literal = swizzle.base() instanceof Constant;
      print(swizzle.base(), literal ? POSTFIX + 1 : POSTFIX, out);
      out.append('.').append(swizzle.components());
    } else if (node instanceof Expression.Index index) {
      printIndex(index, out);
    } else if (node instanceof Expression.Member member) {
      printMember(member, out);
    } else if (node instanceof Expression.Assign assign) {
      print(assign.target(), PREFIX, out);
      out.append(' ')
          .append(assign.operator() == null ? "" : assign.operator().symbol())
          .append("= ");
      print(assign.value(), ASSIGNMENT, out);
    } else if (node instanceof Expression.Unary unary) {
      out.append(unary.operator().isPostfix() ? "" : unary.operator().symbol());
      print(unary.operand(), POSTFIX, out);
      out.append(unary.operator().isPostfix() ? unary.operator().symbol() : "");
    } else if (node instanceof Expression.Conditional conditional) {
      print(conditional.condition(), CONDITIONAL + 1, out);
      print(conditional.whenTrue(), CONDITIONAL + 1, out.append(" ? "));
      print(conditional.whenFalse(), CONDITIONAL, out.append(" : "));
    } else {
      printCall(node, out);
    }
  }

  private String nameOf(Variable variable) {
    Integer handle = text.names.has(variable) ? null : code.usage().firstHandles().get(variable);
    if (handle != null) {
      text.declare(
          "const "
              + text.type(variable.type)
              + " "
              + text.names.of(variable)
              + " = "
              + opaqueCalls.handles(variable.type, handle));
    }
    return text.global(variable);
  }

  private void printIndex(Expression.Index node, StringBuilder out) {
    String vertexArray =
        node.base() instanceof Expression.Reference reference
            ? vertexArrays.get(reference.variable())
            : null;
    if (vertexArray != null) {
      out.append(vertexArray)
          .append('[')
          .append(print(node.index()))
          .append("].")
          .append(Objects.requireNonNull(node.root()).name);
      return;
    }
    printBase(node.base(), out);
    out.append('[');
    if (!(node.index() instanceof Constant)
        && node.base().type() instanceof ArrayType array
        && isUnguarded(node.root())) {
      out.append(boundedIndex(node.index(), array.length()));
    } else {
      print(node.index(), ASSIGNMENT, out);
    }
    out.append(']');
  }

  /** Robust access guards buffers, and Vulkan wants the vertex index of an interface as it is. */
  private boolean isUnguarded(@Nullable Variable root) {
    if (root == null) {
      return true;
    }
    return switch (root.storage) {
      case BUFFER, IN -> false;
      case UNIFORM -> root.type.withoutArrays() instanceof Opaque;
      case OUT -> code.stage() != Stage.TESS_CONTROL;
      default -> true;
    };
  }

  private void printMember(Expression.Member node, StringBuilder out) {
    if (node.base().type() instanceof Block && node.base() instanceof Expression.Index element) {
      out.append(text.names.of(Objects.requireNonNull(node.root())))
          .append('[')
          .append(flatIndex(element))
          .append(']');
    } else {
      printBase(node.base(), out);
    }
    out.append('.').append(text.names.of(node.field()));
  }

  /** Vulkan's arrays of blocks have one dimension, and no guard against a stray index. */
  private String flatIndex(Expression.Index element) {
    int length = ((ArrayType) element.base().type()).length();
    String own =
        element.index() instanceof Constant constant
            ? constant.intAt(0) + "u"
            : boundedIndex(element.index(), length);
    return element.base() instanceof Expression.Index outer
        ? "(" + flatIndex(outer) + ") * " + length + "u + " + own
        : own;
  }

  private void printCall(Expression node, StringBuilder out) {
    if (node instanceof Expression.Construct construct) {
      printArguments(construct.arguments(), out.append(text.type(construct.type())));
    } else if (node instanceof Expression.Call call) {
      printArguments(call.arguments(), out.append(nameOf(call.function())));
    } else if (node instanceof Expression.BuiltInCall call) {
      printBuiltInCall(call, out);
    } else if (node instanceof Expression.Length length) {
      print(length.array(), POSTFIX, out);
      out.append(".length()");
    } else {
      Expression.SubroutineCall call = (Expression.SubroutineCall) node;
      List<Expression> arguments = new ArrayList<>(call.arguments());
      arguments.add(0, call.selector());
      printArguments(arguments, out.append(dispatcher((SubroutineType) call.selector().type())));
    }
  }

  private void printArguments(List<Expression> arguments, StringBuilder out) {
    out.append('(');
    for (int i = 0; i < arguments.size(); i++) {
      print(arguments.get(i), ASSIGNMENT, out.append(i == 0 ? "" : ", "));
    }
    out.append(')');
  }

  private void printBuiltInCall(Expression.BuiltInCall call, StringBuilder out) {
    String name = call.name();
    List<Expression> arguments = call.arguments();
    if (name.equals("legacyShadow")) {
      out.append(opaqueCall((Expression.BuiltInCall) arguments.get(0), true));
    } else if (!arguments.isEmpty() && arguments.get(0).type() instanceof Opaque) {
      out.append(opaqueCall(call, false));
    } else if (name.equals("EmitVertex") || name.equals("EmitStreamVertex")) {
      int stream = arguments.isEmpty() ? 0 : ((Constant) arguments.get(0)).intAt(0);
      out.append(text.helper("void", "emit", "", emitters.getOrDefault(stream, ""))).append("()");
    } else if (name.equals("EndStreamPrimitive") && ((Constant) arguments.get(0)).intAt(0) == 0) {
      out.append("EndPrimitive()");
    } else if (name.startsWith("interpolateAt")
        && !interpolants.contains(arguments.get(0).root())) {
      printArguments(arguments.subList(0, 1), out);
    } else if (name.startsWith("noise")) {
      printArguments(
          arguments,
          out.append(
              Noise.function(text, (Numeric) arguments.get(0).type(), (Numeric) call.type())));
    } else if (name.equals("roundEven") && call.type().contains(Scalar.DOUBLE)) {
      printArguments(arguments, out.append(evenRounding(call.type())));
    } else if (name.equals("memoryBarrierAtomicCounter")) {
      out.append("memoryBarrierBuffer()");
    } else if (name.equals("min3") || name.equals("max3") || name.equals("mid3")) {
      printArguments(arguments, out.append(trinary(name, call.type())));
    } else {
      printArguments(arguments, out.append(name));
    }
  }

  /** lavapipe's own rounds a double's halves the wrong way; each step here is exact. */
  private String evenRounding(Type type) {
    return text.helper(
        type.toString(),
        "round_even",
        type + " x",
        """
          T below = floor(x);
          T side = sign(x - below - 0.5);
          return below + max(side, 0.0) + (1.0 - abs(side)) * (below - 2.0 * floor(0.5 * below));
        """
            .replace("T ", type + " "));
  }

  private String trinary(String name, Type type) {
    String pick = name.substring(0, 3);
    String value =
        name.equals("mid3")
            ? "max(min(a, b), min(max(a, b), c))"
            : pick + "(" + pick + "(a, b), c)";
    return text.helper(
        type.toString(),
        "lowered_" + name,
        type + " a, " + type + " b, " + type + " c",
        "  return " + value + ";\n");
  }

  private String opaqueCall(Expression.BuiltInCall call, boolean legacyShadow) {
    List<String> arguments = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      Constant constant = Constant.valueOf(argument);
      boolean unneeded = arguments.isEmpty() && !opaqueCalls.needsHandle(argument);
      arguments.add(unneeded ? "" : print(constant == null ? argument : constant));
    }
    return opaqueCalls.call(call, arguments, legacyShadow);
  }

  String nameOf(Function function) {
    return text.names.of(function, function.name);
  }

  /** A parameter as it is declared, without its name. */
  String parameterType(Variable parameter) {
    String direction =
        parameter.storage == Storage.PARAMETER_OUT
            ? "out "
            : parameter.storage == Storage.PARAMETER_INOUT ? "inout " : "";
    return (parameter.has(Qualifier.PRECISE) ? "precise " : "")
        + direction
        + text.type(parameter.type);
  }

  /** A function that calls the subroutine whose index it is given. */
  private String dispatcher(SubroutineType type) {
    Function signature = type.signature();
    StringBuilder parameters = new StringBuilder("int index");
    List<String> names = new ArrayList<>();
    for (Variable parameter : signature.parameters) {
      parameters.append(", ").append(parameterType(parameter)).append(" p").append(names.size());
      names.add("p" + names.size());
    }
    boolean returns = signature.returnType != VoidType.VOID;
    List<Function> implementations = code.implementations(type);
    StringBuilder body = new StringBuilder();
    for (int i = implementations.size() - 1; i >= 0; i--) {
      Function subroutine = implementations.get(i);
      String call = nameOf(subroutine) + "(" + String.join(", ", names) + ");";
      body.append(i == 0 ? "  { " : "  if (index == " + subroutine.subroutineIndex + ") { ");
      body.append(returns ? "return " + call : call + " return;").append(" }\n");
    }
    return text.helper(
        text.type(signature.returnType), "call_subroutine", parameters.toString(), body.toString());
  }
}
