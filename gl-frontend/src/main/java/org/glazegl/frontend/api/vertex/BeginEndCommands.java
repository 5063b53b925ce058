package org.glazegl.frontend.api.vertex;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.lwjgl.opengl.GL11.GL_POLYGON;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Reads;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Gate;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.vertex.ImmediateVertices;
import org.glazegl.frontend.state.vertex.Slot;

/** Primitives given vertex by vertex. */
public final class BeginEndCommands {
  private BeginEndCommands() {}

  @Command(since = GL_1_0, legacy = true, vertexData = true)
  public static void glBegin(Context gl, int mode) {
    ImmediateVertices vertices = gl.immediate;
    if (vertices.inside()) {
      gl.errors.invalidOperation("it is already between glBegin and glEnd");
    } else if (DrawCommands.validMode(gl, mode) && (!vertices.draws() || gl.setup.admits(mode))) {
      vertices.begin(mode);
      gl.gate |= Gate.BEGIN_END;
    }
  }

  @Command(since = GL_1_0, legacy = true, vertexData = true)
  public static void glEnd(Context gl) {
    ImmediateVertices vertices = gl.immediate;
    int mode = vertices.mode();
    if (!vertices.inside()) {
      gl.errors.invalidOperation("there is no glBegin to end");
      return;
    }
    gl.gate &= ~Gate.BEGIN_END;
    if (!vertices.end()) {
      return;
    }
    // To a shader the materials are uniforms, which only change once the primitive has ended.
    boolean holdsMaterials =
        (vertices.store.mask & Slot.MATERIALS) != 0 && gl.setup.stages.hasUserVertex();
    if (holdsMaterials) {
      vertices.exchangeMaterials();
    }
    gl.builder.draw(mode, vertices.store);
    if (holdsMaterials) {
      vertices.exchangeMaterials();
    }
  }

  @Command(extension = "NV_primitive_restart", legacy = true, vertexData = true)
  static void glPrimitiveRestartNV(Context gl) {
    int mode = gl.immediate.mode();
    glEnd(gl);
    if (mode != ImmediateVertices.OUTSIDE) {
      glBegin(gl, mode);
    }
  }

  @Command(
      since = GL_1_0,
      name = "glRect{s,i,f,d}",
      legacy = true,
      vertexData = true,
      components = 4)
  static void rectangle(Context gl, float x1, float y1, float x2, float y2) {
    boolean wasInside = gl.immediate.inside();
    glBegin(gl, GL_POLYGON);
    if (!wasInside && gl.immediate.inside()) {
      gl.immediate.vertex(x1, y1, 0, 1);
      gl.immediate.vertex(x2, y1, 0, 1);
      gl.immediate.vertex(x2, y2, 0, 1);
      gl.immediate.vertex(x1, y2, 0, 1);
      glEnd(gl);
    }
  }

  @Command(since = GL_1_0, name = "glRect{s,i,f,d}v", legacy = true, vertexData = true)
  static void corners(
      Context gl,
      @Suffix Scalar type,
      @Reads("2 * type.bytes") long v1,
      @Reads("2 * type.bytes") long v2) {
    if (v1 == 0 || v2 == 0) {
      gl.errors.nullPointer("a corner");
      return;
    }
    rectangle(
        gl,
        (float) type.read(v1, 0),
        (float) type.read(v1, 1),
        (float) type.read(v2, 0),
        (float) type.read(v2, 1));
  }
}
