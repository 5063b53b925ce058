package org.glazegl.frontend.api.framebuffer;

import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_3_2;
import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.opengl.GL11.GL_ACCUM;
import static org.lwjgl.opengl.GL11.GL_COLOR;
import static org.lwjgl.opengl.GL11.GL_DEPTH;
import static org.lwjgl.opengl.GL11.GL_STENCIL;
import static org.lwjgl.opengl.GL30.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL32.GL_SAMPLE_POSITION;
import static org.lwjgl.opengl.GL43.GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS;
import static org.lwjgl.opengl.GL43.GL_FRAMEBUFFER_DEFAULT_HEIGHT;
import static org.lwjgl.opengl.GL43.GL_FRAMEBUFFER_DEFAULT_LAYERS;
import static org.lwjgl.opengl.GL43.GL_FRAMEBUFFER_DEFAULT_SAMPLES;
import static org.lwjgl.opengl.GL43.GL_FRAMEBUFFER_DEFAULT_WIDTH;
import static org.lwjgl.opengl.GL43.GL_MAX_FRAMEBUFFER_WIDTH;
import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.core.StateTable;
import org.glazegl.frontend.state.framebuffer.Completeness;
import org.glazegl.frontend.state.framebuffer.Framebuffer;
import org.glazegl.frontend.state.framebuffer.FramebufferBindings;
import org.jspecify.annotations.Nullable;

/** The names, bindings, parameters and status of framebuffer objects. */
final class FramebufferCommands {

  private FramebufferCommands() {}

