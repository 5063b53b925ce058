package org.glazegl.frontend.draw.device;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.core.Version;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.Feature;
import org.glazegl.vk.device.Limits;
import org.jspecify.annotations.Nullable;

/** The GL version and extensions that a device earns. */
public final class Support {
  /** The highest version, as 10 * major + minor. */
  public final int version;

  private final Set<Extension> extensions = EnumSet.noneOf(Extension.class);
  private final Set<String> obstacles = new LinkedHashSet<>();

  public Support(Capabilities device, Set<String> disabled) {
    int highest = Version.GL_4_3;
    for (Extension extension : Extension.values()) {
      boolean usable = !disabled.contains(extension.glName());
      for (Feature feature : extension.needs) {
        if (!device.has(feature)) {
          usable = false;
          if (extension.coreSince != 0) {
            obstacles.add(
                "GL " + Version.text(extension.coreSince) + " needs " + feature.requirement());
          }
        }
      }
      String shortage = shortage(extension, device.limits);
      if (shortage != null) {
        usable = false;
        obstacles.add("GL " + Version.text(extension.coreSince) + " needs " + shortage);
      }
      if (usable) {
        extensions.add(extension);
      } else if (extension.coreSince != 0) {
        highest = Math.min(highest, before(extension.coreSince));
      }
    }
    if (!device.has(Feature.GEOMETRY_SHADER)) {
      obstacles.add("GL 3.2 needs " + Feature.GEOMETRY_SHADER.requirement());
      highest = Math.min(highest, Version.GL_3_1);
    }
    if (Math.min(device.limits.maxColorAttachments, device.limits.maxFragmentOutputAttachments)
        < Capacity.DRAW_BUFFERS) {
      obstacles.add("GL 3.0 needs 8 colour attachments");
      highest = Math.min(highest, Version.GL_2_1);
    }
    version = highest;
  }

  /** What a device lacks for the numbers of resources that Glaze promises with an extension. */
  private static @Nullable String shortage(Extension extension, Limits limits) {
    return switch (extension) {
      case ARB_shader_atomic_counters, ARB_shader_storage_buffer_object ->
          limits.maxPerStageDescriptorStorageBuffers < 16
                  || limits.maxDescriptorSetStorageBuffers < 80
              ? "16 storage buffers for each of five stages"
              : null;
      case ARB_shader_image_load_store ->
          limits.maxPerStageDescriptorStorageImages < 8 || limits.maxDescriptorSetStorageImages < 48
              ? "8 storage images for each stage, and 48 in all"
              : null;
      default -> null;
    };
  }

  private static int before(int version) {
    return switch (version) {
      case Version.GL_2_0 -> Version.GL_1_5;
      case Version.GL_3_0 -> Version.GL_2_1;
      case Version.GL_4_0 -> Version.GL_3_3;
      default -> version - 1;
    };
  }

  /** What keeps the device from 4.3, one clause each. */
  public List<String> obstacles() {
    return List.copyOf(obstacles);
  }

  /** The extensions of a profile. */
  public Set<Extension> extensions(boolean core) {
    Set<Extension> chosen = EnumSet.noneOf(Extension.class);
    for (Extension extension : extensions) {
      if (!core || !extension.legacy) {
        chosen.add(extension);
      }
    }
    return chosen;
  }
}
