package org.glazegl.shader.translate;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.shader.link.Capture;
import org.glazegl.shader.print.StagePrinter;
import org.glazegl.shader.reflect.Feedback;
import org.glazegl.shader.tree.Numeric;
import org.glazegl.shader.tree.Scalar;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.variant.ReportedVertex;
import org.jspecify.annotations.Nullable;

/**
 * Declares the outputs that transform feedback records. They are copies of their own, as plain
 * words, so any part of any varying can be captured, and before depth is remapped or a point size
 * clamped.
 */
final class FeedbackOutputs {
  /** Up to four words that lie together in a buffer. */
  private record Run(int buffer, int offset, List<String> words) {}

  private static final Feedback REPORTED =
      new Feedback(List.of(), new int[] {ReportedVertex.SIZE * Float.BYTES}, new int[] {0});

  private final StagePrinter producer;
  private Feedback feedback;
  private boolean reporting;
  private final List<Run> runs = new ArrayList<>();

  FeedbackOutputs(StagePrinter producer, boolean capturing) {
    this.producer = producer;
    feedback = producer.linked.feedback();
    for (Capture capture : capturing ? producer.linked.captures() : List.<Capture>of()) {
      add(
          capture.buffer(),
          capture.offset(),
          producer.expressions.print(capture.value()),
          capture.value().type());
    }
  }

  /** Captures a value, if there is one, as the part of a {@link ReportedVertex} at an index. */
  void report(int index, @Nullable String value, Type type) {
    if (!reporting) {
      // The report takes the buffer over from whatever the program itself captures.
      runs.clear();
      reporting = true;
      feedback = REPORTED;
    }
    if (value != null) {
      add(0, index * Float.BYTES, value, type);
    }
  }

  private void add(int buffer, int start, String value, Type type) {
    int offset = start;
    for (String word : Words.bitsOf(value, type, producer.text.names)) {
      runEndingAt(buffer, offset).words.add(word);
      offset += Integer.BYTES;
    }
  }

  private Run runEndingAt(int buffer, int offset) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last == null
        || last.buffer != buffer
        || last.words.size() == 4
        || last.offset + last.words.size() * Integer.BYTES != offset) {
      last = new Run(buffer, offset, new ArrayList<>());
      runs.add(last);
    }
    return last;
  }

  int locationCount() {
    return runs.size();
  }

  int componentCount() {
    int words = 0;
    for (Run run : runs) {
      words += run.words.size();
    }
    return words;
  }

  void declare(int firstLocation) {
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      int stream = feedback.streams()[run.buffer];
      producer.text.declare(
          "layout(location = "
              + (firstLocation + i)
              + (stream == 0 ? "" : ", stream = " + stream)
              + ", xfb_buffer = "
              + run.buffer
              + ", xfb_offset = "
              + run.offset
              + ", xfb_stride = "
              + feedback.strides()[run.buffer]
              + ") flat out "
              + typeOf(run)
              + " feedback_"
              + i);
    }
  }

  /** The statements that write the outputs of one vertex stream. */
  String statements(int stream) {
    StringBuilder statements = new StringBuilder();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      if (feedback.streams()[run.buffer] == stream) {
        statements.append(
            "  feedback_" + i + " = " + typeOf(run) + "(" + String.join(", ", run.words) + ");\n");
      }
    }
    return statements.toString();
  }

  private static Numeric typeOf(Run run) {
    return Numeric.of(Scalar.UINT, run.words.size());
  }
}
