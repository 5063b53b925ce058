package org.glazegl.tests.endurance;

import java.lang.reflect.Field;

/**
 * What Glaze holds on the device. GL has no query for it, so this alone reaches inside.
 *
 * @param objects buffers, images, samplers, programs and pipelines
 */
record DeviceUse(long bytes, int objects) {
  static DeviceUse now() throws ReflectiveOperationException {
    ClassLoader glaze =
        (ClassLoader)
            Class.forName("org.glazegl.dropin.boot.Boot").getMethod("loader").invoke(null);
    Object driver = glaze.loadClass("org.glazegl.frontend.Driver").getMethod("get").invoke(null);
    Object device = field(field(driver, "shared"), "device");
    return new DeviceUse(
        (Long) device.getClass().getMethod("memoryInUse").invoke(device),
        (Integer) device.getClass().getMethod("resourceCount").invoke(device));
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }
}
