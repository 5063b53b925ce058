package org.glazegl.shader.arb;

import org.glazegl.shader.Stage;

/** What an assembly program uses up, and how much of it a program of each stage may use. */
public enum AssemblyResource {
  INSTRUCTIONS("instructions", 16384, 16384),
  ALU_INSTRUCTIONS("arithmetic instructions", 16384, 16384),
  TEXTURE_INSTRUCTIONS("texture instructions", 0, 16384),
  TEXTURE_INDIRECTIONS("texture indirections", 1, 16384),
  TEMPORARIES("temporaries", 256, 256),
  PARAMETERS("parameters", 1024, 1024),
  ATTRIBUTES("attributes", 16, 12),
  ADDRESS_REGISTERS("address registers", 1, 0);

  /** The length of {@code program.env} in each stage. */
  public static final int ENV_PARAMETERS = 256;

  /** The length of {@code program.local}. */
  public static final int LOCAL_PARAMETERS = 1024;

  /** The length of {@code state.matrix.program}. */
  public static final int PROGRAM_MATRICES = 8;

  final String description;
  private final int vertexLimit;
  private final int fragmentLimit;

  AssemblyResource(String description, int vertexLimit, int fragmentLimit) {
    this.description = description;
    this.vertexLimit = vertexLimit;
    this.fragmentLimit = fragmentLimit;
  }

  public int limit(Stage stage) {
    return stage == Stage.VERTEX ? vertexLimit : fragmentLimit;
  }
}
