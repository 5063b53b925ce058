package org.glazegl.frontend.state.query;

import org.glazegl.frontend.state.core.GlObject;
import org.glazegl.vk.command.Query;

/** A GL query. Its first use fixes its target. */
public final class QueryObject extends GlObject {
  public final QueryTarget target;
  public final Query measurement = new Query();
  public boolean active;

  /** The vertex stream that it was last begun on. */
  public int index;

  public QueryObject(int name, QueryTarget target) {
    super(name);
    this.target = target;
  }

  @Override
  protected void destroy() {}
}
