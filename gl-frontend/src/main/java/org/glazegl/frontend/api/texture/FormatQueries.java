package org.glazegl.frontend.api.texture;

import static org.glazegl.frontend.state.core.Version.GL_4_2;
import static org.glazegl.frontend.state.core.Version.GL_4_3;
import static org.lwjgl.opengl.GL13.GL_SAMPLES;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.format.InternalFormat;
import org.glazegl.frontend.state.texture.TextureTarget;

/** glGetInternalformat: what the device can do with a format in one kind of resource. */
final class FormatQueries {
  private FormatQueries() {}

  @Command(since = GL_4_2)
  static void glGetInternalformativ(
      Context gl, int target, int internalformat, int pname, int count, long params) {
    query(gl, target, internalformat, pname, count, Scalar.INT, params);
  }

  @Command(since = GL_4_3)
  static void glGetInternalformati64v(
      Context gl, int target, int internalformat, int pname, int count, long params) {
    query(gl, target, internalformat, pname, count, Scalar.INT64, params);
  }

  private static void query(
      Context gl, int code, int internalformat, int pname, int count, Scalar type, long params) {
    TextureTarget target =
        code == GL_RENDERBUFFER ? TextureTarget.TEXTURE_2D : TextureTarget.of(code);
    if (target == null) {
      gl.errors.invalidEnum("target", code);
      return;
    }
    InternalFormat format = InternalFormat.of(internalformat, gl.profile.core());
    FormatReport report =
        new FormatReport(
            gl, target, code == GL_RENDERBUFFER, format == null ? InternalFormat.RGBA8 : format);
    long value = report.answer(pname);
    if (value == FormatReport.UNKNOWN) {
      gl.errors.invalidEnum("pname", pname);
    } else if (count < 0) {
      gl.errors.negative("count", count);
    } else if (count > 0 && gl.errors.given("params", params)) {
      boolean supported = format != null && report.isSupported();
      if (pname != GL_SAMPLES) {
        // Zero is also GL_NONE and GL_FALSE.
        type.writeInt(params, 0, supported ? value : 0);
        return;
      }
      int counts = supported ? (int) value : 0;
      for (int i = 0; i < count && counts != 0; i++, counts ^= Integer.highestOneBit(counts)) {
        type.writeInt(params, i, Integer.highestOneBit(counts));
      }
    }
  }
}
