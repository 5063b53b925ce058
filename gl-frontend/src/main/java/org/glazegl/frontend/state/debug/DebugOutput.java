package org.glazegl.frontend.state.debug;

import static org.lwjgl.opengl.GL43.*;
import static org.lwjgl.system.MemoryUtil.memPutByte;
import static org.lwjgl.system.MemoryUtil.nmemAllocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;

import java.util.ArrayDeque;
import java.util.Deque;
import org.glazegl.frontend.state.core.Errors;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.JNI;

/** One context's debug output. Every message is delivered during the call that causes it. */
public final class DebugOutput implements Errors.Listener {
  public static final int MAX_MESSAGE_LENGTH = 4096;
  public static final int MAX_LOGGED_MESSAGES = 64;
  public static final int MAX_GROUP_DEPTH = 64;
  public static final int MAX_LABEL_LENGTH = 256;

  private static final Param ENABLED =
      Param.row(GL_DEBUG_OUTPUT, Param.Kind.CAPABILITY).initially(0);

  static {
    Param.row(GL_DEBUG_OUTPUT_SYNCHRONOUS, Param.Kind.CAPABILITY).initially(0);
    Param.row(GL_MAX_DEBUG_MESSAGE_LENGTH, Param.Kind.INT).initially(MAX_MESSAGE_LENGTH);
    Param.row(GL_MAX_DEBUG_LOGGED_MESSAGES, Param.Kind.INT).initially(MAX_LOGGED_MESSAGES);
    Param.row(GL_MAX_DEBUG_GROUP_STACK_DEPTH, Param.Kind.INT).initially(MAX_GROUP_DEPTH);
    Param.row(GL_MAX_LABEL_LENGTH, Param.Kind.INT).initially(MAX_LABEL_LENGTH);
  }

  /** A group's opening message, and the filter to go back to when it ends. */
  private record Group(DebugMessage opening, DebugFilter outerFilter) {}

  /** The program's {@code GLDEBUGPROC}, or 0. */
  public long callback;

  public long userParameter;

  private final Values values;
  private final Deque<DebugMessage> log = new ArrayDeque<>();
  private final Deque<Group> groups = new ArrayDeque<>();
  private DebugFilter filter = new DebugFilter();
  private boolean inCallback;

  public DebugOutput(Values values, boolean debugContext) {
    this.values = values;
    values.set(ENABLED, debugContext);
  }

  public DebugFilter filter() {
    return filter;
  }

  /** Counts the default group too. */
  public int groupDepth() {
    return groups.size() + 1;
  }

  public void pushGroup(int source, int id, String text) {
    DebugMessage opening =
        new DebugMessage(
            source, GL_DEBUG_TYPE_PUSH_GROUP, id, GL_DEBUG_SEVERITY_NOTIFICATION, text);
    groups.push(new Group(opening, filter));
    filter = filter.copy();
    send(opening);
  }

  public void popGroup() {
    Group group = groups.pop();
    DebugMessage opening = group.opening;
    filter = group.outerFilter;
    send(
        new DebugMessage(
            opening.source(),
            GL_DEBUG_TYPE_POP_GROUP,
            opening.id(),
            opening.severity(),
            opening.text()));
  }

  public int loggedCount() {
    return log.size();
  }

  public @Nullable DebugMessage oldest() {
    return log.peekFirst();
  }

  public void dropOldest() {
    log.removeFirst();
  }

  /** Whether a message could go anywhere just now. */
  @Override
  public boolean listening() {
    return values.on(ENABLED) && (callback != 0 ? !inCallback : log.size() < MAX_LOGGED_MESSAGES);
  }

  @Override
  public void error(int code, int command, String sentence) {
    send(
        new DebugMessage(
            GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, code, GL_DEBUG_SEVERITY_HIGH, sentence));
  }

  public void send(DebugMessage message) {
    if (!listening() || !filter.admits(message)) {
      return;
    }
    if (callback == 0) {
      log.addLast(message);
      return;
    }
    int length = message.text().length();
    long text = nmemAllocChecked(length + 1L);
    for (int i = 0; i <= length; i++) {
      memPutByte(text + i, i < length ? (byte) message.text().charAt(i) : 0);
    }
    // A callback that makes a wrong GL call would otherwise recurse without end.
    inCallback = true;
    try {
      JNI.callPPV(
          message.source(),
          message.type(),
          message.id(),
          message.severity(),
          length,
          text,
          userParameter,
          callback);
    } finally {
      inCallback = false;
      nmemFree(text);
    }
  }
}
