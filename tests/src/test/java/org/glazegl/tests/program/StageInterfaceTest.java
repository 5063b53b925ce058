package org.glazegl.tests.program;

import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.glazegl.tests.harness.Programs.compile;
import static org.glazegl.tests.harness.Programs.program;
import static org.glazegl.tests.harness.Programs.useProgram;
import static org.glazegl.tests.harness.Shapes.fullQuad;
import static org.glazegl.tests.harness.Shapes.fullQuadFromBuffer;
import static org.glazegl.tests.harness.Shapes.usePixelCoordinates;
import static org.lwjgl.opengl.GL43.*;

import java.nio.FloatBuffer;
import org.glazegl.tests.harness.GlContext;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

/** What the stages of a program are given, where Vulkan would give them something else. */
@GlContext(version = 40)
class StageInterfaceTest {
  @Test
  void aGeometryShaderThatReadsNoPositionHasAllItsInputComponents() {
    String values = "#version 150\nconst int N = gl_MaxGeometryInputComponents / 4;\n";
    String vertex =
        values
            + """
            in vec4 corner;
            out Data { vec4 value[N]; };
            void main() { for (int i = 0; i < N; i++) value[i] = corner; }
            """;
    String geometry =
        values
            + """
            layout(triangles) in;
            layout(triangle_strip, max_vertices = 3) out;
            in Data { vec4 value[N]; } data[];
            void main() {
              for (int v = 0; v < 3; v++) { gl_Position = data[v].value[N - 1]; EmitVertex(); }
            }
            """;
    glUseProgram(
        program(
            compile(GL_VERTEX_SHADER, vertex),
            compile(GL_GEOMETRY_SHADER, geometry),
            compile(GL_FRAGMENT_SHADER, "#version 150\nout vec4 c; void main() { c = vec4(1); }")));
    fullQuadFromBuffer();
    assertViewport(1, 1, 1);
  }

  @Test
  @GlContext(version = 40, samples = 4)
  void withMultisamplingOffAShaderSeesOneSampleAtTheCentre() {
    useProgram(
        null,
        """
        #version 400 compatibility
        void main() { gl_FragColor = vec4(gl_SampleID, gl_SampleMaskIn[0] == 1, gl_SamplePosition); }
        """);
    glDisable(GL_MULTISAMPLE);
    fullQuad();
    assertViewport(0, 1, 0.5, 0.5);
  }

  @Test
  void outlinedQuadsKnowTheirInstance() {
    usePixelCoordinates();
    useProgram(
        """
        #version 150 compatibility
        void main() {
          gl_Position = gl_ModelViewProjectionMatrix * (gl_Vertex + vec4(10 * gl_InstanceID, 0, 0, 0));
          gl_FrontColor = vec4(1.0, 0.5 * gl_InstanceID, 0.0, 1.0);
        }
        """,
        null);
    FloatBuffer corners =
        BufferUtils.createFloatBuffer(8)
            .put(0, new float[] {1.5f, 1.5f, 7.5f, 1.5f, 7.5f, 7.5f, 1.5f, 7.5f});
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glDrawArraysInstanced(GL_QUADS, 0, 4, 3);
    assertPixel(4, 1, 1, 0, 0);
    assertPixel(14, 1, 1, 0.5, 0);
    assertPixel(24, 1, 1, 1, 0);
  }

  @Test
  void narrowVertexAndPatchOutputsFitTogetherThoughTheyOutnumberTheLocations() {
    String control =
        """
        #version 400
        layout(vertices = 3) out;
        out Data { float a[16]; vec2 b; } data[];
        patch out float c[12];
        patch out float d[12];
        void main() {
          for (int i = 0; i < 16; i++) data[gl_InvocationID].a[i] = i;
          data[gl_InvocationID].b = vec2(20, 48 + gl_InvocationID);
          for (int i = 0; i < 12; i++) { c[i] = 60 + i; d[i] = 80 + i; }
          gl_TessLevelOuter = float[](1, 1, 1, 1);
          gl_TessLevelInner = float[](1, 1);
        }
        """;
    String evaluation =
        """
        #version 400 compatibility
        layout(quads) in;
        in Data { float a[16]; vec2 b; } data[];
        patch in float c[12];
        patch in float d[12];
        void main() {
          gl_Position = vec4(2.0 * gl_TessCoord.xy - 1.0, 0.0, 1.0);
          gl_FrontColor = vec4(data[0].a[15], data[2].b.y, c[5], d[11]) / 100.0;
        }
        """;
    glUseProgram(
        program(
            compile(GL_VERTEX_SHADER, "#version 400\nvoid main() {}"),
            compile(GL_TESS_CONTROL_SHADER, control),
            compile(GL_TESS_EVALUATION_SHADER, evaluation)));
    glDrawArrays(GL_PATCHES, 0, 3);
    assertViewport(0.15, 0.5, 0.65, 0.91);
  }

  @Test
  void withoutAClipVertexGlsl130ComparesThePositionWithTheEyePlane() {
    usePixelCoordinates();
    useProgram(
        "#version 130\nvoid main() { gl_Position = gl_Vertex; }",
        "void main() { gl_FragColor = vec4(1); }");
    glClipPlane(GL_CLIP_PLANE0, new double[] {1, 0, 0, 0});
    glEnable(GL_CLIP_PLANE0);
    fullQuad();
    assertPixel(15, 8, 0, 0, 0);
    assertPixel(16, 8, 1, 1, 1);
  }

  @Test
  void aGeometryShaderMayFillItsWholeOutputWithPoints() {
    String geometry =
        """
      #version 400
      layout(points, invocations = 2) in;
      layout(points, max_vertices = 256) out;
      void main() {
        for (int i = 0; i < 256; i++) {
          vec2 pixel = vec2(i % 16, i / 16) + vec2(16 * gl_InvocationID, 0) + 0.5;
          gl_Position = vec4(pixel / vec2(16, 8) - 1.0, 0, 1);
          EmitVertex();
        }
      }
      """;
    glUseProgram(
        program(
            compile(GL_VERTEX_SHADER, "#version 400\nvoid main() {}"),
            compile(GL_GEOMETRY_SHADER, geometry),
            compile(
                GL_FRAGMENT_SHADER, "#version 400\nout vec4 c; void main() { c = vec4(0.25); }")));
    glViewport(0, 0, 32, 16);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glEnd();
    assertViewport(0.25f, 0.25f, 0.25f);
  }
}
