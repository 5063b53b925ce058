package org.glazegl.frontend.api.program;

import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.program.Executable;
import org.glazegl.frontend.state.program.Program;

/** What transform feedback forbids of programs while it is active. */
final class FeedbackGuard {
  private FeedbackGuard() {}

  /** Whether other stages may be taken into use; raises the error if not. */
  static boolean allowsProgramChange(Context gl) {
    return !gl.feedback.isCapturing()
        || gl.errors.invalidOperation("transform feedback is active and not paused");
  }

  /** Whether a program may be linked again; raises the error if not. */
  static boolean allowsRelink(Context gl, Program program) {
    Executable installed = program.installed();
    return installed == null
        || !gl.feedback.uses(installed)
        || gl.errors.invalidOperation("transform feedback is using the program");
  }
}
