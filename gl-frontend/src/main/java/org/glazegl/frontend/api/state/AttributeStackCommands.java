package org.glazegl.frontend.api.state;

import static org.glazegl.frontend.state.core.Version.GL_1_0;
import static org.glazegl.frontend.state.core.Version.GL_1_1;
import static org.lwjgl.opengl.GL11.GL_ALL_ATTRIB_BITS;
import static org.lwjgl.opengl.GL11.GL_STACK_OVERFLOW;
import static org.lwjgl.opengl.GL11.GL_STACK_UNDERFLOW;
import static org.lwjgl.opengl.GL13.GL_MULTISAMPLE_BIT;

import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.api.vertex.ArraySnapshot;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.AttributeStack;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Snapshot;
import org.glazegl.frontend.state.framebuffer.BufferChoiceSnapshot;
import org.glazegl.frontend.state.texture.TextureSnapshot;

/**
 * The attribute stacks. Table rows save themselves; a topic with other state adds a snapshot here.
 */
final class AttributeStackCommands {
  private AttributeStackCommands() {}

  private static Snapshot[] serverSnapshots(Context gl) {
    return new Snapshot[] {
      new CurrentSnapshot(gl), // The list is one topic to a line.
      new BufferChoiceSnapshot(gl.framebuffers),
      new TextureSnapshot(gl.textures, gl.shared.textures),
    };
  }

  private static Snapshot[] clientSnapshots(Context gl) {
    return new Snapshot[] {new ArraySnapshot(gl)};
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPushAttrib(Context gl, int mask) {
    if (hasRoom(gl, gl.attributeStack)) {
      if (gl.attributeStack.needsEntry()) {
        gl.attributeStack.addEntry(serverSnapshots(gl));
      }
      gl.fixed.materials.settle();
      // GL 1.0's GL_ALL_ATTRIB_BITS was 0xFFFFF, and old binaries still pass that.
      gl.attributeStack.push(
          Integer.toUnsignedLong(mask == 0xFFFFF ? GL_ALL_ATTRIB_BITS | GL_MULTISAMPLE_BIT : mask));
    }
  }

  @Command(since = GL_1_0, legacy = true)
  static void glPopAttrib(Context gl) {
    gl.fixed.materials.settle();
    pop(gl, gl.attributeStack);
  }

  @Command(since = GL_1_1, legacy = true, list = Listing.IMMEDIATE)
  static void glPushClientAttrib(Context gl, int mask) {
    if (hasRoom(gl, gl.clientAttributeStack)) {
      if (gl.clientAttributeStack.needsEntry()) {
        gl.clientAttributeStack.addEntry(clientSnapshots(gl));
      }
      gl.clientAttributeStack.push((long) mask << 32);
    }
  }

  @Command(since = GL_1_1, legacy = true, list = Listing.IMMEDIATE)
  static void glPopClientAttrib(Context gl) {
    pop(gl, gl.clientAttributeStack);
  }

  private static boolean hasRoom(Context gl, AttributeStack stack) {
    return stack.depth() < Capacity.ATTRIBUTE_STACK_DEPTH
        || gl.errors.raise(GL_STACK_OVERFLOW, "the attribute stack is full");
  }

  private static void pop(Context gl, AttributeStack stack) {
    if (stack.depth() == 0) {
      gl.errors.raise(GL_STACK_UNDERFLOW, "the attribute stack is empty");
    } else {
      stack.pop();
    }
  }
}
