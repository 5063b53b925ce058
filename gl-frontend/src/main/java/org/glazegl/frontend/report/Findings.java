package org.glazegl.frontend.report;

import java.util.List;

/**
 * What a report says, whatever its format.
 *
 * @param version the latest GL version that a command came from, as 10 * major + minor
 * @param omitted how many distinct errors and lenient shaders did not fit
 */
record Findings(
    String program,
    String device,
    boolean coreProfile,
    long frames,
    int version,
    List<Call> calls,
    List<Removed> removed,
    List<ExtensionUse> extensions,
    List<Failure> errors,
    List<LenientShader> lenientShaders,
    List<Slowness> slow,
    int omitted) {
  /** A command, with the GL version or else the extension that brought it. */
  record Call(String command, long count, String origin, boolean removedFromCore) {}

  /** A feature that the core profile lacks, and the program's commands that belong to it. */
  record Removed(String feature, String replacement, long count, List<String> commands) {}

  record ExtensionUse(String name, String evidence) {}

  /** The caller is empty for a native program. */
  record Failure(String message, String caller, long count) {}

  record LenientShader(String shader, String infoLog) {}

  record Slowness(String what, String advice) {}
}
