package org.glazegl.tests.program;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Programs.compile;
import static org.glazegl.tests.harness.Programs.link;
import static org.glazegl.tests.harness.Programs.program;
import static org.glazegl.tests.harness.Programs.useProgram;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.fullQuadFromBuffer;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lwjgl.opengl.ARBTextureGather.GL_MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB;
import static org.lwjgl.opengl.GL11.GL_FALSE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL20.GL_DELETE_STATUS;
import static org.lwjgl.opengl.GL20.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL20.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL20.GL_MAX_FRAGMENT_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL20.GL_VALIDATE_STATUS;
import static org.lwjgl.opengl.GL20.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL20.glCompileShader;
import static org.lwjgl.opengl.GL20.glCreateProgram;
import static org.lwjgl.opengl.GL20.glDeleteProgram;
import static org.lwjgl.opengl.GL20.glDeleteShader;
import static org.lwjgl.opengl.GL20.glGetProgrami;
import static org.lwjgl.opengl.GL20.glGetShaderi;
import static org.lwjgl.opengl.GL20.glGetUniformLocation;
import static org.lwjgl.opengl.GL20.glGetUniformfv;
import static org.lwjgl.opengl.GL20.glGetUniformi;
import static org.lwjgl.opengl.GL20.glIsProgram;
import static org.lwjgl.opengl.GL20.glIsShader;
import static org.lwjgl.opengl.GL20.glLinkProgram;
import static org.lwjgl.opengl.GL20.glShaderSource;
import static org.lwjgl.opengl.GL20.glUniform1f;
import static org.lwjgl.opengl.GL20.glUniform1i;
import static org.lwjgl.opengl.GL20.glUniform2f;
import static org.lwjgl.opengl.GL20.glUniform2fv;
import static org.lwjgl.opengl.GL20.glUniform2i;
import static org.lwjgl.opengl.GL20.glUniform3f;
import static org.lwjgl.opengl.GL20.glUniform4f;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL20.glValidateProgram;
import static org.lwjgl.opengl.GL21.glUniformMatrix2x3fv;
import static org.lwjgl.opengl.GL40.glGetSubroutineIndex;
import static org.lwjgl.opengl.GL40.glUniformSubroutinesui;
import static org.lwjgl.opengl.GL41.GL_FRAGMENT_SHADER_BIT;
import static org.lwjgl.opengl.GL41.GL_PROGRAM_BINARY_LENGTH;
import static org.lwjgl.opengl.GL41.GL_PROGRAM_BINARY_RETRIEVABLE_HINT;
import static org.lwjgl.opengl.GL41.GL_VERTEX_SHADER_BIT;
import static org.lwjgl.opengl.GL41.glBindProgramPipeline;
import static org.lwjgl.opengl.GL41.glCreateShaderProgramv;
import static org.lwjgl.opengl.GL41.glGenProgramPipelines;
import static org.lwjgl.opengl.GL41.glGetProgramBinary;
import static org.lwjgl.opengl.GL41.glProgramBinary;
import static org.lwjgl.opengl.GL41.glProgramParameteri;
import static org.lwjgl.opengl.GL41.glProgramUniform1f;
import static org.lwjgl.opengl.GL41.glUseProgramStages;
import static org.lwjgl.opengl.GL43.GL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43.GL_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL43.GL_BUFFER_VARIABLE;
import static org.lwjgl.opengl.GL43.GL_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL43.GL_OFFSET;
import static org.lwjgl.opengl.GL43.GL_REFERENCED_BY_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL43.GL_TOP_LEVEL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43.GL_TOP_LEVEL_ARRAY_STRIDE;
import static org.lwjgl.opengl.GL43.GL_TYPE;
import static org.lwjgl.opengl.GL43.glGetProgramResourceIndex;
import static org.lwjgl.opengl.GL43.glGetProgramResourceiv;

import java.nio.ByteBuffer;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

@GlContext(version = 43)
class ProgramObjectTest {
  private static final String COLORED = "uniform vec4 color; void main() { gl_FragColor = color; }";

  @Test
  void deletedObjectsKeepTheirNamesUntilNothingUsesThem() {
    int shader = compile(GL_FRAGMENT_SHADER, COLORED);
    int program = program(shader);
    glUseProgram(program);
    glDeleteShader(shader);
    glDeleteProgram(program);
    assertEquals(GL_TRUE, glGetShaderi(shader, GL_DELETE_STATUS));
    glUniform4f(glGetUniformLocation(program, "color"), 0, 1, 0, 1);
    fullQuad();
    assertViewport(0, 1, 0, 1);
    glUseProgram(0);
    assertFalse(glIsProgram(program));
    assertFalse(glIsShader(shader));
  }

