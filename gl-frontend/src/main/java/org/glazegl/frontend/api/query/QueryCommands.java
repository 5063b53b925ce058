package org.glazegl.frontend.api.query;

import static org.glazegl.frontend.state.core.Version.GL_1_5;
import static org.glazegl.frontend.state.core.Version.GL_3_3;
import static org.glazegl.frontend.state.core.Version.GL_4_0;
import static org.lwjgl.opengl.GL15.GL_CURRENT_QUERY;
import static org.lwjgl.opengl.GL15.GL_QUERY_COUNTER_BITS;
import static org.lwjgl.opengl.GL15.GL_QUERY_RESULT;
import static org.lwjgl.opengl.GL15.GL_QUERY_RESULT_AVAILABLE;
import static org.lwjgl.opengl.GL33.GL_TIMESTAMP;
import static org.lwjgl.opengl.GL45.GL_QUERY_TARGET;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Suffix;
import org.glazegl.frontend.api.core.Names;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.query.QueryObject;
import org.glazegl.frontend.state.query.QueryTarget;
import org.glazegl.vk.command.QueryKind;
import org.jspecify.annotations.Nullable;

/** Creating, running and reading query objects. */
final class QueryCommands {
  private QueryCommands() {}

  @Command(since = GL_1_5, alias = "ARB")
  static void glGenQueries(Context gl, int n, long ids) {
    Names.generate(gl, gl.queries.names, n, ids);
  }

  @Command(extension = "ARB_direct_state_access")
  static void glCreateQueries(Context gl, int target, int n, long ids) {
    QueryTarget known = target(gl, target, 0, true);
    if (known != null && Names.generate(gl, gl.queries.names, n, ids)) {
      for (int i = 0; i < n; i++) {
        gl.queries.names.put(new QueryObject(Names.at(ids, i), known));
      }
    }
  }

  /** Deleting an active query ends it: nothing could read its result, and programs rely on that. */
  @Command(since = GL_1_5, alias = "ARB")
  static void glDeleteQueries(Context gl, int n, long ids) {
    if (Names.validArray(gl, n, ids)) {
      for (int i = 0; i < n; i++) {
        QueryObject query = gl.queries.names.get(Names.at(ids, i));
        if (query != null && query.active) {
          end(gl, query);
        }
        gl.queries.names.delete(Names.at(ids, i));
      }
    }
  }

  @Command(since = GL_1_5, alias = "ARB")
  static boolean glIsQuery(Context gl, int id) {
    return gl.queries.names.get(id) != null;
  }

  @Command(since = GL_1_5, alias = "ARB")
  static void glBeginQuery(Context gl, int target, int id) {
    glBeginQueryIndexed(gl, target, 0, id);
  }

  @Command(since = GL_4_0)
  static void glBeginQueryIndexed(Context gl, int target, int index, int id) {
    QueryTarget known = target(gl, target, index, false);
    if (known == null) {
      return;
    }
    if (gl.queries.occupant(known, index) != null) {
      gl.errors.invalidOperation("a query is already active for the target");
      return;
    }
    QueryObject query = startable(gl, known, id);
    if (query == null) {
      return;
    }

    gl.stream.queries.begin(query.measurement, known.kind, index);
    query.active = true;
    query.index = index;
    gl.queries.setOccupant(known, index, query);
  }

  @Command(since = GL_1_5, alias = "ARB")
  static void glEndQuery(Context gl, int target) {
    glEndQueryIndexed(gl, target, 0);
  }

  @Command(since = GL_4_0)
  static void glEndQueryIndexed(Context gl, int target, int index) {
    QueryTarget known = target(gl, target, index, false);
    if (known == null) {
      return;
    }
    QueryObject query = gl.queries.occupant(known, index);
    if (query == null || query.target != known) {
      gl.errors.invalidOperation("no query is active for the target");
      return;
    }
    end(gl, query);
  }

  private static void end(Context gl, QueryObject query) {
    gl.stream.queries.end(query.measurement);
    query.active = false;
    gl.queries.setOccupant(query.target, query.index, null);
  }

