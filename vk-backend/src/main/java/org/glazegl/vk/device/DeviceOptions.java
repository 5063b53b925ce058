package org.glazegl.vk.device;

import java.util.Set;

/**
 * How to choose and open a device.
 *
 * @param device an index into the listing or a part of a device's name; empty for the best one
 * @param disabled what to do without, in order to test fallbacks: Vulkan extensions, features and
 *     formats by their names ({@code VK_FORMAT_...} for a format), and the names of {@link Pose}
 * @param validation whether to run under the validation layer, with synchronization validation
 */
public record DeviceOptions(String device, Set<String> disabled, boolean validation) {
  /** The best device, with everything that it offers. */
  public static DeviceOptions defaults() {
    return new DeviceOptions("", Set.of(), false);
  }
}
