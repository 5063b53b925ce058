package org.glazegl.frontend.state.program;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.glazegl.shader.link.LinkedStage;
import org.glazegl.shader.reflect.SubroutineUniform;
import org.lwjgl.system.MemoryUtil;

/** One stage of an executable, with the current values of its uniforms. */
public final class StageInstance {
  private static final int SUBROUTINE_STRIDE = 16;

  public final LinkedStage linked;
  public final Executable executable;

  /** The {@link LinkedStage#userBlockSize()} bytes that start the stage's default block. */
  public final long address;

  /** Changes whenever those bytes do. */
  public int revision;

  /** Owns the memory, which so lasts for as long as any context still draws with the stage. */
  private final ByteBuffer block;

  StageInstance(Executable executable, LinkedStage linked) {
    this.executable = executable;
    this.linked = linked;
    block = ByteBuffer.allocateDirect(linked.userBlockSize()).order(ByteOrder.nativeOrder());
    block.put(0, linked.initialBlock());
    address = MemoryUtil.memAddress(block);
  }

  /** One more than the highest location of a subroutine uniform. */
  public int subroutineLocations() {
    int count = 0;
    for (int i = 0; i < linked.subroutineUniforms().size(); i++) {
      SubroutineUniform uniform = linked.subroutineUniforms().get(i);
      count = Math.max(count, uniform.location() + uniform.size());
    }
    return count;
  }

  /** The subroutine that one element of a subroutine uniform selects. */
  public int subroutine(SubroutineUniform uniform, int element) {
    return block.getInt(uniform.offset() + element * SUBROUTINE_STRIDE);
  }

  public void selectSubroutine(SubroutineUniform uniform, int element, int index) {
    block.putInt(uniform.offset() + element * SUBROUTINE_STRIDE, index);
    revision++;
  }

  /** Returns whether there were any subroutine uniforms to reset. */
  boolean resetSubroutines() {
    List<SubroutineUniform> uniforms = linked.subroutineUniforms();
    for (int i = 0; i < uniforms.size(); i++) {
      for (int element = 0; element < uniforms.get(i).size(); element++) {
        selectSubroutine(uniforms.get(i), element, uniforms.get(i).compatible()[0]);
      }
    }
    return !uniforms.isEmpty();
  }
}
