package org.glazegl.frontend.draw.program;

import java.nio.ByteBuffer;
import org.glazegl.vk.command.Bindings;
import org.lwjgl.system.MemoryUtil;

/** The bytes of a uniform block on the host, and where the ring last had them. */
final class BlockCopy {
  private static final int NOWHERE = -1;

  final long address;

  /** The revision of the user's uniforms that the bytes are of. */
  int revision;

  /** Owns the memory, so that a block can be compared with one whose variant is gone. */
  private final ByteBuffer bytes;

  private int offset = NOWHERE;
  private int generation;

  BlockCopy(int size) {
    bytes = ByteBuffer.allocateDirect(size);
    address = MemoryUtil.memAddress(bytes);
  }

  boolean wasUploaded() {
    return offset != NOWHERE;
  }

  boolean sameBytes(BlockCopy other) {
    return bytes.equals(other.bytes);
  }

  /** Takes the place in the ring of a copy that has the same bytes. */
  void share(BlockCopy other) {
    offset = other.offset;
    generation = other.generation;
  }

  /** False if the ring may have lost the bytes. */
  boolean bindAgain(Bindings bindings, BlockLayout block) {
    boolean kept = generation == bindings.ring.generation();
    if (kept) {
      bindings.bindUniforms(block.set, block.binding, offset, block.size);
    }
    return kept;
  }

  void upload(Bindings bindings, BlockLayout block) {
    // Should there be no memory, the old place must not be taken for these bytes.
    offset = NOWHERE;
    Blocks.copy(address, bindings.uniforms(block.set, block.binding, block.size), block.size);
    offset = bindings.ring.offset() - block.size;
    generation = bindings.ring.generation();
  }
}
