package org.glazegl.tests.endurance;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.opengl.ARBFragmentProgram.GL_FRAGMENT_PROGRAM_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.GL_PROGRAM_FORMAT_ASCII_ARB;
import static org.lwjgl.opengl.ARBVertexProgram.glBindProgramARB;
import static org.lwjgl.opengl.ARBVertexProgram.glDeleteProgramsARB;
import static org.lwjgl.opengl.ARBVertexProgram.glGenProgramsARB;
import static org.lwjgl.opengl.ARBVertexProgram.glProgramStringARB;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_POINTS;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11.GL_TRUE;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glDeleteLists;
import static org.lwjgl.opengl.GL11.glDeleteTextures;
import static org.lwjgl.opengl.GL11.glDisable;
import static org.lwjgl.opengl.GL11.glDrawArrays;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnableClientState;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glFinish;
import static org.lwjgl.opengl.GL11.glGenLists;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glReadPixels;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glVertexPointer;
import static org.lwjgl.opengl.GL11.glViewport;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_MAX_LOD;
import static org.lwjgl.opengl.GL15.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15.GL_SAMPLES_PASSED;
import static org.lwjgl.opengl.GL15.GL_STATIC_COPY;
import static org.lwjgl.opengl.GL15.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL15.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL15.glBeginQuery;
import static org.lwjgl.opengl.GL15.glBindBuffer;
import static org.lwjgl.opengl.GL15.glBufferData;
import static org.lwjgl.opengl.GL15.glDeleteBuffers;
import static org.lwjgl.opengl.GL15.glDeleteQueries;
import static org.lwjgl.opengl.GL15.glEndQuery;
import static org.lwjgl.opengl.GL15.glGenBuffers;
import static org.lwjgl.opengl.GL15.glGenQueries;
import static org.lwjgl.opengl.GL15.glUnmapBuffer;
import static org.lwjgl.opengl.GL20.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL20.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL20.glDeleteProgram;
import static org.lwjgl.opengl.GL20.glDeleteShader;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL21.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_INTERLEAVED_ATTRIBS;
import static org.lwjgl.opengl.GL30.GL_MAP_INVALIDATE_RANGE_BIT;
import static org.lwjgl.opengl.GL30.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL30.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.GL_TRANSFORM_FEEDBACK_BUFFER;
import static org.lwjgl.opengl.GL30.glBeginTransformFeedback;
import static org.lwjgl.opengl.GL30.glBindBufferBase;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30.glBindVertexArray;
import static org.lwjgl.opengl.GL30.glBlitFramebuffer;
import static org.lwjgl.opengl.GL30.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL30.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL30.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL30.glEndTransformFeedback;
import static org.lwjgl.opengl.GL30.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;
import static org.lwjgl.opengl.GL30.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30.glGenVertexArrays;
import static org.lwjgl.opengl.GL30.glGenerateMipmap;
import static org.lwjgl.opengl.GL30.glMapBufferRange;
import static org.lwjgl.opengl.GL30.glRenderbufferStorage;
import static org.lwjgl.opengl.GL30.glTransformFeedbackVaryings;
import static org.lwjgl.opengl.GL31.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL31.glTexBuffer;
import static org.lwjgl.opengl.GL32.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL32.glDeleteSync;
import static org.lwjgl.opengl.GL32.glFenceSync;
import static org.lwjgl.opengl.GL33.glBindSampler;
import static org.lwjgl.opengl.GL33.glDeleteSamplers;
import static org.lwjgl.opengl.GL33.glGenSamplers;
import static org.lwjgl.opengl.GL33.glSamplerParameterf;
import static org.lwjgl.opengl.GL40.GL_TRANSFORM_FEEDBACK;
import static org.lwjgl.opengl.GL40.glBindTransformFeedback;
import static org.lwjgl.opengl.GL40.glDeleteTransformFeedbacks;
import static org.lwjgl.opengl.GL40.glGenTransformFeedbacks;
import static org.lwjgl.opengl.GL41.GL_PROGRAM_SEPARABLE;
import static org.lwjgl.opengl.GL41.GL_VERTEX_SHADER_BIT;
import static org.lwjgl.opengl.GL41.glBindProgramPipeline;
import static org.lwjgl.opengl.GL41.glDeleteProgramPipelines;
import static org.lwjgl.opengl.GL41.glGenProgramPipelines;
import static org.lwjgl.opengl.GL41.glProgramParameteri;
import static org.lwjgl.opengl.GL41.glUseProgramStages;
import static org.lwjgl.system.MemoryUtil.PAGE_SIZE;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.glazegl.tests.harness.Pixels;
import org.glazegl.tests.harness.Programs;
import org.glazegl.tests.harness.Shapes;
import org.glazegl.tests.harness.TestWindow;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL;

