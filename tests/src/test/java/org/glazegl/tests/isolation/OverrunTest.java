package org.glazegl.tests.isolation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.opengl.GL11.GL_BLEND;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_DOUBLE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL11.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL11.GL_ONE;
import static org.lwjgl.opengl.GL11.GL_PACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL11.GL_PACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glBlendFunc;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glColorMask;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glDrawElements;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glFinish;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glGetInteger;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glPixelStorei;
import static org.lwjgl.opengl.GL11.glPointSize;
import static org.lwjgl.opengl.GL11.glReadPixels;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_READ_WRITE;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glBufferSubData;
import static org.lwjgl.opengl.GL15.glDeleteBuffers;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL15.glGetBufferSubData;
import static org.lwjgl.opengl.GL20.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL20.glGetUniformLocation;
import static org.lwjgl.opengl.GL20.glUniform1i;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL20.glVertexAttrib4f;
import static org.lwjgl.opengl.GL20.glVertexAttribPointer;
import static org.lwjgl.opengl.GL21.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL21.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL30.GL_INTERLEAVED_ATTRIBS;
import static org.lwjgl.opengl.GL30.GL_R32F;
import static org.lwjgl.opengl.GL30.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER;
import static org.lwjgl.opengl.GL30.glBeginTransformFeedback;
import static org.lwjgl.opengl.GL30.glBindBufferBase;
import static org.lwjgl.opengl.GL30.glBindBufferRange;
import static org.lwjgl.opengl.GL30.glEndTransformFeedback;
import static org.lwjgl.opengl.GL30.glTransformFeedbackVaryings;
import static org.lwjgl.opengl.GL31.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BINDING_BUFFER;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL31.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL31.glCopyBufferSubData;
import static org.lwjgl.opengl.GL31.glTexBuffer;
import static org.lwjgl.opengl.GL33.glVertexAttribDivisor;
import static org.lwjgl.opengl.GL40.GL_DRAW_INDIRECT_BUFFER;
import static org.lwjgl.opengl.GL41.GL_FIXED;
import static org.lwjgl.opengl.GL42.GL_ALL_BARRIER_BITS;
import static org.lwjgl.opengl.GL42.glBindImageTexture;
import static org.lwjgl.opengl.GL42.glDrawArraysInstancedBaseInstance;
import static org.lwjgl.opengl.GL42.glMemoryBarrier;
import static org.lwjgl.opengl.GL43.GL_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL43.GL_SHADER_STORAGE_BUFFER;
import static org.lwjgl.opengl.GL43.glDispatchCompute;
import static org.lwjgl.opengl.GL43.glMultiDrawElementsIndirect;

import java.util.Arrays;
import org.glazegl.tests.harness.GlContext;
import org.glazegl.tests.harness.GlErrors;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.Programs;
import org.glazegl.tests.harness.Shapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Indices and offsets past a buffer's end neither read nor write other memory. The buffer holds
 * zeros, and all around it are ones; a draw that reads a one paints red.
 */
@GlContext(version = 43)
class OverrunTest {
  private static final int WORDS = 60;
  private static final int[] BEYOND = {WORDS, WORDS + 1, 64, 100, 4096, 70_000, 1 << 28, -2};

  private final int[] neighbours = new int[8];
  private int zeros;

