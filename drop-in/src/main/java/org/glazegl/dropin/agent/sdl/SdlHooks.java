package org.glazegl.dropin.agent.sdl;

import static org.lwjgl.sdl.SDLEvents.SDL_EVENT_WINDOW_DESTROYED;
import static org.lwjgl.sdl.SDLEvents.SDL_EVENT_WINDOW_PIXEL_SIZE_CHANGED;
import static org.lwjgl.sdl.SDLInit.SDL_INIT_VIDEO;
import static org.lwjgl.sdl.SDLVideo.SDL_WINDOW_OPENGL;
import static org.lwjgl.sdl.SDLVideo.SDL_WINDOW_VULKAN;
import static org.lwjgl.system.JNI.*;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.lang.invoke.MethodHandles.Lookup;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.glazegl.dropin.agent.call.FunctionAddresses;
import org.glazegl.dropin.agent.window.Contexts;
import org.glazegl.dropin.agent.window.GameLibrary;
import org.glazegl.dropin.agent.window.GameWindows;
import org.glazegl.frontend.Drawable;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.context.Context;
import org.glazegl.vk.device.NoDeviceException;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for SDL 3's OpenGL functions. Each public instance method replaces the function of its
 * name, and gets the real one as its last argument.
 */
public final class SdlHooks {
  private static final String NO_CONTEXT = "No OpenGL context is current";
  private static final String NOT_FOR_OPENGL = "The window was not made with SDL_WINDOW_OPENGL";

  // Offsets in SDL_WindowEvent.
  private static final int EVENT_WINDOW_ID = 16;
  private static final int EVENT_WIDTH = 20;
  private static final int EVENT_HEIGHT = 24;

  private static final Map<Long, SdlHooks> BY_LIBRARY = new HashMap<>();

  private final SdlLibrary sdl;
  private final GlAttributes attributes = new GlAttributes();
  private final GameWindows<SdlWindow> windows = new GameWindows<>();
  private final ContextHandles contexts = new ContextHandles();
  private final ThreadLocal<Binding> current;
  private long eventWatch;

  /** SDL counts the starts of its video subsystem, and closes every window at the last stop. */
  private int videoUsers;

  /** What is current on a thread. */
  private static final class Binding {
    long handle;
    @Nullable Context context;
    @Nullable SdlWindow window;
  }

  private SdlHooks(SdlLibrary sdl) {
    this.sdl = sdl;
    current = ThreadLocal.withInitial(Binding::new);
  }

  /** The hooks for the SDL library that a rewritten class uses. */
  public static SdlHooks of(Lookup caller) throws ReflectiveOperationException {
    GameLibrary library = new GameLibrary(caller, "org.lwjgl.sdl.SDL");
    long identity = library.function("SDL_Init");
    SdlLibrary sdl = new SdlLibrary(library);
    synchronized (BY_LIBRARY) {
      return BY_LIBRARY.computeIfAbsent(identity, key -> new SdlHooks(sdl));
    }
  }

  public long createWindow(long title, int width, int height, long flags, long real) {
    if ((flags & SDL_WINDOW_OPENGL) == 0) {
      return invokePJP(title, width, height, flags, real);
    }
    long forVulkan = (flags & ~SDL_WINDOW_OPENGL) | SDL_WINDOW_VULKAN;
    return adopt(() -> invokePJP(title, width, height, forVulkan, real));
  }

  public long createWindowWithProperties(int properties, long real) {
    if (!sdl.asksForOpenGl(properties)) {
      return invokeP(properties, real);
    }
    sdl.askForVulkan(properties, true);
    long handle = adopt(() -> invokeP(properties, real));
    sdl.askForVulkan(properties, false);
    return handle;
  }

  public long getWindowFlags(long handle, long real) {
    long flags = invokePJ(handle, real);
    return windows.find(handle) == null ? flags : (flags & ~SDL_WINDOW_VULKAN) | SDL_WINDOW_OPENGL;
  }

  public void destroyWindow(long handle, long real) {
    SdlWindow window = windows.find(handle);
    if (window != null) {
      release(window);
    }
    invokePV(handle, real);
  }

  public boolean init(int subsystems, long real) {
    boolean started = invokeZ(subsystems, real);
    if (started && (subsystems & SDL_INIT_VIDEO) != 0) {
      videoUsers++;
    }
    return started;
  }

  public boolean initSubSystem(int subsystems, long real) {
    return init(subsystems, real);
  }

  public void quitSubSystem(int subsystems, long real) {
    if ((subsystems & SDL_INIT_VIDEO) != 0 && --videoUsers <= 0) {
      stopVideo();
    }
    invokeV(subsystems, real);
  }

  public void quit(long real) {
    stopVideo();
    invokeV(real);
  }

  public boolean glLoadLibrary(long path, long real) {
    return driver() != null;
  }

  /** The real function would unload the Vulkan loader or nothing, and Glaze stays loaded. */
  public void glUnloadLibrary(long real) {}

  public long glGetProcAddress(long name, long real) {
    return FunctionAddresses.ofNameAt(name);
  }

  public boolean glExtensionSupported(long name, long real) {
    Context context = current.get().context;
    return context != null && Contexts.hasExtension(context, name);
  }

  public void glResetAttributes(long real) {
    attributes.reset();
    invokeV(real);
  }

  public boolean glSetAttribute(int attribute, int value, long real) {
    boolean accepted = invokeZ(attribute, value, real);
    if (accepted) {
      attributes.set(attribute, value);
    }
    return accepted;
  }