/**
 * Makes and deletes every kind of object, and windows too, while another thread uploads. CI runs a
 * few frames; {@code -Dsoak.frames=100000} is the long run, which also holds memory to be flat.
 */
class SoakTest {
  private static final int FRAMES = Integer.getInteger("soak.frames", 60);
  private static final int FRAMES_TO_JUDGE_MEMORY = 20_000;
  private static final int FRAMES_PER_PROGRAM = 50;
  private static final int FRAMES_PER_NEW_TEXT = 200;
  private static final int FRAMES_PER_WINDOW = 50;
  private static final int FRAMES_PER_RESIZE = 40;
  private static final int SIDE = 16;

  private final ByteBuffer green = BufferUtils.createByteBuffer(4 * SIDE * SIDE);

  @Test
  void longPlayKeepsDrawingAndMemoryStaysFlat() throws Exception {
    for (int i = 0; i < SIDE * SIDE; i++) {
      green.put(4 * i + 1, (byte) 255);
    }
    ExecutorService loader = Executors.newSingleThreadExecutor();
    try (TestWindow window = TestWindow.open();
        TestWindow loaderWindow = window.openShared()) {
      window.makeCurrent();
      glfwSwapInterval(0);
      loader.submit(loaderWindow::makeCurrent).get();
      Footprint settled = null;
      for (int frame = 0; frame < FRAMES; frame++) {
        Future<Integer> texture = loader.submit(this::upload);
        drawFrame(frame, texture.get());
        changeWindows(frame, window);
        if (FRAMES >= FRAMES_TO_JUDGE_MEMORY && (frame + 1) % (FRAMES / 10) == 0) {
          Footprint now = Footprint.now();
          System.out.println("frame " + (frame + 1) + ": " + now);
          // The first three tenths of the run fill the caches and the JIT.
          settled = settled == null || frame < FRAMES * 3 / 10 ? now : settled;
          now.assertNoMoreThan(settled);
        }
      }
      loader.submit(SoakTest::leaveContext).get();
    } finally {
      loader.shutdown();
    }
  }

  private static void leaveContext() {
    glfwMakeContextCurrent(0);
    GL.setCapabilities(null);
  }

