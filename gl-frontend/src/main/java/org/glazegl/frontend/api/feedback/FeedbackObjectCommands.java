package org.glazegl.frontend.api.feedback;

import static org.glazegl.frontend.state.core.Version.GL_4_0;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER_SIZE;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER_START;
import static org.lwjgl.opengl.GL40.GL_TRANSFORM_FEEDBACK;
import static org.lwjgl.opengl.GL42.GL_TRANSFORM_FEEDBACK_ACTIVE;
import static org.lwjgl.opengl.GL42.GL_TRANSFORM_FEEDBACK_PAUSED;

import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferRange;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.feedback.FeedbackObject;
import org.jspecify.annotations.Nullable;

/** Creating, binding and deleting transform feedback objects, and reaching them by name. */
final class FeedbackObjectCommands {

  private FeedbackObjectCommands() {}

  @Command(since = GL_4_0)
  static void glGenTransformFeedbacks(Context gl, int n, long ids) {
    Names.generate(gl, gl.feedback.names, n, ids);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCreateTransformFeedbacks(Context gl, int n, long ids) {
    if (Names.generate(gl, gl.feedback.names, n, ids)) {
      for (int i = 0; i < n; i++) {
        gl.feedback.names.put(new FeedbackObject(Names.at(ids, i)));
      }
    }
  }

  @Command(since = GL_4_0)
  static void glDeleteTransformFeedbacks(Context gl, int n, long ids) {
    if (!Names.validArray(gl, n, ids)) {
      return;
    }
    for (int i = 0; i < n; i++) {
      FeedbackObject object = gl.feedback.names.get(Names.at(ids, i));
      if (object != null && object.isActive()) {
        gl.errors.invalidOperation("object", object.name, "is active");
        return;
      }
    }
    for (int i = 0; i < n; i++) {
      if (gl.feedback.bound().name == Names.at(ids, i) && Names.at(ids, i) != 0) {
        gl.feedback.bind(gl.feedback.defaultObject);
      }
      gl.feedback.names.delete(Names.at(ids, i));
    }
  }

  @Command(since = GL_4_0)
  static boolean glIsTransformFeedback(Context gl, int id) {
    return gl.feedback.names.get(id) != null;
  }

  @Command(since = GL_4_0)
  static void glBindTransformFeedback(Context gl, int target, int id) {
    if (target != GL_TRANSFORM_FEEDBACK) {
      gl.errors.invalidEnum("target", target);
    } else if (gl.feedback.isCapturing()) {
      gl.errors.invalidOperation("transform feedback is active and not paused");
    } else if (id != 0 && !gl.feedback.names.inUse(id)) {
      gl.errors.invalidOperation("id", id, "is not a name from glGenTransformFeedbacks");
    } else {
      FeedbackObject object = gl.feedback.named(id);
      gl.feedback.bind(object != null ? object : gl.feedback.names.put(new FeedbackObject(id)));
    }
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glTransformFeedbackBufferBase(Context gl, int xfb, int index, int buffer) {
    BufferRange range = changeableRange(gl, xfb, index, buffer);
    if (range != null) {
      bind(gl, range, buffer, 0, 0);
    }
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glTransformFeedbackBufferRange(
      Context gl, int xfb, int index, int buffer, @ByValue long offset, @ByValue long size) {
    BufferRange range = changeableRange(gl, xfb, index, buffer);
    if (range == null) {
      return;
    } else if (offset < 0 || (size <= 0 && buffer != 0) || ((offset | size) & 3) != 0) {
      gl.errors.invalidValue("offset and size are not multiples of 4 that make a range");
    } else {
      bind(gl, range, buffer, offset, size);
    }
  }

  private static void bind(Context gl, BufferRange range, int name, long offset, long size) {
    BufferObject buffer = gl.shared.buffers.get(name);
    if (buffer == null) {
      range.bind(null, 0, 0);
    } else {
      buffer.seenByShaders = true;
      range.bind(buffer, offset, size);
    }
  }

  private static @Nullable BufferRange changeableRange(Context gl, int xfb, int index, int buffer) {
    FeedbackObject object = named(gl, xfb);
    if (object == null) {
      return null;
    } else if (buffer != 0 && gl.shared.buffers.get(buffer) == null) {
      gl.errors.invalidValue("buffer", buffer, "is not a buffer object");
      return null;
    } else if (object.isActive()) {
      gl.errors.invalidOperation("xfb", xfb, "is active");
      return null;
    }
    return range(gl, object, index);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetTransformFeedbackiv(Context gl, int xfb, int pname, long param) {
    FeedbackObject object = named(gl, xfb);
    if (object == null) {
      return;
    } else if (pname != GL_TRANSFORM_FEEDBACK_ACTIVE && pname != GL_TRANSFORM_FEEDBACK_PAUSED) {
      gl.errors.invalidEnum("pname", pname);
    } else {
      write(
          gl,
          Scalar.INT,
          param,
          (pname == GL_TRANSFORM_FEEDBACK_ACTIVE ? object.isActive() : object.paused) ? 1 : 0);
    }
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetTransformFeedbacki_v(Context gl, int xfb, int pname, int index, long param) {
    BufferRange range = range(gl, named(gl, xfb), index);
    if (range == null) {
      return;
    } else if (pname != GL_TRANSFORM_FEEDBACK_BUFFER_BINDING) {
      gl.errors.invalidEnum("pname", pname);
    } else {
      write(gl, Scalar.INT, param, GlObject.nameOf(range.buffer));
    }
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetTransformFeedbacki64_v(Context gl, int xfb, int pname, int index, long param) {
    BufferRange range = range(gl, named(gl, xfb), index);
    if (range == null) {
      return;
    } else if (pname != GL_TRANSFORM_FEEDBACK_BUFFER_START
        && pname != GL_TRANSFORM_FEEDBACK_BUFFER_SIZE) {
      gl.errors.invalidEnum("pname", pname);
    } else {
      write(
          gl,
          Scalar.INT64,
          param,
          pname == GL_TRANSFORM_FEEDBACK_BUFFER_START ? range.offset : range.size);
    }
  }

  private static void write(Context gl, Scalar type, long param, long value) {
    if (param == 0) {
      gl.errors.nullPointer("param");
    } else {
      type.writeInt(param, 0, value);
    }
  }

  private static @Nullable FeedbackObject named(Context gl, int xfb) {
    FeedbackObject object = gl.feedback.named(xfb);
    if (object == null) {
      gl.errors.invalidOperation("xfb", xfb, "is not a transform feedback object");
    }
    return object;
  }

  private static @Nullable BufferRange range(
      Context gl, @Nullable FeedbackObject object, int index) {
    if (object != null
        && (index < 0 || index >= gl.values.get(LimitParams.MAX_TRANSFORM_FEEDBACK_BUFFERS))) {
      gl.errors.invalidValue("index", index, "is not below GL_MAX_TRANSFORM_FEEDBACK_BUFFERS");
      return null;
    }
    return object == null ? null : object.ranges[index];
  }
}
