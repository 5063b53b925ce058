package org.glazegl.vk.resource;

/** Where a buffer lives. A buffer of any kind can be put to any use. */
public enum BufferKind {
  /** Fastest for the device. It is mapped only where memory is unified, and is then coherent. */
  DEVICE,
  /** Always mapped and coherent. The host should only write it: reading may be very slow. */
  UPLOAD,
  /** Always mapped, and fast for the host to read. It may need flushing and invalidating. */
  READBACK
}
