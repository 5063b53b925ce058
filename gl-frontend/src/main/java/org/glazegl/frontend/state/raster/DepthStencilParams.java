package org.glazegl.frontend.state.raster;

import static org.glazegl.frontend.state.core.Param.Kind.BOOLEAN;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.glazegl.frontend.state.core.Param.Kind.NORMALIZED;
import static org.glazegl.frontend.state.core.Param.capability;
import static org.glazegl.frontend.state.core.Param.row;
import static org.lwjgl.opengl.EXTStencilTwoSide.GL_ACTIVE_STENCIL_FACE_EXT;
import static org.lwjgl.opengl.EXTStencilTwoSide.GL_STENCIL_TEST_TWO_SIDE_EXT;
import static org.lwjgl.opengl.GL11.GL_ALWAYS;
import static org.lwjgl.opengl.GL11.GL_BACK;
import static org.lwjgl.opengl.GL11.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_DEPTH_CLEAR_VALUE;
import static org.lwjgl.opengl.GL11.GL_DEPTH_FUNC;
import static org.lwjgl.opengl.GL11.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11.GL_DEPTH_WRITEMASK;
import static org.lwjgl.opengl.GL11.GL_FRONT;
import static org.lwjgl.opengl.GL11.GL_KEEP;
import static org.lwjgl.opengl.GL11.GL_LESS;
import static org.lwjgl.opengl.GL11.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_STENCIL_CLEAR_VALUE;
import static org.lwjgl.opengl.GL11.GL_STENCIL_FAIL;
import static org.lwjgl.opengl.GL11.GL_STENCIL_FUNC;
import static org.lwjgl.opengl.GL11.GL_STENCIL_PASS_DEPTH_FAIL;
import static org.lwjgl.opengl.GL11.GL_STENCIL_PASS_DEPTH_PASS;
import static org.lwjgl.opengl.GL11.GL_STENCIL_REF;
import static org.lwjgl.opengl.GL11.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL11.GL_STENCIL_VALUE_MASK;
import static org.lwjgl.opengl.GL11.GL_STENCIL_WRITEMASK;
import static org.lwjgl.opengl.GL20.GL_STENCIL_BACK_FAIL;
import static org.lwjgl.opengl.GL20.GL_STENCIL_BACK_FUNC;
import static org.lwjgl.opengl.GL20.GL_STENCIL_BACK_PASS_DEPTH_FAIL;
import static org.lwjgl.opengl.GL20.GL_STENCIL_BACK_PASS_DEPTH_PASS;
import static org.lwjgl.opengl.GL20.GL_STENCIL_BACK_REF;
import static org.lwjgl.opengl.GL20.GL_STENCIL_BACK_VALUE_MASK;
import static org.lwjgl.opengl.GL20.GL_STENCIL_BACK_WRITEMASK;

import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;

/** The depth and stencil tests, with their masks and clear values. */
public final class DepthStencilParams {
  /** The stencil state of one kind of face. */
  public record Face(
      Param func,
      Param ref,
      Param valueMask,
      Param fail,
      Param depthFail,
      Param pass,
      Param writeMask) {}

  public static final Param DEPTH_TEST =
      capability(GL_DEPTH_TEST, GL_DEPTH_BUFFER_BIT).dirties(Dirty.DEPTH_STENCIL).initially(0);
  public static final Param DEPTH_FUNC =
      row(GL_DEPTH_FUNC, INT)
          .saved(GL_DEPTH_BUFFER_BIT)
          .dirties(Dirty.DEPTH_STENCIL)
          .initially(GL_LESS);
  public static final Param DEPTH_WRITEMASK =
      row(GL_DEPTH_WRITEMASK, BOOLEAN)
          .saved(GL_DEPTH_BUFFER_BIT)
          .dirties(Dirty.DEPTH_STENCIL)
          .initially(1);
  public static final Param DEPTH_CLEAR_VALUE =
      row(GL_DEPTH_CLEAR_VALUE, NORMALIZED).saved(GL_DEPTH_BUFFER_BIT).initially(1);

