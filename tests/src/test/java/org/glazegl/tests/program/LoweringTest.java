package org.glazegl.tests.program;

import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertRect;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Pixels.countPixels;
import static org.glazegl.tests.harness.Programs.compile;
import static org.glazegl.tests.harness.Programs.program;
import static org.glazegl.tests.harness.Programs.useProgram;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST;
import static org.lwjgl.opengl.GL11.GL_CLIP_PLANE3;
import static org.lwjgl.opengl.GL11.GL_CW;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_GREATER;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11.glAlphaFunc;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glClipPlane;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glFrontFace;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glPointSize;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glTexParameteri;
import static org.lwjgl.opengl.GL11.glVertex2f;
import static org.lwjgl.opengl.GL13.GL_TEXTURE0;
import static org.lwjgl.opengl.GL13.glActiveTexture;
import static org.lwjgl.opengl.GL15.GL_DYNAMIC_READ;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL15.glGetBufferSubData;
import static org.lwjgl.opengl.GL20.GL_VERTEX_PROGRAM_TWO_SIDE;
import static org.lwjgl.opengl.GL20.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL20.glGetUniformLocation;
import static org.lwjgl.opengl.GL20.glUniform1f;
import static org.lwjgl.opengl.GL20.glUniform1i;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL30.GL_MAX_VARYING_COMPONENTS;
import static org.lwjgl.opengl.GL30.glBindBufferRange;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_RECTANGLE;
import static org.lwjgl.opengl.GL40.GL_PATCHES;
import static org.lwjgl.opengl.GL40.GL_PATCH_VERTICES;
import static org.lwjgl.opengl.GL40.GL_TESS_EVALUATION_SHADER;
import static org.lwjgl.opengl.GL40.glPatchParameteri;
import static org.lwjgl.opengl.GL42.GL_ATOMIC_COUNTER_BUFFER;
import static org.lwjgl.opengl.GL42.GL_BUFFER_UPDATE_BARRIER_BIT;
import static org.lwjgl.opengl.GL42.glDrawArraysInstancedBaseInstance;
import static org.lwjgl.opengl.GL42.glMemoryBarrier;
import static org.lwjgl.opengl.GL43.GL_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL43.glDispatchCompute;

import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;

/** What GL's shaders can do and Vulkan's cannot, and the fixed steps that follow a user's stage. */
@GlContext(version = 43)
class LoweringTest {
  private static final String POSITION = "void main() { gl_Position = gl_Vertex; }";