  private static float[] ones(int count) {
    float[] ones = new float[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static int buffer(int target, float[] data) {
    int buffer = glGenBuffers();
    glBindBuffer(target, buffer);
    glBufferData(target, data, GL_STATIC_DRAW);
    return buffer;
  }

  @BeforeEach
  void surroundABuffer() {
    for (int i = 0; i < neighbours.length; i++) {
      neighbours[i] = buffer(GL_ARRAY_BUFFER, ones(WORDS));
      if (i == neighbours.length / 2) {
        glDeleteBuffers(buffer(GL_ARRAY_BUFFER, ones(64)));
        glFinish();
        zeros = buffer(GL_ARRAY_BUFFER, new float[WORDS]);
      }
    }
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
  }

  private void assertNeighboursIntact() {
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
    for (int neighbour : neighbours) {
      float[] contents = new float[WORDS];
      glBindBuffer(GL_COPY_READ_BUFFER, neighbour);
      glGetBufferSubData(GL_COPY_READ_BUFFER, 0, contents);
      assertArrayEquals(ones(WORDS), contents);
    }
  }

  /** Every point covers the centre, and adds green, and red for what it read. */
  private void usePointsOf(int type) {
    Programs.useProgram(
        "#version 330 compatibility\nlayout(location = 0) in float value; out float seen;"
            + "void main() { seen = value; gl_Position = vec4(0, 0, 0, 1); }",
        "#version 330\nin float seen; out vec4 color;"
            + "void main() { color = vec4(seen != 0.0, 1, 0, 1); }");
    glPointSize(2);
    glEnableVertexAttribArray(0);
    // This leaves ones in the memory that client arrays and widened formats go through.
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glColorMask(false, false, false, false);
    glBegin(GL_POINTS);
    for (int i = 0; i < 1000; i++) {
      glVertexAttrib4f(0, 1, 1, 1, 1);
    }
    glEnd();
    glColorMask(true, true, true, true);
    glBindBuffer(GL_ARRAY_BUFFER, zeros);
    glVertexAttribPointer(0, 1, type, false, 0, 0);
  }

  private static void assertDrawnWithoutRed() {
    Pixels.assertPixel(GlContext.SIZE / 2, GlContext.SIZE / 2, 0, 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
  }

  @Test
  void indicesPastTheVertices() {
    // Devices read floats in place, and lack the others.
    for (int type : new int[] {GL_FLOAT, GL_DOUBLE, GL_FIXED}) {
      usePointsOf(type);
      for (int count : new int[] {BEYOND.length, 500}) {
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, Arrays.copyOf(BEYOND, count), GL_STATIC_DRAW);
        glDrawElements(GL_POINTS, count, GL_UNSIGNED_INT, 0);
        assertDrawnWithoutRed();
      }
      glNewList(1, GL_COMPILE);
      glDrawElements(GL_POINTS, BEYOND.length, GL_UNSIGNED_INT, 0);
      glEndList();
      glCallList(1);
      assertDrawnWithoutRed();
    }
  }

  @Test
  void rangesOffsetsAndInstancesPastTheVertices() {
    for (int type : new int[] {GL_FLOAT, GL_DOUBLE}) {
      usePointsOf(type);
      glVertexAttribDivisor(0, 0);
      glDrawArrays(GL_POINTS, WORDS - 2, 20);
      glDrawArrays(GL_POINTS, WORDS - 2, 2000);
      glDrawArrays(GL_POINTS, Integer.MAX_VALUE - 300, 200);
      assertDrawnWithoutRed();
      glVertexAttribDivisor(0, 1);
      glDrawArraysInstancedBaseInstance(GL_POINTS, 0, 1, 200, WORDS - 2);
      assertDrawnWithoutRed();
      glVertexAttribPointer(0, 1, type, false, 0, 1L << 40);
      glDrawArrays(GL_POINTS, 0, 200);
      assertDrawnWithoutRed();
    }
  }

  @Test
  void countsAndRecordsPastTheIndices() {
    usePointsOf(GL_FLOAT);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, zeros);
    glDrawElements(GL_POINTS, Integer.MAX_VALUE, GL_UNSIGNED_INT, 0);
    glDrawElements(GL_POINTS, 10, GL_UNSIGNED_SHORT, 1L << 40);
    assertDrawnWithoutRed();
    glBindBuffer(GL_DRAW_INDIRECT_BUFFER, glGenBuffers());
    glBufferData(
        GL_DRAW_INDIRECT_BUFFER,
        new int[] {500, 1, WORDS - 2, WORDS, 0, 500, 1, 1 << 29, -5, 0},
        GL_STATIC_DRAW);
    glMultiDrawElementsIndirect(GL_POINTS, GL_UNSIGNED_INT, 0, 2, 0);
    assertDrawnWithoutRed();
  }

  private static void drawForEachIndex(String declarations, String statements) {
    int program =
        Programs.useProgram(
            "#version 430\nlayout(location = 0) in vec4 p; void main() { gl_Position = p; }",
            "#version 430\nuniform int i; out vec4 color;\n"
                + declarations
                + "\nvoid main() { float seen = 0.0; "
                + statements
                + " color = vec4(seen == 1.0, 1, 0, 1); }");
    for (int index : BEYOND) {
      glUniform1i(glGetUniformLocation(program, "i"), index);
      Shapes.fullQuadFromBuffer();
      glMemoryBarrier(GL_ALL_BARRIER_BITS);
    }
    assertDrawnWithoutRed();
  }

  @Test
  void shadersPastTheirBuffers() {
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, zeros);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, zeros);
    glBindTexture(GL_TEXTURE_BUFFER, glGenTextures());
    glTexBuffer(GL_TEXTURE_BUFFER, GL_R32F, zeros);
    glBindImageTexture(
        0, glGetInteger(GL_TEXTURE_BINDING_BUFFER), 0, false, 0, GL_READ_WRITE, GL_R32F);
    drawForEachIndex(
        """
        layout(std140, binding = 0) uniform Block { vec4 vectors[1000]; };
        layout(std430, binding = 0) buffer Storage { float words[]; };
        layout(binding = 0) uniform samplerBuffer texels;
        layout(binding = 0, r32f) uniform imageBuffer image;
        """,
        """
        seen = max(max(vectors[i / 4].x, words[i]), max(texelFetch(texels, i).x, imageLoad(image, i).x));
        words[i] = -1.0;
        imageStore(image, i, vec4(-1));
        """);
    assertNeighboursIntact();
  }

  @Test
  void shadersPastTheirOwnArrays() {
    drawForEachIndex(
        "uniform vec4 few[3]; uniform sampler2D images[2]; const float table[] = {0.1, 0.2};",
        """
        float small[4] = float[](0, 0, 0, 0);
        float large[600];
        small[i] = 0.5;
        large[i] = 0.5;
        seen = small[i + 1] * large[i + 1] * few[i][i] * table[i] * texture(images[i], vec2(0)).x;
        """);
    glUseProgram(
        Programs.program(
            Programs.compile(
                GL_COMPUTE_SHADER,
                """
                #version 430
                layout(local_size_x = 1) in;
                layout(location = 0) uniform int i;
                layout(std430, binding = 0) buffer Storage { float word; };
                shared float tile[4];
                void main() { tile[i] = -1.0; word = tile[i + 1]; }
                """)));
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, zeros);
    for (int index : BEYOND) {
      glUniform1i(0, index);
      glDispatchCompute(1, 1, 1);
    }
    assertNeighboursIntact();
  }

  @Test
  void feedbackPastItsBufferEvenOneThatHasShrunk() {
    int program =
        Programs.useProgram("#version 330\nout float value; void main() { value = -1.0; }", null);
    glTransformFeedbackVaryings(program, "value", GL_INTERLEAVED_ATTRIBS);
    Programs.link(program);
    glBindBuffer(GL_TRANSFORM_FEEDBACK_BUFFER, zeros);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, 1 << 16, GL_STATIC_DRAW);
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, zeros, 0, 1 << 16);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, new float[WORDS], GL_STATIC_DRAW);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 10_000);
    glEndTransformFeedback();
    float[] last = {0};
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 4L * (WORDS - 1), last);
    assertEquals(-1, last[0]);
    assertNeighboursIntact();
  }

  @Test
  void transfersPastABufferAreRefused() {
    glBindBuffer(GL_PIXEL_PACK_BUFFER, zeros);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, zeros);
    glBindBuffer(GL_COPY_READ_BUFFER, neighbours[0]);
    for (long offset : new long[] {4L * WORDS, 1L << 32, Long.MAX_VALUE - 3}) {
      GlErrors.assertError(
          GL_INVALID_OPERATION, () -> glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, offset));
      GlErrors.assertError(
          GL_INVALID_OPERATION,
          () ->
              glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, offset));
      GlErrors.assertError(
          GL_INVALID_VALUE, () -> glBufferSubData(GL_PIXEL_PACK_BUFFER, offset, new int[1]));
      GlErrors.assertError(
          GL_INVALID_VALUE,
          () -> glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_PIXEL_PACK_BUFFER, 0, offset, 4));
    }
    glPixelStorei(GL_PACK_ROW_LENGTH, 1 << 30);
    glPixelStorei(GL_PACK_SKIP_ROWS, 1 << 30);
    GlErrors.assertError(
        GL_INVALID_OPERATION, () -> glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, 0L));
    assertNeighboursIntact();
  }
}