  public static final Param STENCIL_TEST =
      capability(GL_STENCIL_TEST, GL_STENCIL_BUFFER_BIT).dirties(Dirty.DEPTH_STENCIL).initially(0);
  public static final Param STENCIL_CLEAR_VALUE =
      row(GL_STENCIL_CLEAR_VALUE, INT).saved(GL_STENCIL_BUFFER_BIT).initially(0);
  public static final Face FRONT =
      new Face(
          stencil(GL_STENCIL_FUNC, GL_ALWAYS),
          stencil(GL_STENCIL_REF, 0),
          stencil(GL_STENCIL_VALUE_MASK, -1),
          stencil(GL_STENCIL_FAIL, GL_KEEP),
          stencil(GL_STENCIL_PASS_DEPTH_FAIL, GL_KEEP),
          stencil(GL_STENCIL_PASS_DEPTH_PASS, GL_KEEP),
          stencil(GL_STENCIL_WRITEMASK, -1));
  public static final Face BACK =
      new Face(
          stencil(GL_STENCIL_BACK_FUNC, GL_ALWAYS),
          stencil(GL_STENCIL_BACK_REF, 0),
          stencil(GL_STENCIL_BACK_VALUE_MASK, -1),
          stencil(GL_STENCIL_BACK_FAIL, GL_KEEP),
          stencil(GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_KEEP),
          stencil(GL_STENCIL_BACK_PASS_DEPTH_PASS, GL_KEEP),
          stencil(GL_STENCIL_BACK_WRITEMASK, -1));

  // EXT_stencil_two_side keeps a back face of its own, apart from GL 2.0's.
  public static final Param STENCIL_TEST_TWO_SIDE =
      capability(GL_STENCIL_TEST_TWO_SIDE_EXT, GL_STENCIL_BUFFER_BIT)
          .legacy()
          .dirties(Dirty.DEPTH_STENCIL)
          .initially(0);
  public static final Param ACTIVE_STENCIL_FACE =
      row(GL_ACTIVE_STENCIL_FACE_EXT, INT)
          .legacy()
          .saved(GL_STENCIL_BUFFER_BIT)
          .initially(GL_FRONT);
  public static final Face TWO_SIDE_BACK =
      new Face(
          stencil(Param.UNNAMED, GL_ALWAYS),
          stencil(Param.UNNAMED, 0),
          stencil(Param.UNNAMED, -1),
          stencil(Param.UNNAMED, GL_KEEP),
          stencil(Param.UNNAMED, GL_KEEP),
          stencil(Param.UNNAMED, GL_KEEP),
          stencil(Param.UNNAMED, -1));

  private DepthStencilParams() {}

  /** The state that back-facing polygons are tested with. */
  public static Face effectiveBack(Values values) {
    return values.on(STENCIL_TEST_TWO_SIDE) ? TWO_SIDE_BACK : BACK;
  }

  /**
   * The row that glGet means: with the back face active, the front face's names stand for its rows.
   */
  public static Param queried(Values values, Param row) {
    if (values.get(ACTIVE_STENCIL_FACE) != GL_BACK) {
      return row;
    }
    return switch (row.name()) {
      case GL_STENCIL_FUNC -> TWO_SIDE_BACK.func();
      case GL_STENCIL_REF -> TWO_SIDE_BACK.ref();
      case GL_STENCIL_VALUE_MASK -> TWO_SIDE_BACK.valueMask();
      case GL_STENCIL_WRITEMASK -> TWO_SIDE_BACK.writeMask();
      case GL_STENCIL_FAIL -> TWO_SIDE_BACK.fail();
      case GL_STENCIL_PASS_DEPTH_FAIL -> TWO_SIDE_BACK.depthFail();
      case GL_STENCIL_PASS_DEPTH_PASS -> TWO_SIDE_BACK.pass();
      default -> row;
    };
  }

  private static Param stencil(int name, int initial) {
    return row(name, INT)
        .saved(GL_STENCIL_BUFFER_BIT)
        .dirties(Dirty.DEPTH_STENCIL)
        .initially(initial);
  }
}