  private static void bindTexel(int unit, int target, float... rgba) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(target, glGenTextures());
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(target, 0, GL_RGBA8, rgba.length / 4, 1, 0, GL_RGBA, GL_FLOAT, rgba);
  }

  @Test
  void aSmallDrawKeepsItsBaseInstance() {
    useProgram(
        """
        #version 430 compatibility
        #extension GL_ARB_shader_draw_parameters : require
        void main() {
          gl_Position = vec4(0, 0, 0, 1);
          gl_FrontColor = vec4(gl_BaseInstanceARB != 7, gl_BaseInstanceARB == 7, 0, 1);
        }
        """,
        null);
    glPointSize(4);
    glDrawArraysInstancedBaseInstance(GL_POINTS, 0, 1, 1, 7);
    assertPixel(16, 16, 0, 1, 0);
  }

  @Test
  void halvesOfDoublesRoundToTheEvenNeighbour() {
    useProgram(
        null,
        """
        #version 430 compatibility
        uniform dvec4 values = dvec4(-1.5, 0.5, 2.5, 0.75);
        void main() { gl_FragColor = vec4(equal(roundEven(values), dvec4(-2, 0, 2, 1))); }
        """);
    fullQuad();
    assertPixel(0, 0, 1, 1, 1, 1);
  }

  @Test
  void samplersCanSitInStructuresAndBeIndexedByAUniform() {
    int program =
        useProgram(
            null,
            """
        #version 430 compatibility
        struct Layer { float gain; sampler2D map; };
        uniform Layer layers[2];
        uniform int which;
        vec4 look(Layer layer) { return layer.gain * texture(layer.map, vec2(0.5)); }
        void main() { gl_FragColor = look(layers[which]); }
        """);
    bindTexel(0, GL_TEXTURE_2D, 1, 0, 0, 1);
    bindTexel(5, GL_TEXTURE_2D, 0, 1, 0, 1);
    glUniform1i(glGetUniformLocation(program, "layers[1].map"), 5);
    glUniform1f(glGetUniformLocation(program, "layers[1].gain"), 0.5f);
    glUniform1i(glGetUniformLocation(program, "which"), 1);
    fullQuad();
    assertViewport(0, 0.5, 0, 0.5);
  }

  @Test
  void aRectangleTextureIsAddressedInTexels() {
    useProgram(
        null,
        "#version 140\nuniform sampler2DRect s; out vec4 c; void main() { c = textureProj(s, vec3(3, 1, 2)); }");
    bindTexel(0, GL_TEXTURE_RECTANGLE, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1);
    fullQuad();
    assertViewport(0, 1, 0, 1);
  }

  @Test
  void theAlphaTestAndClipPlanesFollowAUsersShaders() {
    useProgram(
        "void main() { gl_Position = gl_Vertex; gl_ClipVertex = gl_Vertex.yxzw; }",
        "void main() { gl_FragColor = vec4(0, 1, 0, gl_FragCoord.x < 16.0 ? 0.25 : 1.0); }");
    glAlphaFunc(GL_GREATER, 0.5f);
    glEnable(GL_ALPHA_TEST);
    glClipPlane(GL_CLIP_PLANE3, new double[] {1, 0, 0, 0});
    glEnable(GL_CLIP_PLANE3);
    fullQuad();
    assertRect(16, 16, 16, 16, 0, 1, 0, 1);
    assertEquals(256, countPixels(0, 1, 0, 1));
  }

  @Test
  void aBackFaceTakesTheBackColourWhenAsked() {
    useProgram(
        "void main() { gl_Position = gl_Vertex; gl_FrontColor = vec4(1, 0, 0, 1); gl_BackColor = vec4(0, 3, 0, 1); }",
        "void main() { gl_FragColor = 0.5 * gl_Color; }");
    glFrontFace(GL_CW);
    fullQuad();
    assertViewport(0.5, 0, 0, 0.5);
    glEnable(GL_VERTEX_PROGRAM_TWO_SIDE);
    fullQuad();
    assertViewport(0, 0.5, 0, 0.5);
  }

  @Test
  void theFragmentCoordinateFollowsItsLayout() {
    useProgram(
        null,
        "#version 150 compatibility\nlayout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord;\nvoid main() { gl_FragColor = vec4(gl_FragCoord.xy == vec2(3, 2)); }");
    fullQuad();
    assertPixel(3, 29, 1, 1, 1, 1);
    assertEquals(1, countPixels(1, 1, 1, 1));
  }

  @Test
  void variablesThatAreReadBeforeTheyAreWrittenAreZero() {
    useProgram(
        "varying vec4 unwritten; " + POSITION,
        "varying vec4 unwritten; vec4 global; struct S { vec4 a[2]; }; void skip(out vec4 v) {}\n"
            + "void main() { S s; vec4 local = vec4(1); skip(local); gl_FragColor = vec4(0.5) + unwritten + global + s.a[1] + local; }");
    fullQuad();
    assertViewport(0.5, 0.5, 0.5, 0.5);
  }

  @Test
  void derivativesSurviveANeighboursDiscardAndADiscardEndsALoop() {
    useProgram(
        POSITION,
        """
        void main() {
          bool odd = mod(gl_FragCoord.x, 2.0) > 1.0;
          while (odd) { if (gl_FragCoord.y > 0.0) discard; }
          gl_FragColor = vec4(0.5 * dFdx(gl_FragCoord.x));
        }
        """);
    fullQuad();
    assertEquals(512, countPixels(0.5, 0.5, 0.5, 0.5));
  }

  @Test
  void varyingsThatFillEveryComponentArrive() {
    int count = glGetInteger(GL_MAX_VARYING_COMPONENTS);
    String declaration = "#version 130\nconst int N = " + count + "; varying float v[N];\n";
    useProgram(
        declaration
            + "void main() { gl_Position = gl_Vertex; for (int i = 0; i < N; i++) v[i] = float(i); }",
        declaration
            + "void main() { bool ok = true; for (int i = 0; i < N; i++) ok = ok && abs(v[i] - float(i)) < 0.01; gl_FragColor = vec4(ok); }");
    fullQuad();
    assertViewport(1, 1, 1, 1);
  }

  @Test
  void anEvaluationStageRunsWithoutAControlStage() {
    glUseProgram(
        program(
            compile(
                GL_VERTEX_SHADER,
                "#version 430 compatibility\nout vec4 c; void main() { gl_Position = gl_Vertex; c = vec4(0, 1, 1, 1); }"),
            compile(
                GL_TESS_EVALUATION_SHADER,
                """
            #version 430 compatibility
            layout(quads) in;
            in vec4 c[];
            void main() { gl_Position = mix(gl_in[0].gl_Position, gl_in[1].gl_Position, gl_TessCoord.xyzz); gl_FrontColor = c[1]; }
            """)));
    glPatchParameteri(GL_PATCH_VERTICES, 2);
    glBegin(GL_PATCHES);
    glVertex2f(-1, -1);
    glVertex2f(1, 1);
    glEnd();
    assertViewport(0, 1, 1, 1);
  }

  @Test
  void anAtomicCounterMaySitAtAnyMultipleOfFourBytes() {
    glUseProgram(
        program(
            compile(
                GL_COMPUTE_SHADER,
                """
        #version 430
        layout(local_size_x = 5) in;
        layout(binding = 2, offset = 4) uniform atomic_uint counters[2];
        void bump(atomic_uint counter) { atomicCounterIncrement(counter); }
        void main() { bump(counters[gl_WorkGroupID.x & 1u]); }
        """)));
    int buffer = glGenBuffers();
    glBindBuffer(GL_ATOMIC_COUNTER_BUFFER, buffer);
    glBufferData(GL_ATOMIC_COUNTER_BUFFER, new int[5], GL_DYNAMIC_READ);
    glBindBufferRange(GL_ATOMIC_COUNTER_BUFFER, 2, buffer, 4, 12);
    glDispatchCompute(3, 1, 1);
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
    int[] words = new int[5];
    glGetBufferSubData(GL_ATOMIC_COUNTER_BUFFER, 0, words);
    assertArrayEquals(new int[] {0, 0, 10, 5, 0}, words);
  }
}
