package org.glazegl.shader.merge;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Block;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Opaque;
import org.glazegl.shader.tree.Rewriter;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.Variable;

/**
 * What the code of a stage that can run refers to.
 *
 * <p>The stage's samplers, images and atomic counters are numbered, in the order in which they lie
 * in each uniform. Translation passes these <em>handles</em> around as integers, which lets them
 * sit in structures and be indexed freely, and for each call asks which handles can arrive there.
 */
public final class Usage {
  /** The mask of an array that is used whole or with an index that is not constant. */
  public static final int ALL_ELEMENTS = -1;

  private final Map<Variable, Integer> elementMasks = new HashMap<>();
  private final Set<String> builtInCalls = new HashSet<>();
  private final Map<Variable, Integer> firstHandles = new LinkedHashMap<>();
  private final Map<Variable, BitSet> parameterHandles = new HashMap<>();
  private final BitSet usedHandles = new BitSet();
  private int handleCount;
  private boolean discards;
  private boolean qualifiesLookups;
  private boolean usesOtherStreams;

  private Usage() {}

  static Usage of(List<Function> calleesFirst, List<Function> subroutines) {
    Usage usage = new Usage();
    Collector collector = usage.new Collector(subroutines);
    // Callers go first, so that all that can reach a parameter is known before it is used.
    for (int i = calleesFirst.size() - 1; i >= 0; i--) {
      collector.compound(Objects.requireNonNull(calleesFirst.get(i).body));
    }
    return usage;
  }

  /** Whether a global, or a member of a uniform or storage block, is referred to. */
  public boolean uses(Variable variable) {
    return elementMasks.containsKey(variable);
  }

  /** A bit for each element of a global array's outer dimension that is referred to. */
  public int elements(Variable variable) {
    return elementMasks.getOrDefault(variable, 0);
  }

  public Set<String> builtInCalls() {
    return builtInCalls;
  }

  public boolean discards() {
    return discards;
  }

  /** Whether any lookup has more than a coordinate: a level, a bias, gradients or an offset. */
  public boolean qualifiesLookups() {
    return qualifiesLookups;
  }

  /** Whether a geometry stage emits to a vertex stream other than 0. */
  public boolean usesOtherStreams() {
    return usesOtherStreams;
  }

  /** The uniforms that hold opaque values, each with the handle of its first. */
  public Map<Variable, Integer> firstHandles() {
    return firstHandles;
  }

  /** Whether a handle can reach a built-in function. */
  public boolean usesHandle(int handle) {
    return usedHandles.get(handle);
  }

  /** The handles that an opaque expression can have; for an aggregate, those of its first value. */
  public BitSet handlesOf(Expression value) {
    BitSet handles = new BitSet();
    if (value instanceof Expression.Reference reference) {
      Integer first = firstHandles.get(reference.variable());
      if (first != null) {
        handles.set(first);
      }
      handles.or(parameterHandles.getOrDefault(reference.variable(), handles));
    } else if (value instanceof Expression.Member member) {
      int skipped = Types.opaqueCountBefore((Struct) member.base().type(), member.field());
      addShifted(handles, handlesOf(member.base()), skipped);
    } else if (value instanceof Expression.Index index) {
      BitSet bases = handlesOf(index.base());
      int stride = Types.opaqueCount(index.type());
      if (index.index() instanceof Constant constant) {
        addShifted(handles, bases, constant.intAt(0) * stride);
      } else {
        for (int i = 0; i < ((ArrayType) index.base().type()).length(); i++) {
          addShifted(handles, bases, i * stride);
        }
      }
    } else if (value instanceof Expression.Conditional conditional) {
      handles.or(handlesOf(conditional.whenTrue()));
      handles.or(handlesOf(conditional.whenFalse()));
    } else if (value instanceof Expression.Binary comma) {
      return handlesOf(comma.right());
    }
    return handles;
  }

  private static void addShifted(BitSet into, BitSet handles, int shift) {
    for (int handle = handles.nextSetBit(0); handle >= 0; handle = handles.nextSetBit(handle + 1)) {
      into.set(handle + shift);
    }
  }

  private final class Collector extends Rewriter {
    private final List<Function> subroutines;

    Collector(List<Function> subroutines) {
      this.subroutines = subroutines;
    }

    @Override
    public Statement statement(Statement node) {
      discards |= node == Statement.Jump.DISCARD;
      return super.statement(node);
    }

    @Override
    public Expression expression(Expression node) {
      if (node instanceof Expression.Reference reference) {
        use(reference.variable(), ALL_ELEMENTS);
      } else if (node instanceof Expression.Index index
          && index.base() instanceof Expression.Reference reference
          && index.index() instanceof Constant constant
          && constant.intAt(0) < Integer.SIZE) {
        use(reference.variable(), 1 << constant.intAt(0));
      } else {
        super.expression(node);
        note(node);
      }
      return node;
    }

    private void note(Expression node) {
      if (node instanceof Expression.BuiltInCall call) {
        builtInCalls.add(call.name());
        if (call.name().equals("EmitStreamVertex") || call.name().equals("EndStreamPrimitive")) {
          usesOtherStreams |= ((Constant) call.arguments().get(0)).intAt(0) != 0;
        }
        if (!call.arguments().isEmpty() && call.arguments().get(0).type() instanceof Opaque) {
          usedHandles.or(handlesOf(call.arguments().get(0)));
          qualifiesLookups |= call.arguments().size() > 2;
        }
      } else if (node instanceof Expression.Member member
          && member.base().type() instanceof Block) {
        elementMasks.put(member.field(), ALL_ELEMENTS);
      } else if (node instanceof Expression.Call call) {
        pass(call.function(), call.arguments());
      } else if (node instanceof Expression.SubroutineCall call) {
        for (Function subroutine : subroutines) {
          if (subroutine.subroutineTypes.contains((SubroutineType) call.selector().type())) {
            pass(subroutine, call.arguments());
          }
        }
      }
    }

    private void use(Variable variable, int elements) {
      elementMasks.put(variable, elements | elements(variable));
      if (variable.storage == Storage.UNIFORM
          && variable.type.containsOpaque()
          && !firstHandles.containsKey(variable)) {
        firstHandles.put(variable, handleCount);
        handleCount += Types.opaqueCount(variable.type);
      }
    }

    private void pass(Function function, List<Expression> arguments) {
      for (int i = 0; i < arguments.size(); i++) {
        Variable parameter = function.parameters.get(i);
        if (parameter.type.containsOpaque()) {
          BitSet handles = handlesOf(arguments.get(i));
          handles.or(parameterHandles.getOrDefault(parameter, handles));
          parameterHandles.put(parameter, handles);
        }
      }
    }
  }
}
