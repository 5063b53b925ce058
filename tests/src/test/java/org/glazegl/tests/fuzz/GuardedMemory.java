package org.glazegl.tests.fuzz;

import static org.lwjgl.system.linux.MMAN.MAP_ANONYMOUS;
import static org.lwjgl.system.linux.MMAN.MAP_FIXED;
import static org.lwjgl.system.linux.MMAN.MAP_PRIVATE;
import static org.lwjgl.system.linux.MMAN.PROT_NONE;
import static org.lwjgl.system.linux.MMAN.PROT_READ;
import static org.lwjgl.system.linux.MMAN.PROT_WRITE;
import static org.lwjgl.system.linux.MMAN.mmap;
import static org.lwjgl.system.linux.MMAN.nmunmap;

/**
 * Memory that ends at a page which cannot be touched, so that reading one byte too many crashes.
 */
final class GuardedMemory implements AutoCloseable {
  static final int BYTES = 1 << 16;

  private final long start = map(0, 2L * BYTES, PROT_READ | PROT_WRITE, 0);

  GuardedMemory() {
    map(start + BYTES, BYTES, PROT_NONE, MAP_FIXED);
  }

  private static long map(long address, long bytes, int protection, int flags) {
    return mmap(null, address, bytes, protection, MAP_PRIVATE | MAP_ANONYMOUS | flags, -1, 0);
  }

  /** The address of the last bytes. */
  long last(int bytes) {
    return start + BYTES - bytes;
  }

  @Override
  public void close() {
    nmunmap(0, start, 2L * BYTES);
  }
}
