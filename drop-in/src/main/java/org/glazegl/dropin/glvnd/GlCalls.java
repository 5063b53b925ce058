package org.glazegl.dropin.glvnd;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.glazegl.frontend.command.CommandInfo;
import org.glazegl.frontend.command.CommandTable;

/**
 * Calls GL commands by name, for the few window-system functions that are defined in terms of them.
 */
final class GlCalls {
  private static final Map<String, Method> ENTRY_POINTS = new ConcurrentHashMap<>();

  private GlCalls() {}

  static void call(String name, Object... arguments) {
    try {
      if (!ENTRY_POINTS.containsKey(name)) {
        CommandInfo command = Objects.requireNonNull(CommandTable.named(name), name);
        for (Method method : Class.forName(command.className()).getMethods()) {
          ENTRY_POINTS.put(method.getName(), method);
        }
      }
      Objects.requireNonNull(ENTRY_POINTS.get(name), name).invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
