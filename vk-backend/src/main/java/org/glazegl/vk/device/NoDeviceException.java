package org.glazegl.vk.device;

/** There is no usable Vulkan device. The message says what is missing and how to get it. */
public final class NoDeviceException extends Exception {
  private static final long serialVersionUID = 1;

  NoDeviceException(String message) {
    super(message);
  }

  NoDeviceException(String message, Throwable cause) {
    super(message, cause);
  }
}
