package org.glazegl.shader.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.InfoLog;
import org.glazegl.shader.language.Limit;
import org.glazegl.shader.language.Limits;
import org.glazegl.shader.merge.StageCode;
import org.glazegl.shader.merge.Types;
import org.glazegl.shader.merge.Varying;
import org.glazegl.shader.reflect.Feedback;
import org.glazegl.shader.reflect.FeedbackVarying;
import org.glazegl.shader.reflect.ResourceNames;
import org.glazegl.shader.tree.ArrayType;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Struct;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Finds the outputs that transform feedback is to capture, and lays them out in their buffers. */
final class FeedbackLinker {
  private static final String SKIP = "gl_SkipComponents";

  private final LinkOptions options;
  private final Limits limits;
  private final InfoLog log;
  private final List<FeedbackVarying> varyings = new ArrayList<>();
  private final List<String> captured = new ArrayList<>();
  private final int[] strides;
  private final int[] streams;
  private final BitSet recording = new BitSet();
  private int buffer;

  FeedbackLinker(LinkOptions options, InfoLog log) {
    this.options = options;
    limits = options.context().limits();
    this.log = log;
    strides = new int[options.feedbackVaryings().size() + 1];
    streams = new int[strides.length];
  }

  Feedback link(List<LinkedStage> stages) {
    if (options.feedbackVaryings().isEmpty()) {
      return Feedback.NONE;
    }
    LinkedStage last = null;
    for (LinkedStage stage : stages) {
      last =
          stage.stage().compareTo(Stage.FRAGMENT) < 0 && stage.stage() != Stage.TESS_CONTROL
              ? stage
              : last;
    }
    if (last == null) {
      log.error("transform feedback needs a vertex, tessellation evaluation or geometry shader");
      return Feedback.NONE;
    }
    for (String name : options.feedbackVaryings()) {
      add(last, name);
      buffer += options.interleavedFeedback() ? 0 : 1;
    }
    int count = strides.length;
    while (count > 0 && strides[count - 1] == 0) {
      count--;
    }
    checkLimits(count);
    last.feedback =
        new Feedback(varyings, Arrays.copyOf(strides, count), Arrays.copyOf(streams, count));
    return last.feedback;
  }

  private void add(LinkedStage stage, String name) {
    int skipped =
        name.length() == SKIP.length() + 1 && name.startsWith(SKIP)
            ? name.charAt(SKIP.length()) - '0'
            : 0;
    boolean next = name.equals("gl_NextBuffer");
    if (next || (skipped >= 1 && skipped <= 4)) {
      if (!options.interleavedFeedback()) {
        log.error(name + " is only for interleaved transform feedback");
      }
      varyings.add(new FeedbackVarying(name, null, skipped, buffer, strides[buffer]));
      strides[buffer] += skipped * Float.BYTES;
      buffer += next && options.interleavedFeedback() ? 1 : 0;
      return;
    }
    Expression value = find(stage.code(), name);
    Type element =
        value == null
            ? null
            : value.type() instanceof ArrayType array ? array.element() : value.type();
    if (value == null || !(element instanceof Numeric numeric)) {
      log.error(
          "transform feedback varying '"
              + name
              + "' is not a basic output of the "
              + stage.stage().description
              + " shader");
      return;
    }
    checkDistinct(name);
    int stream = Objects.requireNonNull(value.root()).layout.stream;
    if (recording.get(buffer) && streams[buffer] != stream) {
      log.error("transform feedback varying '" + name + "' shares a buffer with another stream");
    }
    recording.set(buffer);
    streams[buffer] = stream;
    varyings.add(
        new FeedbackVarying(
            name, numeric, Types.elementCount(value.type()), buffer, strides[buffer]));
    stage.captures.add(new Capture(value, buffer, strides[buffer]));
    strides[buffer] += Math.min(Types.wordCount(value.type()), 1 << 16) * Float.BYTES;
  }

  private void checkDistinct(String name) {
    for (String other : captured) {
      if (name.equals(other) || name.startsWith(other + "[") || other.startsWith(name + "[")) {
        log.error("transform feedback varying '" + name + "' is captured twice");
      }
    }
    captured.add(name);
  }

  private void checkLimits(int buffers) {
    boolean interleaved = options.interleavedFeedback();
    Limit bufferLimit =
        interleaved
            ? Limit.MAX_TRANSFORM_FEEDBACK_BUFFERS
            : Limit.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS;
    Limit componentLimit =
        interleaved
            ? Limit.MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS
            : Limit.MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS;
    if (buffers > limits.get(bufferLimit)) {
      log.error("transform feedback needs more buffers than GL_" + bufferLimit);
    }
    for (int i = 0; i < buffers; i++) {
      if (strides[i] / Float.BYTES > limits.get(componentLimit)) {
        log.error("transform feedback captures more components than GL_" + componentLimit);
      }
    }
  }

  /** The part of an output that a name such as "a", "s[1].f" or "Block[0].member[2]" selects. */
  private static @Nullable Expression find(StageCode code, String name) {
    for (Varying output : code.outputs()) {
      Variable variable = output.variable();
      Variable instance = output.instance();
      Expression whole = new Expression.Reference(variable);
      Expression found = null;
      if (instance == null || instance.name.isEmpty()) {
        found =
            name.startsWith(variable.name)
                ? select(whole, name.substring(variable.name.length()))
                : null;
      } else if (name.startsWith(Types.nameOf(instance))) {
        String rest = name.substring(Types.nameOf(instance).length());
        int dot = rest.indexOf('.');
        Expression member =
            dot >= 0 && rest.startsWith(variable.name, dot + 1)
                ? select(whole, rest.substring(0, dot))
                : null;
        if (member != null && depth(member) == Struct.depthOf(instance.type)) {
          found = select(member, rest.substring(dot + 1 + variable.name.length()));
        }
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static int depth(Expression value) {
    return value instanceof Expression.Index index ? depth(index.base()) + 1 : 0;
  }

  private static @Nullable Expression select(Expression base, String path) {
    if (path.isEmpty()) {
      return base;
    }
    int end = 1;
    while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
      end++;
    }
    if (path.charAt(0) == '.' && base.type() instanceof Struct struct) {
      Variable field = struct.field(path.substring(1, end));
      return field == null ? null : select(new Expression.Member(base, field), path.substring(end));
    } else if (path.charAt(0) == '[' && base.type() instanceof ArrayType array) {
      int index = ResourceNames.subscript(path.substring(0, end));
      return index < 0 || index >= array.length()
          ? null
          : select(new Expression.Index(base, Constant.of(index)), path.substring(end));
    }
    return null;
  }
}
