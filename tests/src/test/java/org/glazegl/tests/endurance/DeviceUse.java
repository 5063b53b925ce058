package org.glazegl.tests.endurance;

import org.glazegl.tests.harness.Internals;

/**
 * What Glaze holds on the device.
 *
 * @param objects buffers, images, samplers, programs and pipelines
 */
record DeviceUse(long bytes, int objects) {
  static DeviceUse now() throws ReflectiveOperationException {
    Object device = Internals.device();
    return new DeviceUse(
        (Long) device.getClass().getMethod("memoryInUse").invoke(device),
        (Integer) device.getClass().getMethod("resourceCount").invoke(device));
  }
}
