package org.glazegl.vk.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Picks one of the machine's devices. */
public final class DeviceChoice {
  private DeviceChoice() {}

  /**
   * The most powerful kind of usable device among those that match; the loader's order breaks ties.
   *
   * @param wanted an index, a part of a name in any case, or empty to match every device
   */
  public static Capabilities choose(List<Capabilities> devices, String wanted)
      throws NoDeviceException {
    if (devices.isEmpty()) {
      throw new NoDeviceException(
          "Vulkan is installed, but it has no device. " + Instance.advice());
    }
    Capabilities best = null;
    Capabilities unusable = null;
    for (Capabilities device : matching(devices, wanted.strip())) {
      if (device.obstacle() != null) {
        unusable = device;
      } else if (best == null || device.kind.compareTo(best.kind) < 0) {
        best = device;
      }
    }
    if (best != null) {
      return best;
    } else if (unusable != null) {
      throw new NoDeviceException(
          unusable.name + " cannot be used: " + unusable.obstacle() + ". " + Instance.advice());
    }
    StringBuilder message =
        new StringBuilder("No Vulkan device matches \"" + wanted + "\". There are:");
    for (int i = 0; i < devices.size(); i++) {
      message.append(i == 0 ? " " : ", ").append(i).append(" = ").append(devices.get(i).name);
    }
    throw new NoDeviceException(message.append('.').toString());
  }

  private static List<Capabilities> matching(List<Capabilities> devices, String wanted) {
    List<Capabilities> matches = new ArrayList<>();
    // Nearly every name contains a digit, so a lone digit is only ever an index.
    boolean isIndex = wanted.length() == 1 && Character.isDigit(wanted.charAt(0));
    for (int i = 0; i < devices.size(); i++) {
      String name = devices.get(i).name.toLowerCase(Locale.ROOT);
      if (isIndex
          ? wanted.equals(Integer.toString(i))
          : name.contains(wanted.toLowerCase(Locale.ROOT))) {
        matches.add(devices.get(i));
      }
    }
    return matches;
  }
}