  @Command(since = GL_3_3)
  static void glQueryCounter(Context gl, int id, int target) {
    if (target != GL_TIMESTAMP) {
      gl.errors.invalidEnum("target", target);
      return;
    }
    QueryObject query = startable(gl, QueryTarget.TIMESTAMP, id);
    if (query != null) {
      gl.stream.queries.timestamp(query.measurement);
    }
  }

  /** The query with a name, made if need be, when it can start a new measurement of the target. */
  private static @Nullable QueryObject startable(Context gl, QueryTarget target, int id) {
    QueryObject query = gl.queries.names.get(id);
    if (id == 0 || (gl.profile.core() && !gl.queries.names.inUse(id))) {
      gl.errors.invalidOperation("id", id, "is not a name from glGenQueries");
    } else if (query == null) {
      return gl.queries.names.put(new QueryObject(id, target));
    } else if (query.target != target) {
      gl.errors.invalidOperation("id", id, "is a query of another target");
    } else if (query.active || query == gl.queries.condition) {
      gl.errors.invalidOperation("id", id, "is active, or is the condition of rendering");
    } else {
      return query;
    }
    return null;
  }

  @Command(since = GL_1_5, alias = "ARB")
  static void glGetQueryiv(Context gl, int target, int pname, long params) {
    glGetQueryIndexediv(gl, target, 0, pname, params);
  }

  @Command(since = GL_4_0)
  static void glGetQueryIndexediv(Context gl, int target, int index, int pname, long params) {
    QueryTarget known = target(gl, target, index, true);
    if (known == null) {
      return;
    } else if (params == 0) {
      gl.errors.nullPointer("params");
    } else if (pname == GL_QUERY_COUNTER_BITS) {
      memPutInt(params, counterBits(gl, known));
    } else if (pname == GL_CURRENT_QUERY) {
      QueryObject query = gl.queries.occupant(known, index);
      memPutInt(params, query != null && query.target == known ? query.name : 0);
    } else {
      gl.errors.invalidEnum("pname", pname);
    }
  }

  private static int counterBits(Context gl, QueryTarget target) {
    return switch (target.kind) {
      case ANY_SAMPLES -> 1;
      case ELAPSED, TIMESTAMP -> gl.device.capabilities().limits.timestampValidBits;
      default -> Long.SIZE;
    };
  }

  @Command(since = GL_3_3, name = "glGetQueryObject{i64,ui64}v", alias = "EXT")
  static void getWideObject(Context gl, int id, int pname, @Suffix Scalar type, long params) {
    getObject(gl, id, pname, type, params);
  }

  @Command(since = GL_1_5, name = "glGetQueryObject{i,ui}v", alias = "ARB")
  static void getObject(Context gl, int id, int pname, @Suffix Scalar type, long params) {
    QueryObject query = gl.queries.names.get(id);
    if (query == null || query.active) {
      gl.errors.invalidOperation(
          "id", id, query == null ? "is not a query object" : "is still active");
    } else if (params == 0) {
      gl.errors.nullPointer("params");
    } else if (pname == GL_QUERY_RESULT) {
      long result = gl.stream.queries.result(query.measurement);
      type.writeInt(
          params, 0, query.target.kind == QueryKind.ANY_SAMPLES ? Long.signum(result) : result);
    } else if (pname == GL_QUERY_RESULT_AVAILABLE) {
      type.writeInt(params, 0, gl.stream.queries.isReady(query.measurement) ? 1 : 0);
    } else if (pname == GL_QUERY_TARGET && gl.has(Extension.ARB_direct_state_access)) {
      type.writeInt(params, 0, query.target.code);
    } else {
      gl.errors.invalidEnum("pname", pname);
    }
  }

  /** A target that the context has, with an index that it has; raises the error if not. */
  private static @Nullable QueryTarget target(
      Context gl, int target, int index, boolean orTimestamp) {
    QueryTarget known = QueryTarget.of(target);
    if (known == null
        || !gl.has(known.extension)
        || (known == QueryTarget.TIMESTAMP && !orTimestamp)) {
      gl.errors.invalidEnum("target", target);
      return null;
    } else if (index < 0
        || index >= (known.isIndexed() ? gl.values.get(LimitParams.MAX_VERTEX_STREAMS) : 1)) {
      gl.errors.invalidValue("index", index, "is out of range for the target");
      return null;
    }
    return known;
  }
}
