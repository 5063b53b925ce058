package org.glazegl.vk.device;

/**
 * Neither device nor system memory could hold an object. The call that threw had no effect, and the
 * device and its streams remain usable.
 */
public final class OutOfDeviceMemoryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OutOfDeviceMemoryException(String message) {
    super(message);
  }
}
