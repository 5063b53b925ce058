package org.glazegl.tests.speed;

import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_QUADS;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glFinish;
import static org.lwjgl.opengl.GL11.glVertex2f;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL20.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL20.glGetUniformLocation;
import static org.lwjgl.opengl.GL20.glUniform4f;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL20.glVertexAttribPointer;

import java.util.concurrent.TimeUnit;
import org.glazegl.tests.harness.Internals;
import org.glazegl.tests.harness.Programs;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Library;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What a GL call or a draw costs the calling thread; {@code bin/bench --calls} runs it. The device
 * catches up between batches, off the clock, and the primitives cover no pixel.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(CallCosts.BATCH)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 8, time = 1)
@Fork(1)
public class CallCosts {
  /** So few that a CPU device is not handed the batch, and does not start on it, on the clock. */
  static final int BATCH = 600;

  /** More than are copied in order to merge. */
  private static final int MANY_VERTICES = 99;

  /** It reads one argument, and has no effect. */
  private static final long EMPTY_FUNCTION =
      Library.loadNative("", "libc.so.6").getFunctionAddress("labs");

  private int program;
  private int shift;

  /** Each benchmark has a JVM of its own, so nothing has to be put back. */
  @State(Scope.Benchmark)
  public static class EmptyCommands {
    @Setup(Level.Iteration)
    public void redirect() throws ReflectiveOperationException {
      Internals.redirectCommands(EMPTY_FUNCTION, "bindDescriptorSets", "draw");
    }
  }

  @Setup
  public void open() {
    // The harness's windows insist on the validation layer, which is not to be timed.
    GLFW.glfwInit();
    GLFW.glfwMakeContextCurrent(GLFW.glfwCreateWindow(32, 32, "", 0, 0));
    GL.createCapabilities();
    program =
        Programs.useProgram(
            "uniform vec4 shift; void main() { gl_Position = gl_Vertex + shift; }",
            "void main() { gl_FragColor = vec4(1); }");
    shift = glGetUniformLocation(program, "shift");
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, new float[2 * MANY_VERTICES], GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
    glEnableVertexAttribArray(0);
  }

  @TearDown(Level.Invocation)
  public void catchUp() {
    glFinish();
    // A batch's first draw begins a command buffer and a pass.
    glDrawArrays(GL_TRIANGLES, 0, MANY_VERTICES);
  }

  @TearDown
  public void close() {
    GLFW.glfwTerminate();
  }

  @Benchmark
  public void setUniform() {
    for (int i = 0; i < BATCH; i++) {
      glUniform4f(shift, (float) i, 0, 0, 0);
    }
  }

  @Benchmark
  public void beginEndQuad() {
    glUseProgram(0);
    for (int i = 0; i < BATCH; i++) {
      glBegin(GL_QUADS);
      for (int corner = 0; corner < 4; corner++) {
        glVertex2f(0, 0);
      }
      glEnd();
    }
  }

  /**
   * Merged with its neighbours, so that it makes no Vulkan call: all of the time is Glaze's own.
   */
  @Benchmark
  public void mergedDrawWithOneUniform() {
    drawWithOneUniform(3);
  }

  /** Too large to merge; the time includes binding a descriptor set and drawing in Vulkan. */
  @Benchmark
  public void separateDrawWithOneUniform() {
    drawWithOneUniform(MANY_VERTICES);
  }

  /**
   * The same with those two Vulkan functions doing nothing, which leaves Glaze's time and JNI's.
   */
  @Benchmark
  public void separateDrawWithoutVulkan(EmptyCommands unused) {
    drawWithOneUniform(MANY_VERTICES);
  }

  /** JNI's part of {@link #separateDrawWithoutVulkan}. */
  @Benchmark
  public void twoEmptyNativeCalls() {
    for (int i = 0; i < BATCH; i++) {
      JNI.callPJPPV(0L, 0, 0L, 0, 1, 0L, 1, 0L, EMPTY_FUNCTION);
      JNI.callPV(0L, MANY_VERTICES, 1, 0, 0, EMPTY_FUNCTION);
    }
  }

  private void drawWithOneUniform(int vertices) {
    for (int i = 0; i < BATCH; i++) {
      glUniform4f(shift, (float) i, 0, 0, 0);
      glDrawArrays(GL_TRIANGLES, 0, vertices);
    }
  }
}
