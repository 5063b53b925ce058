package org.glazegl.frontend.api.framebuffer;

import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_ALPHA_SIZE;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_BLUE_SIZE;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_DEPTH_SIZE;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_GREEN_SIZE;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_HEIGHT;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_INTERNAL_FORMAT;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_RED_SIZE;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_SAMPLES;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_STENCIL_SIZE;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER_WIDTH;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.NameTable;
import org.glazegl.frontend.state.format.Component;
import org.glazegl.frontend.state.format.DeviceFormats;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.framebuffer.Renderbuffer;
import org.jspecify.annotations.Nullable;

/** Renderbuffer objects. */
final class RenderbufferCommands {

  private RenderbufferCommands() {}

  @Command(since = GL_3_0, alias = "EXT")
  static void glGenRenderbuffers(Context gl, int n, long renderbuffers) {
    Names.generate(gl, gl.shared.renderbuffers, n, renderbuffers);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCreateRenderbuffers(Context gl, int n, long renderbuffers) {
    if (Names.generate(gl, gl.shared.renderbuffers, n, renderbuffers)) {
      for (int i = 0; i < n; i++) {
        gl.shared.renderbuffers.put(new Renderbuffer(Names.at(renderbuffers, i)));
      }
    }
  }

  @Command(since = GL_3_0, alias = "EXT")
  static void glDeleteRenderbuffers(Context gl, int n, long renderbuffers) {
    if (!Names.validArray(gl, n, renderbuffers)) {
      return;
    }
    for (int i = 0; i < n; i++) {
      int name = Names.at(renderbuffers, i);
      Renderbuffer renderbuffer = gl.shared.renderbuffers.get(name);
      if (renderbuffer != null) {
        gl.framebuffers.detach(renderbuffer);
        if (gl.framebuffers.renderbuffer() == renderbuffer) {
          gl.framebuffers.bindRenderbuffer(null);
        }
      }
      gl.shared.renderbuffers.delete(name);
    }
  }

  @Command(since = GL_3_0, alias = "EXT")
  static boolean glIsRenderbuffer(Context gl, int renderbuffer) {
    return gl.shared.renderbuffers.get(renderbuffer) != null;
  }

  @Command(since = GL_3_0, alias = "EXT", list = Listing.IMMEDIATE)
  static void glBindRenderbuffer(Context gl, int target, int renderbuffer) {
    if (!validTarget(gl, target)) {
      return;
    }
    NameTable<Renderbuffer> names = gl.shared.renderbuffers;
    Renderbuffer object = names.get(renderbuffer);
    if (object == null && renderbuffer != 0) {
      if (gl.profile.core() && !names.inUse(renderbuffer)) {
        gl.errors.invalidOperation(
            "renderbuffer", renderbuffer, "is not a name from glGenRenderbuffers");
        return;
      }
      object = names.put(new Renderbuffer(renderbuffer));
    }
    gl.framebuffers.bindRenderbuffer(object);
  }

  @Command(since = GL_3_0, alias = "EXT", list = Listing.IMMEDIATE)
  static void glRenderbufferStorage(
      Context gl, int target, int internalformat, int width, int height) {
    allocate(gl, bound(gl, target), 0, internalformat, width, height);
  }

  @Command(since = GL_3_0, alias = "EXT", list = Listing.IMMEDIATE)
  static void glRenderbufferStorageMultisample(
      Context gl, int target, int samples, int internalformat, int width, int height) {
    allocate(gl, bound(gl, target), samples, internalformat, width, height);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glNamedRenderbufferStorage(
      Context gl, int renderbuffer, int internalformat, int width, int height) {
    allocate(gl, named(gl, renderbuffer), 0, internalformat, width, height);
  }

  @Command(extension = "ARB_direct_state_access", list = Listing.IMMEDIATE)
  static void glNamedRenderbufferStorageMultisample(
      Context gl, int renderbuffer, int samples, int internalformat, int width, int height) {
    allocate(gl, named(gl, renderbuffer), samples, internalformat, width, height);
  }

  private static void allocate(
      Context gl,
      @Nullable Renderbuffer renderbuffer,
      int samples,
      int internalformat,
      int width,
      int height) {
    if (renderbuffer == null) {
      return;
    }
    InternalFormat format = InternalFormat.of(internalformat, gl.profile.core());
    int greatest = gl.values.get(LimitParams.MAX_RENDERBUFFER_SIZE);
    // Textures also take a count of components as a format.
    if (format == null || !format.isRenderable() || internalformat <= 4) {
      gl.errors.invalidEnum("internalformat", internalformat);
    } else if (width < 0 || height < 0 || width > greatest || height > greatest) {
      gl.errors.invalidValue("the width or height is negative or above GL_MAX_RENDERBUFFER_SIZE");
    } else if (samples < 0) {
      gl.errors.negative("samples", samples);
    } else {
      DeviceFormats formats = gl.planes.formats;
      // A format that the device cannot draw into only makes framebuffers unsupported.
      int count =
          samples == 0 || !formats.renderable(format)
              ? samples
              : formats.roundUpSamples(format, samples);
      if (count < samples || samples > gl.values.get(LimitParams.MAX_SAMPLES)) {
        gl.errors.invalidOperation("samples", samples, "is more than the format can have");
      } else if (format != renderbuffer.format
          || width != renderbuffer.width
          || height != renderbuffer.height
          || count != renderbuffer.samples) {
        gl.storageChanged();
        gl.planes.allocate(renderbuffer, format, width, height, count);
      }
    }
  }

  @Command(since = GL_3_0, alias = "EXT")
  static void glGetRenderbufferParameteriv(Context gl, int target, int pname, long params) {
    get(gl, bound(gl, target), pname, params);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glGetNamedRenderbufferParameteriv(
      Context gl, int renderbuffer, int pname, long params) {
    get(gl, named(gl, renderbuffer), pname, params);
  }

  private static void get(Context gl, @Nullable Renderbuffer renderbuffer, int pname, long params) {
    if (renderbuffer == null) {
      return;
    }
    int value =
        switch (pname) {
          case GL_RENDERBUFFER_WIDTH -> renderbuffer.width;
          case GL_RENDERBUFFER_HEIGHT -> renderbuffer.height;
          case GL_RENDERBUFFER_INTERNAL_FORMAT -> renderbuffer.format.code;
          case GL_RENDERBUFFER_SAMPLES -> renderbuffer.samples;
          case GL_RENDERBUFFER_RED_SIZE -> bits(renderbuffer, Component.RED);
          case GL_RENDERBUFFER_GREEN_SIZE -> bits(renderbuffer, Component.GREEN);
          case GL_RENDERBUFFER_BLUE_SIZE -> bits(renderbuffer, Component.BLUE);
          case GL_RENDERBUFFER_ALPHA_SIZE -> bits(renderbuffer, Component.ALPHA);
          case GL_RENDERBUFFER_DEPTH_SIZE -> bits(renderbuffer, Component.DEPTH);
          case GL_RENDERBUFFER_STENCIL_SIZE -> bits(renderbuffer, Component.STENCIL);
          default -> -1;
        };
    if (value < 0) {
      gl.errors.invalidEnum("pname", pname);
    } else if (gl.errors.given("params", params)) {
      memPutInt(params, value);
    }
  }

  private static int bits(Renderbuffer renderbuffer, Component component) {
    return renderbuffer.isEmpty() ? 0 : renderbuffer.format.bits(component);
  }

  static boolean validTarget(Context gl, int target) {
    return target == GL_RENDERBUFFER || gl.errors.invalidEnum("the renderbuffer target", target);
  }

  private static @Nullable Renderbuffer bound(Context gl, int target) {
    Renderbuffer renderbuffer = gl.framebuffers.renderbuffer();
    return validTarget(gl, target)
            && (renderbuffer != null || gl.errors.invalidOperation("no renderbuffer is bound"))
        ? renderbuffer
        : null;
  }

  static @Nullable Renderbuffer named(Context gl, int name) {
    Renderbuffer renderbuffer = gl.shared.renderbuffers.get(name);
    if (renderbuffer == null) {
      gl.errors.invalidOperation("renderbuffer", name, "does not exist");
    }
    return renderbuffer;
  }
}
