package org.glazegl.frontend.state.assembly;

import static org.lwjgl.opengl.ARBFragmentProgram.GL_FRAGMENT_PROGRAM_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_ERROR_POSITION_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_VERTEX_PROGRAM_ARB;

import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Param;

/** The switches of assembly programs, and where the last one that was loaded had its error. */
public final class AssemblyParams {
  static final Param VERTEX_PROGRAM =
      Param.capability(GL_VERTEX_PROGRAM_ARB, 0).legacy().dirties(Dirty.PROGRAM).initially(0);
  static final Param FRAGMENT_PROGRAM =
      Param.capability(GL_FRAGMENT_PROGRAM_ARB, 0).legacy().dirties(Dirty.PROGRAM).initially(0);
  static final Param ERROR_POSITION =
      Param.row(GL_PROGRAM_ERROR_POSITION_ARB, Param.Kind.INT).legacy().initially(-1);

  private AssemblyParams() {}
}
