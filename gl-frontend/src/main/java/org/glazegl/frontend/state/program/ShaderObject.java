package org.glazegl.frontend.state.program;

import java.util.concurrent.atomic.AtomicInteger;
import org.glazegl.frontend.state.core.GlObject;
import org.jspecify.annotations.Nullable;

/**
 * A shader or a program. Unlike other objects it keeps its name when it is deleted, for as long as
 * it is attached or in use.
 */
public abstract class ShaderObject extends GlObject {
  public String infoLog = "";

  private final ShaderObjects table;

  /** Its attachments and uses, and one more until it is deleted. */
  private final AtomicInteger holds = new AtomicInteger(1);

  private boolean deleted;

  ShaderObject(ShaderObjects table) {
    super(table.names.reserve());
    this.table = table;
  }

  public final boolean isDeleted() {
    return deleted;
  }

  public final void delete() {
    if (!deleted) {
      deleted = true;
      letGo();
    }
  }

  final void hold() {
    holds.incrementAndGet();
  }

  final void letGo() {
    if (holds.decrementAndGet() == 0) {
      table.names.delete(name);
    }
  }

  /** Moves a hold: {@code current = ShaderObject.exchange(current, next)}. */
  static @Nullable Program exchange(@Nullable Program previous, @Nullable Program next) {
    if (next != null) {
      next.hold();
    }
    if (previous != null) {
      previous.letGo();
    }
    return next;
  }
}
