package org.glazegl.vk.device;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.vulkan.KHRPortabilitySubset.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR;
import static org.lwjgl.vulkan.VK10.VK_TRUE;

import java.util.Set;
import org.glazegl.vk.call.InstanceCalls;
import org.lwjgl.system.MemoryStack;

/**
 * A {@code VkPhysicalDeviceFeatures2} and the structures chained to it. They all have one shape, a
 * header and then booleans, so {@link Feature} can be a table.
 */
final class FeatureChain {
  private static final int NEXT = 8;
  private static final int HEADER_SIZE = 16;
  private static final int LARGEST_STRUCTURE = 256;

  private final long[] structures = new long[FeatureGroup.values().length];

  /** Chains a cleared structure for each of the groups that has one. */
  FeatureChain(MemoryStack stack, Set<FeatureGroup> groups) {
    long previous = NULL;
    for (FeatureGroup group : FeatureGroup.values()) {
      if (group.structureType != 0 && (group == FeatureGroup.CORE || groups.contains(group))) {
        long structure = stack.ncalloc(Long.BYTES, 1, LARGEST_STRUCTURE);
        memPutInt(structure, group.structureType);
        if (previous != NULL) {
          memPutAddress(previous + NEXT, structure);
        }
        structures[group.ordinal()] = structure;
        previous = structure;
      }
    }
  }

  /**
   * Adds all that a device of the portability subset can do: what is not asked for is forbidden.
   */
  void addPortabilitySubset(MemoryStack stack, InstanceCalls calls, long physicalDevice) {
    long subset = stack.ncalloc(Long.BYTES, 1, LARGEST_STRUCTURE);
    memPutInt(subset, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR);
    long query = new FeatureChain(stack, Set.of()).address();
    memPutAddress(query + NEXT, subset);
    calls.getFeatures2(physicalDevice, query);
    memPutAddress(subset + NEXT, memGetAddress(address() + NEXT));
    memPutAddress(address() + NEXT, subset);
  }

  long address() {
    return structures[FeatureGroup.CORE.ordinal()];
  }

  /** Whether a feature of one of the chained groups is set. */
  boolean get(Feature feature) {
    return feature.group.structureType == 0 || memGetInt(addressOf(feature)) != 0;
  }

  void set(Feature feature) {
    if (feature.group.structureType != 0) {
      memPutInt(addressOf(feature), VK_TRUE);
    }
  }

  private long addressOf(Feature feature) {
    return structures[feature.group.ordinal()] + HEADER_SIZE + (long) Integer.BYTES * feature.index;
  }
}