  @Test
  void aProgramInUseOutlivesAFailedLinkAndTakesUpAGoodOne() {
    int shader = compile(GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(1, 0, 0, 1); }");
    int program = program(shader);
    glUseProgram(program);
    glShaderSource(shader, "void f(); void main() { f(); }");
    glCompileShader(shader);
    glLinkProgram(program);
    assertEquals(GL_FALSE, glGetProgrami(program, GL_LINK_STATUS));
    fullQuad();
    assertViewport(1, 0, 0, 1);
    glShaderSource(shader, "void main() { gl_FragColor = vec4(0, 0, 1, 1); }");
    glCompileShader(shader);
    link(program);
    fullQuad();
    assertViewport(0, 0, 1, 1);
  }

  @Test
  void uniformsStartAtTheirInitialisersAndReachEveryStage() {
    String uniforms =
        "#version 120\nuniform mat2x3 m[2]; uniform float f[3] = float[](0.25, 0.5, 1.0); uniform bool on; varying float v;\n";
    int program =
        useProgram(
            uniforms + "void main() { gl_Position = gl_Vertex; v = m[1][0].z * f[2]; }",
            uniforms + "void main() { gl_FragColor = vec4(v, m[1][1].x, f[0], on); }");
    glUniformMatrix2x3fv(
        glGetUniformLocation(program, "m[1]"),
        true,
        new float[] {0, 0.75f, 0, 0, 0.5f, 0, 9, 9, 9, 9, 9, 9});
    glUniform1f(glGetUniformLocation(program, "on"), -3);
    fullQuad();
    assertViewport(0.5, 0.75, 0.25, 1);
    assertEquals(1, glGetUniformi(program, glGetUniformLocation(program, "on")));
  }

  @Test
  void aWrongUniformCallChangesNothing() {
    int program =
        useProgram(
            null,
            "uniform vec2 v; uniform sampler2D s; void main() { gl_FragColor = texture2D(s, v); }");
    int v = glGetUniformLocation(program, "v");
    int s = glGetUniformLocation(program, "s");
    glUniform2f(v, 3, 4);
    glUniform2f(-1, 5, 5);
    assertError(GL_INVALID_OPERATION, () -> glUniform3f(v, 5, 5, 5));
    assertError(GL_INVALID_OPERATION, () -> glUniform2i(v, 5, 5));
    assertError(GL_INVALID_OPERATION, () -> glUniform2fv(v, new float[4]));
    assertError(GL_INVALID_OPERATION, () -> glUniform1f(s, 1));
    assertError(GL_INVALID_VALUE, () -> glUniform1i(s, 100_000));
    float[] value = new float[2];
    glGetUniformfv(program, v, value);
    assertArrayEquals(new float[] {3, 4}, value);
    assertEquals(0, glGetUniformi(program, s));
  }

  @Test
  void samplersOfTwoTypesCannotShareAUnit() {
    int program =
        useProgram(
            null,
            "uniform sampler2D a; uniform sampler3D b; void main() { gl_FragColor = texture2D(a, vec2(0)) + texture3D(b, vec3(0)); }");
    glValidateProgram(program);
    assertEquals(GL_FALSE, glGetProgrami(program, GL_VALIDATE_STATUS));
    glUniform1i(glGetUniformLocation(program, "b"), 1);
    glValidateProgram(program);
    assertEquals(GL_TRUE, glGetProgrami(program, GL_VALIDATE_STATUS));
  }

  @Test
  void aBinaryLoadsAsTheSameProgramUnlessItIsDamaged() {
    int original = program(compile(GL_FRAGMENT_SHADER, COLORED));
    ByteBuffer binary =
        BufferUtils.createByteBuffer(glGetProgrami(original, GL_PROGRAM_BINARY_LENGTH));
    int[] format = new int[1];
    glGetProgramBinary(original, null, format, binary);
    int loaded = glCreateProgram();
    glProgramBinary(loaded, format[0], binary);
    glUseProgram(loaded);
    glUniform4f(glGetUniformLocation(loaded, "color"), 1, 1, 0, 1);
    fullQuad();
    assertViewport(1, 1, 0, 1);
    binary.put(binary.capacity() / 2, (byte) ~binary.get(binary.capacity() / 2));
    glProgramBinary(loaded, format[0], binary);
    assertEquals(GL_FALSE, glGetProgrami(loaded, GL_LINK_STATUS));
  }

