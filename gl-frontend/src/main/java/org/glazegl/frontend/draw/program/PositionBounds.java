package org.glazegl.frontend.draw.program;

import static org.lwjgl.system.MemoryUtil.memGetFloat;

import java.util.Arrays;
import java.util.List;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.position.PositionFormula;
import org.glazegl.shader.position.PositionFormula.Kind;
import org.glazegl.shader.position.PositionFormula.Step;
import org.glazegl.shader.variant.StateVariable;
import org.glazegl.vk.command.Footprint;

/**
 * Bounds where a vertex stage can put some vertices, by running its position's formula once on the
 * range of each attribute. Every value is a middle and a radius, and has the size that it would
 * have if nothing cancelled, which bounds the rounding whatever order the device adds in.
 */
public final class PositionBounds {
  /** The share of a value's size that rounding may amount to, here and on the device together. */
  private static final float ROUNDING = 0x1p-18f;

  private static final StateVariable[] STATE = StateVariable.values();

  /** Gives the range of an attribute's component over the vertices of a draw. */
  public interface Attributes {
    /** Writes the least value and the greatest; NaN among the values must show in one of them. */
    void range(int slot, int component, float[] range);
  }

  private final StageInstance stage;
  private final PositionFormula formula;

  // The steps by kind, each as its own number followed by its a, b and c.
  private final int[] attributes;
  private final int[] uniforms;
  private final int[] state;
  private final int[] arithmetic;

  private final float[] middle;
  private final float[] radius;
  private final float[] size;
  private final float[] range = new float[2];

  PositionBounds(StageInstance stage, PositionFormula formula) {
    this.stage = stage;
    this.formula = formula;
    List<Step> steps = formula.steps();
    middle = new float[steps.size()];
    radius = new float[steps.size()];
    size = new float[steps.size()];
    attributes = select(steps, Kind.ATTRIBUTE, Kind.ATTRIBUTE);
    uniforms = select(steps, Kind.UNIFORM, Kind.UNIFORM);
    state = select(steps, Kind.STATE, Kind.STATE);
    arithmetic = select(steps, Kind.MULTIPLY_ADD, Kind.RECIPROCAL);
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).kind() == Kind.CONSTANT) {
        setExactly(i, Float.intBitsToFloat(steps.get(i).a()));
      }
    }
  }

  /** A reciprocal is told by a b of -1. */
  private static int[] select(List<Step> steps, Kind kind, Kind otherKind) {
    int[] words = new int[4 * steps.size()];
    int length = 0;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step.kind() == kind || step.kind() == otherKind) {
        words[length++] = i;
        words[length++] = step.a();
        words[length++] = step.kind() == Kind.RECIPROCAL ? -1 : step.b();
        words[length++] = step.c();
      }
    }
    return Arrays.copyOf(words, length);
  }

  /** Gives all of the viewport for vertices that may be behind the eye, or not numbers. */
  public void measure(Attributes vertices, StateUniforms matrices, Footprint footprint) {
    read(vertices, matrices);
    for (int i = 0; i < arithmetic.length; i += 4) {
      if (arithmetic[i + 2] < 0) {
        invert(arithmetic[i], arithmetic[i + 1]);
      } else {
        multiplyAdd(arithmetic[i], arithmetic[i + 1], arithmetic[i + 2], arithmetic[i + 3]);
      }
    }
    float nearW = least(formula.w());
    float farW = greatest(formula.w());
    float left = least(formula.x());
    float right = greatest(formula.x());
    float bottom = least(formula.y());
    float top = greatest(formula.y());
    footprint.left = left / (left < 0 ? nearW : farW);
    footprint.right = right / (right > 0 ? nearW : farW);
    footprint.bottom = bottom / (bottom < 0 ? nearW : farW);
    footprint.top = top / (top > 0 ? nearW : farW);
    if (!(nearW > Float.MIN_NORMAL
        && footprint.left <= footprint.right
        && footprint.bottom <= footprint.top)) {
      footprint.coverAll();
    }
  }

  private void read(Attributes vertices, StateUniforms matrices) {
    for (int i = 0; i < attributes.length; i += 4) {
      vertices.range(attributes[i + 1], attributes[i + 2], range);
      set(attributes[i], range[0], range[1]);
    }
    for (int i = 0; i < uniforms.length; i += 4) {
      setExactly(uniforms[i], memGetFloat(stage.address + uniforms[i + 1]));
    }
    long matrix = 0;
    for (int i = 0; i < state.length; i += 4) {
      if (i == 0 || state[i + 1] != state[i - 3]) {
        matrix = matrices.matrix(STATE[state[i + 1]]);
      }
      setExactly(state[i], memGetFloat(matrix + (long) state[i + 2] * Float.BYTES));
    }
  }

  private void setExactly(int step, float value) {
    middle[step] = value;
    size[step] = Math.abs(value);
  }

  private void set(int step, float least, float greatest) {
    middle[step] = (least + greatest) / 2;
    radius[step] = (greatest - least) / 2;
    size[step] = Math.abs(middle[step]) + radius[step];
  }

  private void multiplyAdd(int step, int a, int b, int c) {
    middle[step] = middle[a] * middle[b] + middle[c];
    radius[step] =
        Math.abs(middle[a]) * radius[b] + radius[a] * (Math.abs(middle[b]) + radius[b]) + radius[c];
    size[step] = size[a] * size[b] + size[c];
  }

  private void invert(int step, int a) {
    boolean avoidsZero = least(a) > 0 || greatest(a) < 0;
    set(step, avoidsZero ? 1 / greatest(a) : Float.NaN, 1 / least(a));
  }

  private float least(int step) {
    return middle[step] - radius[step] - ROUNDING * size[step];
  }

  private float greatest(int step) {
    return middle[step] + radius[step] + ROUNDING * size[step];
  }
}
