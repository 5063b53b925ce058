package org.glazegl.shader.position;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.position.PositionFormula.Kind;
import org.glazegl.shader.position.PositionFormula.Step;
import org.jspecify.annotations.Nullable;

/** Collects scalar steps, and keeps of them only those that a position needs. */
final class Steps {
  /** A value that the steps cannot express; whatever is made from it is unknown too. */
  static final int UNKNOWN = -1;

  /** Past this, working out a position costs more than it can save. */
  private static final int MAX_NEEDED = 256;

  private static final int MAX_COLLECTED = 4096;

  private final List<Step> steps = new ArrayList<>();
  private final int zero = constant(0);
  private final int one = constant(1);
  private final int minusOne = constant(-1);

  int constant(float value) {
    return add(Kind.CONSTANT, Float.floatToRawIntBits(value), 0, 0);
  }

  int read(Kind kind, int a, int b) {
    return add(kind, a, b, 0);
  }

  int multiplyAdd(int a, int b, int c) {
    return (a | b | c) < 0 ? UNKNOWN : add(Kind.MULTIPLY_ADD, a, b, c);
  }

  int zero() {
    return zero;
  }

  int sum(int a, int b) {
    return multiplyAdd(a, one, b);
  }

  int difference(int a, int b) {
    return multiplyAdd(b, minusOne, a);
  }

  int product(int a, int b) {
    return multiplyAdd(a, b, zero);
  }

  int quotient(int a, int b) {
    return b == UNKNOWN ? UNKNOWN : product(a, add(Kind.RECIPROCAL, b, 0, 0));
  }

  private int add(Kind kind, int a, int b, int c) {
    if (steps.size() == MAX_COLLECTED) {
      return UNKNOWN;
    }
    steps.add(new Step(kind, a, b, c));
    return steps.size() - 1;
  }

  /** Null if a coordinate is unknown, or takes too many steps. */
  @Nullable PositionFormula formula(int x, int y, int w) {
    if ((x | y | w) < 0) {
      return null;
    }
    boolean[] needed = new boolean[steps.size()];
    needed[x] = true;
    needed[y] = true;
    needed[w] = true;
    for (int i = needed.length - 1; i >= 0; i--) {
      Step step = steps.get(i);
      if (needed[i] && usesSteps(step)) {
        needed[step.a()] = true;
        needed[step.b()] = true;
        needed[step.c()] = true;
      }
    }
    List<Step> kept = new ArrayList<>();
    int[] moved = new int[needed.length];
    for (int i = 0; i < needed.length; i++) {
      Step step = steps.get(i);
      if (needed[i]) {
        moved[i] = kept.size();
        kept.add(
            usesSteps(step)
                ? new Step(step.kind(), moved[step.a()], moved[step.b()], moved[step.c()])
                : step);
      }
    }
    return kept.size() > MAX_NEEDED
        ? null
        : new PositionFormula(kept, moved[x], moved[y], moved[w]);
  }

  private static boolean usesSteps(Step step) {
    return step.kind() == Kind.MULTIPLY_ADD || step.kind() == Kind.RECIPROCAL;
  }
}
