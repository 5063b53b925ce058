package org.glazegl.frontend.api.program;

import static org.glazegl.frontend.state.core.Version.GL_4_3;

import java.util.Objects;
import org.glazegl.codegen.ByValue;
import org.glazegl.codegen.Command;
import org.glazegl.codegen.Listing;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Gate;
import org.glazegl.frontend.state.buffer.BufferObject;
import org.glazegl.frontend.state.buffer.BufferTarget;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.Stage;
import org.glazegl.shader.language.Limit;
import org.jspecify.annotations.Nullable;

/** Launching the compute stage. */
final class ComputeCommands {
  private static final int INDIRECT_COMMAND_SIZE = 3 * Integer.BYTES;

  private ComputeCommands() {}

  @Command(since = GL_4_3, synchronous = true)
  static void glDispatchCompute(Context gl, int groupsX, int groupsY, int groupsZ) {
    StageInstance compute = usableStage(gl);
    if (compute != null
        && validCount(gl, groupsX, Limit.MAX_COMPUTE_WORK_GROUP_COUNT_X)
        && validCount(gl, groupsY, Limit.MAX_COMPUTE_WORK_GROUP_COUNT_Y)
        && validCount(gl, groupsZ, Limit.MAX_COMPUTE_WORK_GROUP_COUNT_Z)
        && groupsX != 0
        && groupsY != 0
        && groupsZ != 0
        && gl.setup.prepareDispatch(compute)) {
      gl.stream.dispatch(groupsX, groupsY, groupsZ);
    }
  }

  @Command(since = GL_4_3, synchronous = true, list = Listing.IMMEDIATE)
  static void glDispatchComputeIndirect(Context gl, @ByValue long offset) {
    if ((gl.gate & Gate.COMPILING) != 0) {
      gl.errors.invalidOperation("a display list cannot hold an indirect dispatch");
      return;
    }
    StageInstance compute = usableStage(gl);
    if (compute == null) {
      return;
    }
    BufferObject buffer = gl.buffers.bound(BufferTarget.DISPATCH_INDIRECT);
    if (offset < 0 || offset % Integer.BYTES != 0) {
      gl.errors.invalidValue("indirect", (double) offset, "is negative or not a multiple of 4");
    } else if (buffer == null) {
      gl.errors.invalidOperation("no buffer is bound to GL_DISPATCH_INDIRECT_BUFFER");
    } else if (buffer.isLockedByMapping()) {
      gl.errors.invalidOperation("the indirect buffer is mapped");
    } else if (!buffer.contains(offset, INDIRECT_COMMAND_SIZE)) {
      gl.errors.invalidOperation("the command lies past the end of the indirect buffer");
    } else if (gl.setup.prepareDispatch(compute)) {
      gl.stream.dispatchIndirect(Objects.requireNonNull(buffer.storage), offset);
    }
  }

  private static @Nullable StageInstance usableStage(Context gl) {
    StageInstance compute = gl.programs.stage(Stage.COMPUTE);
    String fault = compute == null ? "no compute shader is in use" : gl.programs.whyUnusable(true);
    if (fault != null) {
      gl.errors.invalidOperation(fault);
      return null;
    }
    return compute;
  }

  private static boolean validCount(Context gl, int groups, Limit limit) {
    return Integer.compareUnsigned(groups, gl.compileOptions.limits().get(limit)) <= 0
        || gl.errors.invalidValue(
            "the number of groups", groups, "is above GL_MAX_COMPUTE_WORK_GROUP_COUNT");
  }
}
