package org.glazegl.shader.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Rewriter;
import org.glazegl.shader.tree.SubroutineType;
import org.glazegl.shader.tree.TranslationUnit;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Resolves calls between the shaders of one stage, and refuses recursion. */
final class CallGraph {
  private final Stage stage;
  private final TypeTable types;
  private final InfoLog log;
  private final Map<String, Function> definitions = new LinkedHashMap<>();
  private final List<Function> subroutines = new ArrayList<>();
  private final Set<Function> entered = new HashSet<>();
  private final Set<Function> finished = new LinkedHashSet<>();

  CallGraph(Stage stage, List<TranslationUnit> units, TypeTable types, InfoLog log) {
    this.stage = stage;
    this.types = types;
    this.log = log;
    for (TranslationUnit unit : units) {
      for (Function function : unit.functions()) {
        if (function.body != null) {
          define(function);
        }
      }
    }
  }

  private void define(Function function) {
    if (definitions.put(function.signature(), function) != null) {
      log.error(
          function.position,
          "'" + function + "' is defined in several " + stage.description + " shaders");
    }
    if (!function.subroutineTypes.isEmpty()) {
      subroutines.add(function);
    }
  }

  @Nullable Function main() {
    return definitions.get("main()");
  }

  List<Function> subroutines() {
    return subroutines;
  }

  /** The definition that a call refers to, or the prototype if there is none. */
  Function resolve(Function called) {
    return called.body != null ? called : definitions.getOrDefault(called.signature(), called);
  }

  /** The functions that {@code root} can reach, each after those that it calls, and it last. */
  List<Function> reachableFrom(Function root) {
    walk(root, true);
    List<Function> reachable = new ArrayList<>(finished);
    // Recursion is refused even in code that cannot run.
    for (Function function : definitions.values()) {
      walk(function, false);
    }
    for (Function subroutine : subroutines) {
      for (Function function : definitions.values()) {
        if (function != subroutine && function.name.equals(subroutine.name)) {
          log.error(function.position, "subroutine '" + function.name + "' is overloaded");
        }
      }
    }
    return reachable;
  }

  private record Frame(Function function, Iterator<Function> callees) {}

  /** Depth first, with a stack of its own because a chain of calls can be very long. */
  private void walk(Function root, boolean reachable) {
    Deque<Frame> stack = new ArrayDeque<>();
    if (entered.add(root)) {
      stack.push(new Frame(root, calleesOf(root)));
    }
    while (!stack.isEmpty()) {
      Frame frame = stack.peek();
      if (!frame.callees.hasNext()) {
        finished.add(stack.pop().function);
        continue;
      }
      Function called = frame.callees.next();
      Function callee = resolve(called);
      if (callee.body == null || !sameDeclaration(called, callee)) {
        if (reachable) {
          log.error(
              called.position,
              "'"
                  + called
                  + "' is called, but no "
                  + stage.description
                  + " shader defines it as declared");
        }
      } else if (entered.add(callee)) {
        stack.push(new Frame(callee, calleesOf(callee)));
      } else if (!finished.contains(callee)) {
        log.error(callee.position, "'" + callee + "' is recursive");
      }
    }
  }

  private boolean sameDeclaration(Function prototype, Function definition) {
    if (prototype == definition) {
      return true;
    }
    for (int i = 0; i < prototype.parameters.size(); i++) {
      Variable declared = prototype.parameters.get(i);
      Variable defined = definition.parameters.get(i);
      if (declared.storage != defined.storage
          || !types.of(declared.type).equals(types.of(defined.type))) {
        return false;
      }
    }
    return types.of(prototype.returnType).equals(types.of(definition.returnType));
  }

  private Iterator<Function> calleesOf(Function caller) {
    Calls calls = new Calls();
    calls.compound(Objects.requireNonNull(caller.body));
    return calls.callees.iterator();
  }

  private final class Calls extends Rewriter {
    final Set<Function> callees = new LinkedHashSet<>();

    @Override
    protected Function function(Function function) {
      callees.add(function);
      return function;
    }

    @Override
    public Expression expression(Expression node) {
      if (node instanceof Expression.SubroutineCall call) {
        Type selected = types.of(call.selector().type());
        for (Function subroutine : subroutines) {
          for (SubroutineType implemented : subroutine.subroutineTypes) {
            if (types.of(implemented).equals(selected)) {
              function(subroutine);
            }
          }
        }
      }
      return super.expression(node);
    }
  }
}
