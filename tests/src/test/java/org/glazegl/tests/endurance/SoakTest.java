package org.glazegl.tests.endurance;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_COMPILE;
import static org.lwjgl.opengl.GL11.GL_NEAREST;
import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_RGBA8;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.glBindTexture;
import static org.lwjgl.opengl.GL11.glCallList;
import static org.lwjgl.opengl.GL11.glDeleteLists;
import static org.lwjgl.opengl.GL11.glDeleteTextures;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEndList;
import static org.lwjgl.opengl.GL11.glFinish;
import static org.lwjgl.opengl.GL11.glGenLists;
import static org.lwjgl.opengl.GL11.glGenTextures;
import static org.lwjgl.opengl.GL11.glNewList;
import static org.lwjgl.opengl.GL11.glTexImage2D;
import static org.lwjgl.opengl.GL11.glViewport;
import static org.lwjgl.opengl.GL12.GL_TEXTURE_MAX_LOD;
import static org.lwjgl.opengl.GL15.GL_SAMPLES_PASSED;
import static org.lwjgl.opengl.GL15.glBeginQuery;
import static org.lwjgl.opengl.GL15.glDeleteQueries;
import static org.lwjgl.opengl.GL15.glEndQuery;
import static org.lwjgl.opengl.GL15.glGenQueries;
import static org.lwjgl.opengl.GL20.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL20.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL20.glDeleteProgram;
import static org.lwjgl.opengl.GL20.glDeleteShader;
import static org.lwjgl.opengl.GL20.glUseProgram;
import static org.lwjgl.opengl.GL30.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30.glBindFramebuffer;
import static org.lwjgl.opengl.GL30.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30.glBlitFramebuffer;
import static org.lwjgl.opengl.GL30.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL30.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL30.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30.glGenFramebuffers;
import static org.lwjgl.opengl.GL30.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30.glGenerateMipmap;
import static org.lwjgl.opengl.GL30.glRenderbufferStorage;
import static org.lwjgl.opengl.GL32.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL32.glDeleteSync;
import static org.lwjgl.opengl.GL32.glFenceSync;
import static org.lwjgl.opengl.GL33.glBindSampler;
import static org.lwjgl.opengl.GL33.glDeleteSamplers;
import static org.lwjgl.opengl.GL33.glGenSamplers;
import static org.lwjgl.opengl.GL33.glSamplerParameterf;
import static org.lwjgl.opengl.GL40.glDeleteTransformFeedbacks;
import static org.lwjgl.opengl.GL41.glDeleteProgramPipelines;
import static org.lwjgl.opengl.GL45.glCreateProgramPipelines;
import static org.lwjgl.opengl.GL45.glCreateTransformFeedbacks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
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
  private static final int FRAMES_PER_WINDOW = 500;
  private static final int FRAMES_PER_RESIZE = 40;
  private static final int SIDE = 16;

  private final ByteBuffer green = BufferUtils.createByteBuffer(4 * SIDE * SIDE);

  @Test
  void longPlayKeepsDrawingAndMemoryStaysFlat()
      throws ExecutionException, InterruptedException, IOException {
    for (int i = 0; i < SIDE * SIDE; i++) {
      green.put(4 * i + 1, (byte) 255);
    }
    ExecutorService loader = Executors.newSingleThreadExecutor();
    try (TestWindow window = TestWindow.open();
        TestWindow loaderWindow = window.openShared()) {
      window.makeCurrent();
      glfwSwapInterval(0);
      loader.submit(loaderWindow::makeCurrent).get();
      long[] settled = {0, 0};
      for (int frame = 0; frame < FRAMES; frame++) {
        Future<Integer> texture = loader.submit(this::upload);
        drawFrame(frame, texture.get());
        changeWindows(frame, window);
        if (FRAMES >= FRAMES_TO_JUDGE_MEMORY && (frame + 1) % (FRAMES / 10) == 0) {
          judgeMemory(frame + 1, settled);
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
    if (frame % FRAMES_PER_PROGRAM == 0) {
      drawWithNewProgram();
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
    glDeleteTransformFeedbacks(glCreateTransformFeedbacks());
    glDeleteProgramPipelines(glCreateProgramPipelines());
    if (frame % 10 == 0) {
      Pixels.assertRect(0, 0, SIDE, SIDE, 0, 1, 0);
    }
  }

  private static void drawWithNewProgram() {
    int vertex = Programs.compile(GL_VERTEX_SHADER, "void main() { gl_Position = gl_Vertex; }");
    int fragment =
        Programs.compile(GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(0, 1, 0, 1); }");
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
      try (TestWindow other = window.openShared()) {
        Shapes.fullQuad();
        other.swap();
      }
      window.makeCurrent();
    }
  }

  /** The first three tenths of the run fill the caches and the JIT; after them nothing may grow. */
  private static void judgeMemory(int frame, long[] settled) throws IOException {
    System.gc();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    // lavapipe's device memory is the process's own, so this covers it too.
    long resident =
        Long.parseLong(Files.readString(Path.of("/proc/self/statm")).split(" ", -1)[1]) >> 8;
    System.out.println("frame " + frame + ": heap " + heap + " MB, resident " + resident + " MB");
    if (frame <= FRAMES * 3 / 10) {
      settled[0] = heap;
      settled[1] = resident;
    }
    assertTrue(heap <= settled[0] + 4, "the heap grows");
    assertTrue(resident <= settled[1] + 32, "resident memory grows");
  }
}
