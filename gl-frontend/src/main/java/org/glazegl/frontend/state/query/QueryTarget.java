package org.glazegl.frontend.state.query;

import static org.lwjgl.opengl.GL15.GL_SAMPLES_PASSED;
import static org.lwjgl.opengl.GL30.GL_PRIMITIVES_GENERATED;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN;
import static org.lwjgl.opengl.GL33.GL_ANY_SAMPLES_PASSED;
import static org.lwjgl.opengl.GL33.GL_TIMESTAMP;
import static org.lwjgl.opengl.GL33.GL_TIME_ELAPSED;
import static org.lwjgl.opengl.GL43.GL_ANY_SAMPLES_PASSED_CONSERVATIVE;

import java.util.List;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.vk.command.QueryKind;
import org.jspecify.annotations.Nullable;

/** What a query object measures. */
public enum QueryTarget {
  SAMPLES_PASSED(GL_SAMPLES_PASSED, QueryKind.SAMPLES, Extension.ARB_occlusion_query),
  ANY_SAMPLES_PASSED(GL_ANY_SAMPLES_PASSED, QueryKind.ANY_SAMPLES, Extension.ARB_occlusion_query2),
  ANY_SAMPLES_PASSED_CONSERVATIVE(
      GL_ANY_SAMPLES_PASSED_CONSERVATIVE, QueryKind.ANY_SAMPLES, Extension.ARB_ES3_compatibility),
  PRIMITIVES_GENERATED(
      GL_PRIMITIVES_GENERATED, QueryKind.PRIMITIVES_GENERATED, Extension.EXT_transform_feedback),
  PRIMITIVES_WRITTEN(
      GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
      QueryKind.PRIMITIVES_CAPTURED,
      Extension.EXT_transform_feedback),
  TIME_ELAPSED(GL_TIME_ELAPSED, QueryKind.ELAPSED, Extension.EXT_timer_query),
  /** Taken at an instant, and so never active. */
  TIMESTAMP(GL_TIMESTAMP, QueryKind.TIMESTAMP, Extension.ARB_timer_query);

  static final List<QueryTarget> ALL = List.of(values());

  public final int code;
  public final QueryKind kind;
  public final Extension extension;

  QueryTarget(int code, QueryKind kind, Extension extension) {
    this.code = code;
    this.kind = kind;
    this.extension = extension;
  }

  public static @Nullable QueryTarget of(int code) {
    for (int i = 0; i < ALL.size(); i++) {
      if (ALL.get(i).code == code) {
        return ALL.get(i);
      }
    }
    return null;
  }

  /** Whether it is one of the occlusion targets, of which only one can be active. */
  public boolean countsSamples() {
    return kind == QueryKind.SAMPLES || kind == QueryKind.ANY_SAMPLES;
  }

  /** Whether it has a binding for each vertex stream. */
  public boolean isIndexed() {
    return this == PRIMITIVES_GENERATED || this == PRIMITIVES_WRITTEN;
  }
}
