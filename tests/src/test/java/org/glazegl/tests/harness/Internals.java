package org.glazegl.tests.harness;

import java.lang.reflect.Field;

/** Reaches inside Glaze, for the measurements that GL has no query for. */
public final class Internals {
  private Internals() {}

  /** The backend's device. */
  public static Object device() throws ReflectiveOperationException {
    ClassLoader glaze =
        (ClassLoader)
            Class.forName("org.glazegl.dropin.boot.Boot").getMethod("loader").invoke(null);
    Object driver = glaze.loadClass("org.glazegl.frontend.Driver").getMethod("get").invoke(null);
    return get(get(driver, "shared"), "device");
  }

  /** Sends commands, named as the backend's table names them, to another C function. */
  public static void redirectCommands(long function, String... names)
      throws ReflectiveOperationException {
    Object table = get(get(device(), "gpu"), "commands");
    for (String name : names) {
      field(table, name).setLong(table, function);
    }
  }

  private static Object get(Object owner, String name) throws ReflectiveOperationException {
    return field(owner, name).get(owner);
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
