package org.glazegl.frontend.api.debug;

import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.opengl.GL43.*;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.frontend.state.debug.DebugOutput;
import org.glazegl.frontend.state.list.DisplayList;
import org.glazegl.frontend.state.program.Program;
import org.glazegl.frontend.state.program.Shader;
import org.glazegl.frontend.state.query.SyncObject;
import org.jspecify.annotations.Nullable;

/** The labels that a program gives its objects. */
final class LabelCommands {
  private LabelCommands() {}

  @Command(since = GL_4_3, alias = "KHR")
  static void glObjectLabel(Context gl, int identifier, int name, int length, long label) {
    set(gl, named(gl, identifier, name), length, label);
  }

  @Command(since = GL_4_3, alias = "KHR")
  static void glObjectPtrLabel(Context gl, long ptr, int length, long label) {
    set(gl, sync(gl, ptr), length, label);
  }

  @Command(since = GL_4_3, alias = "KHR")
  static void glGetObjectLabel(
      Context gl, int identifier, int name, int bufSize, long length, long label) {
    get(gl, named(gl, identifier, name), bufSize, length, label);
  }

  @Command(since = GL_4_3, alias = "KHR")
  static void glGetObjectPtrLabel(Context gl, long ptr, int bufSize, long length, long label) {
    get(gl, sync(gl, ptr), bufSize, length, label);
  }

  private static void set(Context gl, @Nullable GlObject object, int length, long label) {
    if (object != null) {
      String text =
          label == 0 ? "" : MessageCommands.text(gl, length, label, DebugOutput.MAX_LABEL_LENGTH);
      if (text != null) {
        object.label = text;
      }
    }
  }

  private static void get(
      Context gl, @Nullable GlObject object, int bufSize, long length, long label) {
    if (object == null) {
      return;
    }
    if (bufSize < 0) {
      gl.errors.negative("bufSize", bufSize);
    } else if (label != 0 && bufSize > 0) {
      Names.writeString(object.label, bufSize, length, label);
    } else if (length != 0) {
      // With nowhere to write, the caller is asking how much room the label needs.
      memPutInt(length, object.label.length());
    }
  }

  private static @Nullable GlObject named(Context gl, int identifier, int name) {
    GlObject object;
    switch (identifier) {
      case GL_BUFFER -> object = gl.shared.buffers.get(name);
      case GL_SHADER ->
          object = gl.shared.shaderObjects.get(name) instanceof Shader shader ? shader : null;
      case GL_PROGRAM ->
          object = gl.shared.shaderObjects.get(name) instanceof Program program ? program : null;
      case GL_VERTEX_ARRAY -> object = gl.arrays.names.get(name);
      case GL_QUERY -> object = gl.queries.names.get(name);
      case GL_PROGRAM_PIPELINE -> object = gl.programs.pipelines.get(name);
      case GL_TRANSFORM_FEEDBACK -> object = gl.feedback.names.get(name);
      case GL_SAMPLER -> object = gl.shared.samplers.get(name);
      case GL_TEXTURE -> object = gl.shared.textures.get(name);
      case GL_RENDERBUFFER -> object = gl.shared.renderbuffers.get(name);
      case GL_FRAMEBUFFER -> object = gl.framebuffers.names.get(name);
      default -> {
        if (identifier != GL_DISPLAY_LIST || gl.profile.core()) {
          gl.errors.invalidEnum("identifier", identifier);
          return null;
        }
        object = gl.shared.lists.get(name);
        if (object == null && gl.shared.lists.inUse(name)) {
          object = gl.shared.lists.put(DisplayList.empty(name));
        }
      }
    }
    if (object == null) {
      gl.errors.invalidValue("name", name, "is not an object of that kind");
    }
    return object;
  }

  private static @Nullable GlObject sync(Context gl, long ptr) {
    SyncObject sync = SyncObject.find(gl.shared.syncs, ptr);
    if (sync == null) {
      gl.errors.invalidValue("ptr is not a sync object");
    }
    return sync;
  }
}
