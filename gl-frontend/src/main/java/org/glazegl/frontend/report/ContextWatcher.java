package org.glazegl.frontend.report;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import org.glazegl.frontend.context.CallObserver;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Errors;
import org.glazegl.frontend.state.vertex.ImmediateVertices;
import org.glazegl.vk.command.Counters;

/** Tallies one context's calls, and charges each with what the backend did until the next. */
final class ContextWatcher implements CallObserver, Errors.Listener {
  private static final int NO_COMMAND = -1;
  private static final List<String> NOT_THE_PROGRAM =
      List.of(
          "org.glazegl.frontend.",
          "org.glazegl.dropin.",
          "org.lwjgl.opengl.",
          "org.lwjgl.system.",
          "java.",
          "jdk.");

  private final Context gl;
  private final Usage usage;
  private final Counters counters;
  private final ImmediateVertices programsVertices;
  private int running = NO_COMMAND;
  private long waits;
  private long passes;
  private long draws;

  ContextWatcher(Context gl, Usage usage) {
    this.gl = gl;
    this.usage = usage;
    programsVertices = gl.immediate;
    counters = gl.stream.counters;
  }

  @Override
  public void calling() {
    // What a display list replays or bakes was counted as the program compiled it.
    if (gl.lists.depth == 0 && gl.immediate == programsVertices) {
      settle();
      running = gl.errors.command;
      usage.called(running);
    }
  }

  @Override
  public void swapping() {
    settle();
    running = NO_COMMAND;
    usage.frameEnded();
  }

  @Override
  public void built(String kind, int name, String source, String infoLog, boolean leniencyUsed) {
    usage.built(kind + " " + name, source, infoLog, leniencyUsed);
  }

  @Override
  public boolean listening() {
    return true;
  }

  @Override
  public void error(int code, int command, String sentence) {
    usage.failed(command, sentence, caller());
  }

  private void settle() {
    if (counters.waits != waits || counters.passes != passes || counters.draws != draws) {
      usage.cost(running, counters.waits - waits, counters.passes - passes, counters.draws - draws);
      waits = counters.waits;
      passes = counters.passes;
      draws = counters.draws;
    }
  }

  /** The program's line of Java; empty for a native program. */
  private static String caller() {
    return StackWalker.getInstance()
        .walk(frames -> frames.filter(ContextWatcher::isTheProgram).findFirst())
        .map(
            frame ->
                frame.getClassName()
                    + "."
                    + frame.getMethodName()
                    + "("
                    + frame.getFileName()
                    + ":"
                    + frame.getLineNumber()
                    + ")")
        .orElse("");
  }

  private static boolean isTheProgram(StackFrame frame) {
    return !frame.isNativeMethod()
        && NOT_THE_PROGRAM.stream().noneMatch(frame.getClassName()::startsWith);
  }
}
