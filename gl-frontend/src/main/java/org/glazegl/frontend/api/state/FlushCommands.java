package org.glazegl.frontend.api.state;

import static org.glazegl.frontend.state.core.Version.GL_1_0;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.context.Context;

/** glFlush and glFinish. */
final class FlushCommands {
  private FlushCommands() {}

  @Command(since = GL_1_0, list = Listing.IMMEDIATE, synchronous = true)
  static void glFlush(Context gl) {
    gl.flush();
  }

  @Command(since = GL_1_0, list = Listing.IMMEDIATE, synchronous = true)
  static void glFinish(Context gl) {
    gl.flush();
    gl.stream.finish();
  }
}
