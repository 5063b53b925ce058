package org.glazegl.frontend.api.feedback;

import static org.glazegl.frontend.state.core.Version.GL_4_0;
import static org.glazegl.frontend.state.core.Version.GL_4_2;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.vertex.DrawCommands;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.feedback.FeedbackObject;
import org.glazegl.shader.reflect.Feedback;

/** Drawing as many vertices as a transform feedback object last captured. */
final class FeedbackDrawCommands {
  private FeedbackDrawCommands() {}

  @Command(since = GL_4_0, list = Listing.CUSTOM, synchronous = true)
  static void glDrawTransformFeedback(Context gl, int mode, int id) {
    glDrawTransformFeedbackStreamInstanced(gl, mode, id, 0, 1);
  }

  @Command(since = GL_4_0, list = Listing.CUSTOM, synchronous = true)
  static void glDrawTransformFeedbackStream(Context gl, int mode, int id, int stream) {
    glDrawTransformFeedbackStreamInstanced(gl, mode, id, stream, 1);
  }

  @Command(since = GL_4_2, list = Listing.CUSTOM, synchronous = true)
  static void glDrawTransformFeedbackInstanced(Context gl, int mode, int id, int instancecount) {
    glDrawTransformFeedbackStreamInstanced(gl, mode, id, 0, instancecount);
  }

  @Command(since = GL_4_2, list = Listing.CUSTOM, synchronous = true)
  static void glDrawTransformFeedbackStreamInstanced(
      Context gl, int mode, int id, int stream, int instancecount) {
    FeedbackObject object = gl.feedback.named(id);
    if (!DrawCommands.notCompiling(gl) || !DrawCommands.validMode(gl, mode)) {
      return;
    } else if (object == null) {
      gl.errors.invalidValue("id", id, "is not a transform feedback object");
    } else if (stream < 0 || stream >= gl.values.get(LimitParams.MAX_VERTEX_STREAMS)) {
      gl.errors.invalidValue("stream", stream, "is not below GL_MAX_VERTEX_STREAMS");
    } else if (instancecount < 0) {
      gl.errors.negative("instancecount", instancecount);
    } else if (object.endedLayout == null) {
      gl.errors.invalidOperation("id", id, "has never ended a capture");
    } else if (DrawCommands.admitted(gl, mode, false) && object.endedBuffer(stream) >= 0) {
      draw(gl, mode, object, object.endedBuffer(stream), object.endedLayout, instancecount);
    }
  }

  private static void draw(
      Context gl, int mode, FeedbackObject object, int buffer, Feedback layout, int instances) {
    int stride = layout.strides()[buffer];
    if (gl.device.capabilities().limits.transformFeedbackDraw
        && gl.draws.prepareUnseen(gl.arrays.bound, gl.call.arrays(mode, 0, 0))) {
      gl.stream.drawCaptured(object.ended, buffer, stride, instances);
    } else {
      int count = (int) (gl.stream.capturedBytes(object.ended, buffer) / stride);
      gl.draws.draw(gl.arrays.bound, gl.call.arrays(mode, 0, count).instanced(instances, 0));
    }
  }
}