  @Test
  void theRetrievableHintShowsOnlyAfterTheNextLink() {
    int program = program(compile(GL_FRAGMENT_SHADER, COLORED));
    glProgramParameteri(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, GL_TRUE);
    assertEquals(GL_FALSE, glGetProgrami(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT));
    link(program);
    assertEquals(GL_TRUE, glGetProgrami(program, GL_PROGRAM_BINARY_RETRIEVABLE_HINT));
  }

  @Test
  void anArrayOfScalarsCanFillTheUniformLimit() {
    int count = glGetInteger(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS);
    int program =
        useProgram(
            null,
            "uniform float a["
                + count
                + "]; void main() { gl_FragColor = vec4(a["
                + (count - 1)
                + "]); }");
    glUniform1f(glGetUniformLocation(program, "a[" + (count - 1) + "]"), 0.5f);
    fullQuad();
    assertViewport(0.5, 0.5, 0.5, 0.5);
  }

  @Test
  void aGatherCanReadEveryComponent() {
    assertEquals(4, glGetInteger(GL_MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB));
  }

  @Test
  void aPipelineMatchesSeparateProgramsByLocation() {
    int vertex =
        glCreateShaderProgramv(
            GL_VERTEX_SHADER,
            """
        #version 430
        layout(location = 0) in vec4 position;
        layout(location = 5) out float a;
        layout(location = 2) out float b;
        out gl_PerVertex { vec4 gl_Position; };
        void main() { gl_Position = position; a = 0.25; b = 0.75; }
        """);
    int fragment =
        glCreateShaderProgramv(
            GL_FRAGMENT_SHADER,
            """
        #version 430
        layout(location = 2) in float a;
        layout(location = 5) in float b;
        layout(location = 7) uniform float blue;
        out vec4 color;
        void main() { color = vec4(a, b, blue, 1); }
        """);
    int pipeline = glGenProgramPipelines();
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, vertex);
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, fragment);
    glBindProgramPipeline(pipeline);
    glProgramUniform1f(fragment, 7, 0.5f);
    fullQuadFromBuffer();
    assertViewport(0.75, 0.25, 0.5, 1);
  }

  @Test
  void aSubroutineUniformSelectsAFunctionOfItsType() {
    int program =
        useProgram(
            null,
            """
        #version 430 compatibility
        subroutine vec4 Paint(); subroutine float Other();
        subroutine(Paint) vec4 red() { return vec4(1, 0, 0, 1); }
        subroutine(Paint) vec4 green() { return vec4(0, 1, 0, 1); }
        subroutine(Other) float other() { return 0.0; }
        subroutine uniform Paint paint;
        void main() { gl_FragColor = paint(); }
        """);
    glUniformSubroutinesui(
        GL_FRAGMENT_SHADER, glGetSubroutineIndex(program, GL_FRAGMENT_SHADER, "green"));
    assertError(
        GL_INVALID_OPERATION,
        () ->
            glUniformSubroutinesui(
                GL_FRAGMENT_SHADER, glGetSubroutineIndex(program, GL_FRAGMENT_SHADER, "other")));
    fullQuad();
    assertViewport(0, 1, 0, 1);
  }

  @Test
  void theInterfaceQueriesDescribeAnArrayThatTheBufferSizes() {
    int program =
        program(
            compile(
                GL_COMPUTE_SHADER,
                """
        #version 430
        layout(local_size_x = 1) in;
        struct Item { vec3 position; float weights[3]; };
        layout(std430, binding = 3) buffer Items { uint count; Item items[]; };
        void main() { items[count].weights[1] = 1.0; }
        """));
    int index = glGetProgramResourceIndex(program, GL_BUFFER_VARIABLE, "items[0].weights");
    int[] properties = {
      GL_TYPE,
      GL_ARRAY_SIZE,
      GL_OFFSET,
      GL_ARRAY_STRIDE,
      GL_TOP_LEVEL_ARRAY_SIZE,
      GL_TOP_LEVEL_ARRAY_STRIDE,
      GL_REFERENCED_BY_COMPUTE_SHADER
    };
    int[] values = new int[properties.length];
    glGetProgramResourceiv(program, GL_BUFFER_VARIABLE, index, properties, null, values);
    assertArrayEquals(new int[] {GL_FLOAT, 3, 28, 4, 0, 32, 1}, values);
  }
}
