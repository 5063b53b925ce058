package org.glazegl.frontend.api.query;

import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.lwjgl.opengl.GL30.GL_QUERY_BY_REGION_NO_WAIT;
import static org.lwjgl.opengl.GL30.GL_QUERY_WAIT;
import static org.lwjgl.opengl.GL45.GL_QUERY_BY_REGION_NO_WAIT_INVERTED;
import static org.lwjgl.opengl.GL45.GL_QUERY_WAIT_INVERTED;

import org.glazegl.codegen.Command;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.query.QueryObject;

/**
 * Conditional rendering. Every mode waits for the query's result, as the modes that need not are
 * free to.
 */
final class ConditionalRenderCommands {
  private ConditionalRenderCommands() {}

  @Command(since = GL_3_0, alias = "NV")
  static void glBeginConditionalRender(Context gl, int id, int mode) {
    QueryObject query = gl.queries.names.get(id);
    boolean inverted =
        mode >= GL_QUERY_WAIT_INVERTED
            && mode <= GL_QUERY_BY_REGION_NO_WAIT_INVERTED
            && gl.has(Extension.ARB_conditional_render_inverted);
    if (gl.queries.condition != null) {
      gl.errors.invalidOperation("conditional rendering is already in progress");
    } else if (query == null) {
      gl.errors.invalidValue("id", id, "is not a query object");
    } else if (!inverted && (mode < GL_QUERY_WAIT || mode > GL_QUERY_BY_REGION_NO_WAIT)) {
      gl.errors.invalidEnum("mode", mode);
    } else if (!query.target.countsSamples() || query.active) {
      gl.errors.invalidOperation(
          "id", id, query.active ? "is still active" : "is not an occlusion query");
    } else {
      gl.stream.queries.beginCondition(query.measurement, inverted);
      gl.queries.condition = query;
    }
  }

  @Command(since = GL_3_0, alias = "NV")
  static void glEndConditionalRender(Context gl) {
    if (gl.queries.condition == null) {
      gl.errors.invalidOperation("conditional rendering is not in progress");
      return;
    }
    gl.stream.queries.endCondition();
    gl.queries.condition = null;
  }
}
