package org.glazegl.vk.command;

import org.glazegl.vk.type.Comparison;
import org.glazegl.vk.type.StencilOp;

/** The depth and stencil tests. Both start disabled, and pass when their aspect is not attached. */
public final class DepthStencilState {
  private final DynamicState dynamic;

  DepthStencilState(DynamicState dynamic) {
    this.dynamic = dynamic;
  }

  /** Depth is written only while the test is enabled. */
  public void setDepth(boolean test, boolean write, Comparison comparison) {
    dynamic.set(DynamicState.DEPTH_TEST, test);
    if (test) {
      dynamic.set(DynamicState.DEPTH_WRITE, write);
      dynamic.set(DynamicState.DEPTH_COMPARE, comparison.ordinal());
    }
  }

  public void setStencilTest(boolean test) {
    dynamic.set(DynamicState.STENCIL_TEST, test);
  }

  /** Sets the test of one face. Only the low eight bits of the numbers count. */
  public void setStencil(
      boolean back,
      Comparison comparison,
      int reference,
      int compareMask,
      int writeMask,
      StencilOp fail,
      StencilOp depthFail,
      StencilOp pass) {
    int face = back ? 1 : 0;
    dynamic.set(
        DynamicState.STENCIL_OPS + face,
        fail.ordinal()
            | pass.ordinal() << 3
            | depthFail.ordinal() << 6
            | comparison.ordinal() << 9);
    dynamic.set(DynamicState.STENCIL_MASKS + face, (compareMask & 0xFF) | (writeMask & 0xFF) << 8);
    dynamic.set(DynamicState.STENCIL_REFERENCE + face, reference & 0xFF);
  }
}
