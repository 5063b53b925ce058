package org.glazegl.tests.agent;

import static org.glazegl.tests.harness.Pixels.assertPixel;
import static org.glazegl.tests.harness.Pixels.assertViewport;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL33.*;
import static org.lwjgl.sdl.SDLError.SDL_GetError;
import static org.lwjgl.sdl.SDLEvents.SDL_PumpEvents;
import static org.lwjgl.sdl.SDLInit.*;
import static org.lwjgl.sdl.SDLProperties.*;
import static org.lwjgl.sdl.SDLVideo.*;

import java.nio.IntBuffer;
import org.glazegl.tests.harness.Complaints;
import org.glazegl.tests.harness.Poses;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL;
import org.lwjgl.sdl.SDLHints;

/** SDL 3's OpenGL API behaves under the agent as SDL documents it. */
class SdlTest {
  private static final int SIZE = 32;

  @BeforeEach
  void startSdl() {
    Complaints.listen();
    SDLHints.SDL_SetHint(SDLHints.SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    assertTrue(SDL_Init(SDL_INIT_VIDEO), SDL_GetError());
  }

  @AfterEach
  void stopSdl() {
    SDL_Quit();
    GL.setCapabilities(null);
    assertEquals(0, SDL_GL_GetCurrentContext());
    assertEquals("", Complaints.in(Complaints.takeStandardError()));
  }

  @Test
  void aWindowGetsTheContextThatItsAttributesAskFor() {
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_SetAttribute(SDL_GL_MULTISAMPLESAMPLES, 2);
    long window = openWindow();
    long context = createContext(window);

    assertTrue(glGetString(GL_RENDERER).startsWith("Glaze"));
    assertEquals(GL_CONTEXT_CORE_PROFILE_BIT, glGetInteger(GL_CONTEXT_PROFILE_MASK));
    assertEquals(
        SDL_WINDOW_OPENGL, SDL_GetWindowFlags(window) & (SDL_WINDOW_OPENGL | SDL_WINDOW_VULKAN));
    assertEquals(window, SDL_GL_GetCurrentWindow());
    assertEquals(context, SDL_GL_GetCurrentContext());
    assertEquals(glGetInteger(GL_SAMPLES), attribute(SDL_GL_MULTISAMPLESAMPLES));
    assertEquals(SDL_GL_CONTEXT_PROFILE_CORE, attribute(SDL_GL_CONTEXT_PROFILE_MASK));
    assertTrue(SDL_GL_ExtensionSupported("GL_ARB_sync"));
    assertNotEquals(0, SDL_GL_GetProcAddress("glClear"));
    assertTrue(SDL_GL_SetSwapInterval(0));
    clear(1, 1, 0);
    assertViewport(1, 1, 0);
    assertTrue(SDL_GL_SwapWindow(window));
    assertTrue(SDL_GL_DestroyContext(context));
    SDL_DestroyWindow(window);
  }

  @Test
  void oneContextDrawsToSeveralWindowsAndAnotherSharesWithIt() {
    long first = openWindow();
    int properties = SDL_CreateProperties();
    SDL_SetBooleanProperty(properties, SDL_PROP_WINDOW_CREATE_OPENGL_BOOLEAN, true);
    SDL_SetNumberProperty(properties, SDL_PROP_WINDOW_CREATE_WIDTH_NUMBER, SIZE);
    SDL_SetNumberProperty(properties, SDL_PROP_WINDOW_CREATE_HEIGHT_NUMBER, SIZE);
    long second = SDL_CreateWindowWithProperties(properties);
    SDL_DestroyProperties(properties);

    long context = createContext(first);
    int list = glGenLists(1);
    clear(1, 0, 0);
    assertTrue(SDL_GL_MakeCurrent(second, context), SDL_GetError());
    clear(0, 1, 0);
    assertFalse(SDL_GL_SwapWindow(first));

    SDL_GL_SetAttribute(SDL_GL_SHARE_WITH_CURRENT_CONTEXT, 1);
    createContext(first);
    assertTrue(glIsList(list));
    assertViewport(1, 0, 0);
  }

  @Test
  void theFramebufferFollowsTheWindow() {
    long window = openWindow();
    createContext(window);
    SDL_SetWindowSize(window, 3 * SIZE, 2 * SIZE);
    SDL_SyncWindow(window);
    SDL_PumpEvents();
    glViewport(0, 0, 3 * SIZE, 2 * SIZE);
    clear(0, 0, 1);
    assertPixel(3 * SIZE - 1, 2 * SIZE - 1, 0, 0, 1);
    assertTrue(SDL_GL_SwapWindow(window));
  }

  @Test
  void stoppingVideoLetsGoOfItsWindows() {
    long window = openWindow();
    createContext(window);
    SDL_GL_SwapWindow(window);
    SDL_QuitSubSystem(SDL_INIT_VIDEO);
    assertEquals(0, SDL_GL_GetCurrentWindow());
  }

  @Test
  void aVersionThatGlazeLacksIsRefusedWithAReason() {
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 9);
    assertEquals(0, SDL_GL_CreateContext(openWindow()));
    assertTrue(SDL_GetError().contains("not 9.1"), SDL_GetError());
  }

  private static long openWindow() {
    long window =
        SDL_CreateWindow("Glaze test", SIZE, SIZE, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE);
    assertNotEquals(0, window, SDL_GetError());
    return window;
  }

  private static long createContext(long window) {
    long context = SDL_GL_CreateContext(window);
    if (context == 0) {
      Poses.assumeVersionEarned(SDL_GetError());
    }
    assertNotEquals(0, context, SDL_GetError());
    GL.createCapabilities();
    return context;
  }

  private static int attribute(int name) {
    IntBuffer value = BufferUtils.createIntBuffer(1);
    assertTrue(SDL_GL_GetAttribute(name, value), SDL_GetError());
    return value.get(0);
  }

  private static void clear(float red, float green, float blue) {
    glClearColor(red, green, blue, 1);
    glClear(GL_COLOR_BUFFER_BIT);
  }
}
