package org.glazegl.frontend.api.state;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_ERROR_STRING_ARB;
import static org.lwjgl.opengl.GL11.GL_EXTENSIONS;
import static org.lwjgl.opengl.GL20.GL_SHADING_LANGUAGE_VERSION;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;

/** The strings that describe the implementation. */
final class StringCommands {
  private StringCommands() {}

  @Command(since = GL_1_0)
  static long glGetString(Context gl, int name) {
    if (name == GL_PROGRAM_ERROR_STRING_ARB && !gl.profile.core()) {
      return gl.assembly.errorString();
    }
    long text = name == GL_EXTENSIONS && gl.profile.core() ? 0 : gl.identity.string(name);
    if (text == 0) {
      gl.errors.invalidEnum("name", name);
    }
    return text;
  }

  @Command(since = GL_3_0)
  static long glGetStringi(Context gl, int name, int index) {
    if (name != GL_EXTENSIONS && name != GL_SHADING_LANGUAGE_VERSION) {
      gl.errors.invalidEnum("name", name);
      return 0;
    }
    if (index < 0
        || index
            >= (name == GL_EXTENSIONS
                ? gl.identity.extensionCount()
                : gl.identity.languageCount())) {
      gl.errors.invalidValue("index", index, "is past the end of the list");
      return 0;
    }
    return name == GL_EXTENSIONS ? gl.identity.extension(index) : gl.identity.language(index);
  }
}