  private int upload() {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, green);
    glGenerateMipmap(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, 0);
    glFinish();
    return texture;
  }

  private static void drawFrame(int frame, int texture) {
    int framebuffer = glGenFramebuffers();
    int renderbuffer = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIDE, SIDE);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    glViewport(0, 0, SIDE, SIDE);
    int sampler = glGenSamplers();
    glSamplerParameterf(sampler, GL_TEXTURE_MAX_LOD, (float) (frame % 5000));
    glBindSampler(0, sampler);
    glBindTexture(GL_TEXTURE_2D, texture);
    glEnable(GL_TEXTURE_2D);
    int query = glGenQueries();
    glBeginQuery(GL_SAMPLES_PASSED, query);
    int list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    for (int i = 0; i < 20; i++) {
      Shapes.fullQuad();
    }
    glEndList();
    glCallList(list);
    drawFromNewBuffer(frame);
    if (frame % FRAMES_PER_PROGRAM == 0) {
      // New text makes new pipelines, and in time fills every cache of them.
      int edition = frame / FRAMES_PER_NEW_TEXT;
      drawWithNewProgram(edition);
      drawWithNewAssembly(edition);
      captureWithNewPipeline();
    }
    glEndQuery(GL_SAMPLES_PASSED);
    glDeleteSync(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glDeleteFramebuffers(framebuffer);
    glDeleteRenderbuffers(renderbuffer);
    glDeleteSamplers(sampler);
    glDeleteTextures(texture);
    glDeleteQueries(query);
    glDeleteLists(list, 1);

    if (frame % 10 == 0) {
      Pixels.assertRect(0, 0, SIDE, SIDE, 0, 1, 0);
    }
  }

  private static void drawFromNewBuffer(int frame) {
    int buffer = glGenBuffers();
    int array = glGenVertexArrays();
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(
        GL_ARRAY_BUFFER,
        1024 + frame % 1000 * 100,
        frame % 2 == 0 ? GL_STREAM_DRAW : GL_STATIC_DRAW);
    glMapBufferRange(GL_ARRAY_BUFFER, 0, 24, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT)
        .asFloatBuffer()
        .put(new float[] {-1, -1, 3, -1, -1, 3});
    glUnmapBuffer(GL_ARRAY_BUFFER);
    glVertexPointer(2, GL_FLOAT, 0, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 120);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    glDeleteVertexArrays(array);
    glDeleteBuffers(buffer);
  }

  private static void drawWithNewAssembly(int edition) {
    int program = glGenProgramsARB();
    glBindProgramARB(GL_FRAGMENT_PROGRAM_ARB, program);
    String text = "!!ARBfp1.0 MOV result.color, {0, 1, 0, " + edition / 4 + "}; END";
    glProgramStringARB(
        GL_FRAGMENT_PROGRAM_ARB,
        GL_PROGRAM_FORMAT_ASCII_ARB,
        BufferUtils.createByteBuffer(text.length()).put(text.getBytes(US_ASCII)).flip());
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    Shapes.fullQuad();
    glDisable(GL_FRAGMENT_PROGRAM_ARB);
    glDeleteProgramsARB(new int[] {program});
  }

  private static void captureWithNewPipeline() {
    if (!GL.getCapabilities().OpenGL43) {
      return;
    }
    int shader =
        Programs.compile(
            GL_VERTEX_SHADER,
            "#version 410\nuniform samplerBuffer texels; out vec4 value; void main() { value = texelFetch(texels, 0); }");
    int program = Programs.program(shader);
    glDeleteShader(shader);
    glProgramParameteri(program, GL_PROGRAM_SEPARABLE, GL_TRUE);
    glTransformFeedbackVaryings(program, "value", GL_INTERLEAVED_ATTRIBS);
    Programs.link(program);
    int pipeline = glGenProgramPipelines();
    glBindProgramPipeline(pipeline);
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, program);
    int[] buffers = new int[2];
    glGenBuffers(buffers);
    for (int buffer : buffers) {
      glBindBuffer(GL_TEXTURE_BUFFER, buffer);
      glBufferData(GL_TEXTURE_BUFFER, 64, GL_STATIC_COPY);
    }
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_BUFFER, texture);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA8, buffers[0]);
    int feedback = glGenTransformFeedbacks();
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, feedback);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[1]);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 2);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glDeleteTransformFeedbacks(feedback);
    glDeleteTextures(texture);
    glDeleteBuffers(buffers);
    glDeleteProgramPipelines(pipeline);
    glDeleteProgram(program);
  }

  private static void drawWithNewProgram(int edition) {
    int vertex = Programs.compile(GL_VERTEX_SHADER, "void main() { gl_Position = gl_Vertex; }");
    int fragment =
        Programs.compile(
            GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(0, 1, 0, " + edition + "); }");
    int program = Programs.program(vertex, fragment);
    glDeleteShader(vertex);
    glDeleteShader(fragment);
    glUseProgram(program);
    Shapes.fullQuadFromBuffer();
    glUseProgram(0);
    glDeleteProgram(program);
  }

  private static void changeWindows(int frame, TestWindow window) {
    window.swap();
    if (frame % FRAMES_PER_RESIZE == 0) {
      glfwSetWindowSize(window.handle(), 32 + frame % 97, 32 + frame % 61);
      glfwPollEvents();
    }
    if (frame % FRAMES_PER_WINDOW == 0) {
      try (TestWindow other =
          frame / FRAMES_PER_WINDOW % 2 == 0 ? window.openShared() : window.openSeparate()) {
        Shapes.fullQuad();
        other.swap();
      }
      window.makeCurrent();
    }
  }

  /** Sizes in kilobytes. The resident size covers native memory, and a CPU device's too. */
  private record Footprint(long heap, long resident, long device, int objects) {
    static Footprint now() throws IOException, ReflectiveOperationException {
      glFinish();
      System.gc();
      String pages = Files.readString(Path.of("/proc/self/statm")).split(" ", -1)[1];
      DeviceUse device = DeviceUse.now();
      return new Footprint(
          ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 10,
          (Long.parseLong(pages) * PAGE_SIZE) >> 10,
          device.bytes() >> 10,
          device.objects());
    }

    void assertNoMoreThan(Footprint settled) {
      assertTrue(heap <= settled.heap + 4096, "the heap grows");
      assertTrue(resident <= settled.resident + 32_768, "resident memory grows");
      assertTrue(device <= settled.device + 16_384, "device memory grows");
      assertTrue(objects <= settled.objects + 64, "objects pile up on the device");
    }
  }
}