  @Command(since = GL_3_0, alias = "EXT")
  static void glGenFramebuffers(Context gl, int n, long framebuffers) {
    Names.generate(gl, gl.framebuffers.names, n, framebuffers);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCreateFramebuffers(Context gl, int n, long framebuffers) {
    if (Names.generate(gl, gl.framebuffers.names, n, framebuffers)) {
      for (int i = 0; i < n; i++) {
        gl.framebuffers.names.put(new Framebuffer(Names.at(framebuffers, i)));
      }
    }
  }

  @Command(since = GL_3_0, alias = "EXT")
  static void glDeleteFramebuffers(Context gl, int n, long framebuffers) {
    if (!Names.validArray(gl, n, framebuffers)) {
      return;
    }
    FramebufferBindings bindings = gl.framebuffers;
    for (int i = 0; i < n; i++) {
      int name = Names.at(framebuffers, i);
      if (bindings.draw().name == name) {
        bindings.bindDraw(null);
      }
      if (bindings.read().name == name) {
        bindings.bindRead(null);
      }
      bindings.names.delete(name);
    }
  }

  @Command(since = GL_3_0, alias = "EXT")
  static boolean glIsFramebuffer(Context gl, int framebuffer) {
    return gl.framebuffers.names.get(framebuffer) != null;
  }

  @Command(since = GL_3_0, alias = "EXT", list = Listing.IMMEDIATE)
  static void glBindFramebuffer(Context gl, int target, int framebuffer) {
    FramebufferBindings bindings = gl.framebuffers;
    if (Framebuffers.bound(gl, target) == null) {
      return;
    }
    Framebuffer object = bindings.names.get(framebuffer);
    if (object == null && framebuffer != 0) {
      if (gl.profile.core() && !bindings.names.inUse(framebuffer)) {
        gl.errors.invalidOperation(
            "framebuffer", framebuffer, "is not a name from glGenFramebuffers");
        return;
      }
      object = bindings.names.put(new Framebuffer(framebuffer));
    }
    if (target != GL_READ_FRAMEBUFFER) {
      bindings.bindDraw(object);
    }
    if (target != GL_DRAW_FRAMEBUFFER) {
      bindings.bindRead(object);
    }
  }

  @Command(since = GL_3_0, alias = "EXT")
  static int glCheckFramebufferStatus(Context gl, int target) {
    return status(gl, Framebuffers.bound(gl, target));
  }

  @Command(extension = "ARB_direct_state_access")
  static int glCheckNamedFramebufferStatus(Context gl, int framebuffer, int target) {
    if (Framebuffers.bound(gl, target) == null) {
      return 0;
    }
    return status(
        gl,
        target == GL_READ_FRAMEBUFFER
            ? Framebuffers.namedForReading(gl, framebuffer)
            : Framebuffers.named(gl, framebuffer));
  }

  private static int status(Context gl, @Nullable Framebuffer framebuffer) {
    return framebuffer == null ? 0 : Completeness.of(framebuffer, gl.planes.formats).status;
  }

  @Command(since = GL_4_3, list = Listing.IMMEDIATE)
  static void glFramebufferParameteri(Context gl, int target, int pname, int param) {
    setParameter(gl, Framebuffers.bound(gl, target), pname, param);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glNamedFramebufferParameteri(Context gl, int framebuffer, int pname, int param) {
    setParameter(gl, Framebuffers.named(gl, framebuffer), pname, param);
  }

  private static void setParameter(
      Context gl, @Nullable Framebuffer framebuffer, int pname, int param) {
    if (framebuffer == null
        || !(isDefault(pname) || gl.errors.invalidEnum("pname", pname))
        || !Framebuffers.isObject(gl, framebuffer)) {
      return;
    }
    // The names of the limits are in the same order as those of the parameters.
    Param limit = StateTable.named(pname - GL_FRAMEBUFFER_DEFAULT_WIDTH + GL_MAX_FRAMEBUFFER_WIDTH);
    if (pname != GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS
        && limit != null
        && (param < 0 || param > gl.values.get(limit))) {
      gl.errors.invalidValue("param", param, "is negative or above its limit");
      return;
    }
    switch (pname) {
      case GL_FRAMEBUFFER_DEFAULT_WIDTH -> framebuffer.defaultWidth = param;
      case GL_FRAMEBUFFER_DEFAULT_HEIGHT -> framebuffer.defaultHeight = param;
      case GL_FRAMEBUFFER_DEFAULT_LAYERS -> framebuffer.defaultLayers = param;
      case GL_FRAMEBUFFER_DEFAULT_SAMPLES -> framebuffer.defaultSamples = param;
      default -> framebuffer.defaultFixedSampleLocations = param != 0;
    }
    gl.framebuffers.changed(framebuffer);
  }

  private static boolean isDefault(int pname) {
    return pname >= GL_FRAMEBUFFER_DEFAULT_WIDTH
        && pname <= GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS;
  }

  @Command(since = GL_4_3)
  static void glGetFramebufferParameteriv(Context gl, int target, int pname, long params) {
    getParameter(gl, Framebuffers.bound(gl, target), pname, params);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetNamedFramebufferParameteriv(
      Context gl, int framebuffer, int pname, long params) {
    getParameter(gl, Framebuffers.named(gl, framebuffer), pname, params);
  }

  private static void getParameter(
      Context gl, @Nullable Framebuffer framebuffer, int pname, long params) {
    if (framebuffer == null || !gl.errors.given("params", params)) {
      return;
    }
    if (!isDefault(pname)) {
      if (!FramebufferQueries.getConfiguration(
          gl, framebuffer, framebuffer, pname, Scalar.INT, params)) {
        gl.errors.invalidEnum("pname", pname);
      }
    } else if (Framebuffers.isObject(gl, framebuffer)) {
      memPutInt(
          params,
          switch (pname) {
            case GL_FRAMEBUFFER_DEFAULT_WIDTH -> framebuffer.defaultWidth;
            case GL_FRAMEBUFFER_DEFAULT_HEIGHT -> framebuffer.defaultHeight;
            case GL_FRAMEBUFFER_DEFAULT_LAYERS -> framebuffer.defaultLayers;
            case GL_FRAMEBUFFER_DEFAULT_SAMPLES -> framebuffer.defaultSamples;
            default -> framebuffer.defaultFixedSampleLocations ? 1 : 0;
          });
    }
  }

  @Command(since = GL_4_3)
  static void glInvalidateFramebuffer(
      Context gl, int target, int numAttachments, long attachments) {
    invalidate(gl, Framebuffers.bound(gl, target), numAttachments, attachments, 0, 0);
  }

  @Command(since = GL_4_3)
  static void glInvalidateSubFramebuffer(
      Context gl,
      int target,
      int numAttachments,
      long attachments,
      int x,
      int y,
      int width,
      int height) {
    invalidate(gl, Framebuffers.bound(gl, target), numAttachments, attachments, width, height);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glInvalidateNamedFramebufferData(
      Context gl, int framebuffer, int numAttachments, long attachments) {
    invalidate(gl, Framebuffers.named(gl, framebuffer), numAttachments, attachments, 0, 0);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glInvalidateNamedFramebufferSubData(
      Context gl,
      int framebuffer,
      int numAttachments,
      long attachments,
      int x,
      int y,
      int width,
      int height) {
    invalidate(gl, Framebuffers.named(gl, framebuffer), numAttachments, attachments, width, height);
  }

  /**
   * Invalidation is a hint, and keeping the contents is one way to take it. Only the errors remain.
   */
  private static void invalidate(
      Context gl,
      @Nullable Framebuffer framebuffer,
      int count,
      long attachments,
      int width,
      int height) {
    boolean valid =
        framebuffer != null
            && Names.validArray(gl, count, attachments)
            && ((width >= 0 && height >= 0)
                || gl.errors.invalidValue("the width or height is negative"));
    for (int i = 0; framebuffer != null && valid && i < count; i++) {
      int attachment = Names.at(attachments, i);
      valid =
          framebuffer.isWindow()
              ? Framebuffers.isWindowColorBuffer(attachment)
                  || attachment == GL_COLOR
                  || attachment == GL_DEPTH
                  || attachment == GL_STENCIL
                  || attachment == GL_ACCUM
                  || gl.errors.invalidEnum("attachment", attachment)
              : Framebuffers.slot(gl, attachment) != Framebuffer.NONE;
    }
  }

  @Command(since = GL_3_2)
  static void glGetMultisamplefv(Context gl, int pname, int index, long val) {
    int samples = gl.planes.samples(gl.framebuffers.draw());
    if (pname != GL_SAMPLE_POSITION) {
      gl.errors.invalidEnum("pname", pname);
    } else if (index < 0 || index >= samples) {
      gl.errors.invalidValue("index", index, "is not below GL_SAMPLES");
    } else if (gl.errors.given("val", val)) {
      memPutFloat(val, SamplePositions.coordinate(samples, index, 0));
      memPutFloat(val + Float.BYTES, SamplePositions.coordinate(samples, index, 1));
    }
  }
}
