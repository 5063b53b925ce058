package org.glazegl.tests.query;

import static org.glazegl.tests.harness.GlErrors.assertError;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lwjgl.opengl.GL43.*;

import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@GlContext(version = 40)
class TransformFeedbackTest {
  private static final String COUNTER =
      """
      #version 130
      flat out int number;
      void main() { number = 100 + gl_VertexID; gl_Position = vec4(0.0, 0.0, 0.0, 1.0); }
      """;

  private int program;

  @BeforeEach
  void captureVertexNumbers() {
    program = glCreateProgram();
    glAttachShader(program, Programs.compile(GL_VERTEX_SHADER, COUNTER));
    glTransformFeedbackVaryings(program, "number", GL_INTERLEAVED_ATTRIBS);
    Programs.link(program);
    glUseProgram(program);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, glGenTransformFeedbacks());
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, glGenBuffers());
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, new int[5], GL_STREAM_READ);
    glEnable(GL_RASTERIZER_DISCARD);
  }

  private static void assertCaptured(int... expected) {
    int[] actual = new int[expected.length];
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, actual);
    assertArrayEquals(expected, actual);
  }

  @Test
  void captureGoesOnAfterAPauseAndAFlush() {
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 2);
    glPauseTransformFeedback();
    glDrawArrays(GL_POINTS, 50, 1);
    glResumeTransformFeedback();
    glDrawArrays(GL_POINTS, 7, 1);
    glFlush();
    glDrawArrays(GL_POINTS, 9, 1);
    glEndTransformFeedback();
    assertCaptured(100, 101, 107, 109, 0);
  }

  @Test
  void aPrimitiveThatDoesNotFitIsGeneratedButNotWritten() {
    int generated = glGenQueries();
    int written = glGenQueries();
    glBeginQuery(GL_PRIMITIVES_GENERATED, generated);
    glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, written);
    glBeginTransformFeedback(GL_LINES);
    glDrawArrays(GL_LINE_STRIP, 0, 4);
    glEndTransformFeedback();
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    assertEquals(3, glGetQueryObjecti(generated, GL_QUERY_RESULT));
    assertEquals(2, glGetQueryObjecti(written, GL_QUERY_RESULT));
    assertCaptured(100, 101, 101, 102, 0);
  }

  @Test
  void aFeedbackDrawHasTheVerticesOfTheLastCaptureThatEnded() {
    int object = glGetInteger(GL_TRANSFORM_FEEDBACK_BINDING);
    assertError(GL_INVALID_OPERATION, () -> glDrawTransformFeedback(GL_POINTS, object));
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 20, 3);
    glEndTransformFeedback();
    glBeginTransformFeedback(GL_POINTS);
    glDrawTransformFeedback(GL_POINTS, object);
    glEndTransformFeedback();
    assertCaptured(100, 101, 102, 0, 0);
  }

  @Test
  void anActiveCaptureFixesItsProgramBuffersAndPrimitives() {
    int object = glGetInteger(GL_TRANSFORM_FEEDBACK_BINDING);
    glBeginTransformFeedback(GL_POINTS);
    assertError(GL_INVALID_OPERATION, () -> glBeginTransformFeedback(GL_POINTS));
    assertError(GL_INVALID_OPERATION, () -> glDrawArrays(GL_LINES, 0, 2));
    assertError(GL_INVALID_OPERATION, () -> glUseProgram(0));
    assertError(GL_INVALID_OPERATION, () -> glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0));
    assertError(GL_INVALID_OPERATION, () -> glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0));
    glPauseTransformFeedback();
    glUseProgram(0);
    assertError(GL_INVALID_OPERATION, () -> glLinkProgram(program));
    assertError(GL_INVALID_OPERATION, () -> glDeleteTransformFeedbacks(object));
    assertError(GL_INVALID_OPERATION, () -> glResumeTransformFeedback());
    glEndTransformFeedback();
    assertFalse(glGetBoolean(GL_TRANSFORM_FEEDBACK_ACTIVE));
  }

  @Test
  void eachObjectHasItsOwnBuffers() {
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);
    assertEquals(0, glGetIntegeri(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, 0));
    assertError(GL_INVALID_OPERATION, () -> glBeginTransformFeedback(GL_POINTS));
  }
}