  public boolean glGetAttribute(int attribute, long destination, long real) {
    SdlWindow window = current.get().window;
    int value =
        window == null
            ? GlAttributes.NOT_OF_FRAMEBUFFER
            : GlAttributes.actual(window.drawable, attribute);
    if (value == GlAttributes.NOT_OF_FRAMEBUFFER || destination == 0) {
      return invokePZ(attribute, destination, real);
    }
    memPutInt(destination, value);
    return true;
  }

  public long glCreateContext(long windowHandle, long real) {
    SdlWindow window = windows.find(windowHandle);
    Driver driver = driver();
    if (driver == null) {
      return 0;
    }
    Context context = window == null ? refuse(NOT_FOR_OPENGL) : createContext(driver);
    if (context == null) {
      return 0;
    }
    long handle = contexts.add(context);
    bind(handle, context, window);
    return handle;
  }

  public boolean glMakeCurrent(long windowHandle, long handle, long real) {
    if (handle == 0) {
      return bind(0, null, null);
    }
    Context context = contexts.find(handle);
    SdlWindow window = windows.find(windowHandle);
    if (context == null) {
      return sdl.fail("There is no such OpenGL context");
    }
    if (windowHandle != 0 && window == null) {
      return sdl.fail(NOT_FOR_OPENGL);
    }
    return bind(handle, context, window);
  }

  public long glGetCurrentWindow(long real) {
    SdlWindow window = current.get().window;
    return window == null ? 0 : window.handle;
  }

  public long glGetCurrentContext(long real) {
    return current.get().handle;
  }

  public boolean glSetSwapInterval(int interval, long real) {
    SdlWindow window = current.get().window;
    if (window == null) {
      return sdl.fail(NO_CONTEXT);
    }
    window.swapInterval = interval;
    window.drawable.setSwapInterval(interval);
    return true;
  }

  public boolean glGetSwapInterval(long destination, long real) {
    SdlWindow window = current.get().window;
    if (window == null || destination == 0) {
      return invokePZ(destination, real);
    }
    memPutInt(destination, window.swapInterval);
    return true;
  }

  public boolean glSwapWindow(long handle, long real) {
    SdlWindow window = current.get().window;
    if (window == null || window.handle != handle) {
      return sdl.fail("The window is not current");
    }
    window.drawable.swap();
    return true;
  }

  public boolean glDestroyContext(long handle, long real) {
    Context context = contexts.remove(handle);
    if (context == null) {
      return sdl.fail("There is no such OpenGL context");
    }
    if (current.get().handle == handle) {
      bind(0, null, null);
    }
    Driver.destroy(context);
    return true;
  }

  private @Nullable Driver driver() {
    try {
      return Contexts.driver();
    } catch (NoDeviceException e) {
      sdl.fail("Glaze: " + e.getMessage());
      return null;
    }
  }

  private long adopt(LongSupplier creation) {
    if (attributes.asksForStereo()) {
      sdl.fail("Glaze has no stereo framebuffers");
      return 0;
    }
    Driver driver = driver();
    long handle = driver == null ? 0 : creation.getAsLong();
    if (driver != null && handle != 0) {
      if (eventWatch == 0) {
        EventWatch watch = (userData, event) -> follow(event);
        eventWatch = watch.address();
      }
      sdl.watchEvents(eventWatch);
      windows.add(new SdlWindow(sdl, handle, driver, attributes.framebufferConfig()));
    }
    return handle;
  }

  /** SDL also destroys windows unasked, along with their parents. */
  private boolean follow(long event) {
    int type = memGetInt(event);
    if (type != SDL_EVENT_WINDOW_PIXEL_SIZE_CHANGED && type != SDL_EVENT_WINDOW_DESTROYED) {
      return true;
    }
    for (SdlWindow window : windows.all()) {
      if (window.id != memGetInt(event + EVENT_WINDOW_ID)) {
        continue;
      }
      if (type == SDL_EVENT_WINDOW_DESTROYED) {
        release(window);
      } else {
        window.resized(memGetInt(event + EVENT_WIDTH), memGetInt(event + EVENT_HEIGHT));
      }
    }
    return true;
  }

  private @Nullable Context createContext(Driver driver) {
    if (attributes.asksForEs()) {
      return refuse("Glaze has desktop OpenGL, not OpenGL ES");
    }
    int major = attributes.major();
    int minor = attributes.minor();
    if (!Contexts.isVersion(major, minor)) {
      return refuse("There is no OpenGL " + major + "." + minor);
    }
    Context share = attributes.sharesWithCurrent() ? current.get().context : null;
    Context context = driver.createContext(attributes.contextRequest(), share);
    return context == null ? refuse(Contexts.versionRefusal(driver, major, minor)) : context;
  }

  private @Nullable Context refuse(String reason) {
    sdl.fail(reason);
    return null;
  }

  private boolean bind(long handle, @Nullable Context context, @Nullable SdlWindow window) {
    Drawable drawable = window == null ? null : window.drawable;
    if (!Driver.makeCurrent(context, drawable, drawable)) {
      return sdl.fail("The context is current on another thread");
    }
    Binding binding = current.get();
    binding.handle = handle;
    binding.context = context;
    binding.window = window;
    return true;
  }

  private void stopVideo() {
    for (SdlWindow window : windows.all()) {
      release(window);
    }
    attributes.reset();
    videoUsers = 0;
  }

  private void release(SdlWindow window) {
    if (window.equals(current.get().window)) {
      bind(0, null, null);
    }
    windows.remove(window);
    window.drawable.destroy();
  }
}
