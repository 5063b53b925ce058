package org.glazegl.vk.device;

/** Names for {@link DeviceOptions#disabled} that make one device behave as another kind. */
public final class Pose {
  /** Leaves a bare Vulkan 1.3 device, which has no extension but the swapchain. */
  public static final String EXTENSIONS = "extensions";

  /**
   * Leaves a discrete card: device memory that the host cannot see, read-back memory that is not
   * coherent, 256-byte alignments, no 24-bit depth, no three-channel images, and none of the
   * choices that suit a CPU.
   */
  public static final String UNIFIED_MEMORY = "unified-memory";

  private Pose() {}
}
