package org.glazegl.frontend.state.debug;

import static org.lwjgl.opengl.GL11.GL_DONT_CARE;
import static org.lwjgl.opengl.GL43.GL_DEBUG_SEVERITY_LOW;

import java.util.ArrayList;
import java.util.List;

/**
 * Which messages are enabled: the glDebugMessageControl calls so far, of which the last to match
 * decides.
 */
public final class DebugFilter {
  /** In place of an id, which is any unsigned 32-bit number. */
  public static final long ANY_ID = -1;

  private record Rule(int source, int type, long id, int severity, boolean enabled) {
    boolean covers(int otherSource, int otherType, long otherId, int otherSeverity) {
      return (source == GL_DONT_CARE || source == otherSource)
          && (type == GL_DONT_CARE || type == otherType)
          && (id == ANY_ID || id == otherId)
          && (severity == GL_DONT_CARE || severity == otherSeverity);
    }
  }

  private final List<Rule> rules = new ArrayList<>();

  DebugFilter copy() {
    DebugFilter copy = new DebugFilter();
    copy.rules.addAll(rules);
    return copy;
  }

  /**
   * Drops the rules that the new one hides, so that a call in every frame does not grow the list.
   */
  public void control(int source, int type, long id, int severity, boolean enabled) {
    Rule added = new Rule(source, type, id, severity, enabled);
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule old = rules.get(i);
      if (added.covers(old.source, old.type, old.id, old.severity)) {
        rules.remove(i);
      }
    }
    rules.add(added);
  }

  boolean admits(DebugMessage message) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      if (rule.covers(
          message.source(),
          message.type(),
          Integer.toUnsignedLong(message.id()),
          message.severity())) {
        return rule.enabled;
      }
    }
    return message.severity() != GL_DEBUG_SEVERITY_LOW;
  }
}
