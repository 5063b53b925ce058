package org.glazegl.dropin.agent.glfw;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.JNI.*;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import java.lang.invoke.MethodHandles.Lookup;
import java.util.HashMap;
import java.util.Map;
import org.glazegl.dropin.agent.call.FunctionAddresses;
import org.glazegl.dropin.agent.window.Contexts;
import org.glazegl.dropin.agent.window.GameLibrary;
import org.glazegl.dropin.agent.window.GameWindows;
import org.glazegl.frontend.ContextRequest;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.FramebufferConfig;
import org.glazegl.frontend.context.Context;
import org.glazegl.vk.device.NoDeviceException;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for GLFW's context functions. Each public instance method replaces the function of its
 * name, and gets the real one as its last argument. Whatever concerns a window or a thread without
 * a context of ours goes to the real function, which then raises GLFW's own error.
 */
public final class GlfwHooks {
  private static final Map<GlfwFunctions, GlfwHooks> BY_LIBRARY = new HashMap<>();

  private final GlfwFunctions glfw;
  private final GlfwErrors errors;
  private final WindowHints hints = new WindowHints();
  private final GameWindows<GlfwWindow> windows = new GameWindows<>();
  private final ThreadLocal<@Nullable GlfwWindow> current;
  private long sizeCallback;
  private boolean initialized;

  private GlfwHooks(GlfwFunctions glfw) {
    this.glfw = glfw;
    errors = new GlfwErrors(glfw.getError());
    current = new ThreadLocal<>();
  }

  /** The hooks for the GLFW library that a rewritten class uses. */
  public static GlfwHooks of(Lookup caller) throws ReflectiveOperationException {
    GlfwFunctions glfw = GlfwFunctions.in(new GameLibrary(caller, "org.lwjgl.glfw.GLFW"));
    synchronized (BY_LIBRARY) {
      return BY_LIBRARY.computeIfAbsent(glfw, GlfwHooks::new);
    }
  }

  public int init(long real) {
    if (!initialized) {
      hints.reset();
    }
    int result = invokeI(real);
    initialized = result != GLFW_FALSE;
    return result;
  }

  public void terminate(long real) {
    for (GlfwWindow window : windows.all()) {
      release(window);
    }
    initialized = false;
    invokeV(real);
  }

  public int getError(long description, long real) {
    return errors.take(description);
  }

  public long setErrorCallback(long callback, long real) {
    errors.setCallback(callback);
    return invokePP(callback, real);
  }

  public void defaultWindowHints(long real) {
    hints.reset();
    invokeV(real);
  }

  public void windowHint(int hint, int value, long real) {
    hints.set(hint, value);
    invokeV(hint, value, real);
  }

  public long createWindow(int width, int height, long title, long monitor, long share, long real) {
    if (!initialized || hints.clientApi() == GLFW_NO_API) {
      return invokePPPP(width, height, title, monitor, share, real);
    }
    try {
      ContextRequest request = hints.contextRequest();
      FramebufferConfig config = hints.framebufferConfig();
      Driver driver = Contexts.driver();
      Context context = createContext(driver, request, share);
      long handle = 0;
      invokeV(GLFW_CLIENT_API, GLFW_NO_API, glfw.windowHint());
      try {
        handle = invokePPPP(width, height, title, monitor, 0L, real);
      } finally {
        invokeV(GLFW_CLIENT_API, GLFW_OPENGL_API, glfw.windowHint());
        if (handle == 0) {
          Driver.destroy(context);
        }
      }
      if (handle != 0) {
        windows.add(new GlfwWindow(glfw, handle, driver, context, config));
        watchSize(handle);
      }
      return handle;
    } catch (GlfwException e) {
      errors.raise(e.code, e.description);
    } catch (NoDeviceException e) {
      errors.raise(GLFW_API_UNAVAILABLE, "Glaze: " + e.getMessage());
    }
    return 0;
  }

  public void destroyWindow(long handle, long real) {
    GlfwWindow window = windows.find(handle);
    if (window != null) {
      release(window);
    }
    invokePV(handle, real);
  }

  public int getWindowAttrib(long handle, int attribute, long real) {
    GlfwWindow window = windows.find(handle);
    int value = window == null ? GLFW_DONT_CARE : window.contextAttribute(attribute);
    return value == GLFW_DONT_CARE ? invokePI(handle, attribute, real) : value;
  }

  public long setFramebufferSizeCallback(long handle, long callback, long real) {
    GlfwWindow window = windows.find(handle);
    if (window == null) {
      return invokePPP(handle, callback, real);
    }
    long previous = window.sizeCallback;
    window.sizeCallback = callback;
    return previous;
  }

  public long setAnyCallback(long handle, long callback, long real) {
    return real == glfw.setFramebufferSizeCallback()
        ? setFramebufferSizeCallback(handle, callback, real)
        : invokePPP(handle, callback, real);
  }

  /** A game may draw at the new size before it next polls for events. */
  public void setWindowSize(long handle, int width, int height, long real) {
    invokePV(handle, width, height, real);
    GlfwWindow window = windows.find(handle);
    if (window != null) {
      window.readSize();
    }
  }

  /** The game is about to draw at the size that it is told, whether or not an event has said so. */
  public void getFramebufferSize(long handle, long width, long height, long real) {
    invokePPPV(handle, width, height, real);
    GlfwWindow window = windows.find(handle);
    if (window != null && width != 0 && height != 0) {
      window.resized(memGetInt(width), memGetInt(height));
    }
  }

  public void makeContextCurrent(long handle, long real) {
    GlfwWindow window = windows.find(handle);
    if (handle == 0) {
      Driver.makeCurrent(null, null, null);
      current.remove();
    } else if (window == null) {
      invokePV(handle, real);
    } else if (Driver.makeCurrent(window.context, window.drawable, window.drawable)) {
      current.set(window);
    } else {
      errors.raise(GLFW_PLATFORM_ERROR, "The context is current on another thread");
    }
  }

  public long getCurrentContext(long real) {
    GlfwWindow window = current.get();
    return window == null ? invokeP(real) : window.handle;
  }

  public void swapBuffers(long handle, long real) {
    GlfwWindow window = windows.find(handle);
    if (window == null) {
      invokePV(handle, real);
    } else {
      window.drawable.swap();
    }
  }

  public void swapInterval(int interval, long real) {
    GlfwWindow window = current.get();
    if (window == null) {
      invokeV(interval, real);
    } else {
      window.drawable.setSwapInterval(interval);
    }
  }

  public int extensionSupported(long name, long real) {
    GlfwWindow window = current.get();
    if (window == null) {
      return invokePI(name, real);
    }
    return Contexts.hasExtension(window.context, name) ? GLFW_TRUE : GLFW_FALSE;
  }

  public long getProcAddress(long name, long real) {
    return current.get() == null ? invokePP(name, real) : FunctionAddresses.ofNameAt(name);
  }

  private Context createContext(Driver driver, ContextRequest request, long share)
      throws GlfwException {
    GlfwWindow sharer = windows.find(share);
    if (share != 0 && sharer == null) {
      throw new GlfwException(GLFW_NO_WINDOW_CONTEXT, "The window to share with has no context");
    }
    Context context = driver.createContext(request, sharer == null ? null : sharer.context);
    if (context == null) {
      throw new GlfwException(
          GLFW_VERSION_UNAVAILABLE, Contexts.versionRefusal(driver, hints.major(), hints.minor()));
    }
    return context;
  }

  private void watchSize(long handle) {
    if (sizeCallback == 0) {
      SizeCallback callback = this::resized;
      sizeCallback = callback.address();
    }
    invokePPP(handle, sizeCallback, glfw.setFramebufferSizeCallback());
  }

  private void resized(long handle, int width, int height) {
    GlfwWindow window = windows.find(handle);
    if (window != null) {
      window.resized(width, height);
      if (window.sizeCallback != 0) {
        invokePV(handle, width, height, window.sizeCallback);
      }
    }
  }

  private void release(GlfwWindow window) {
    if (window.equals(current.get())) {
      Driver.makeCurrent(null, null, null);
      current.remove();
    }
    windows.remove(window);
    Driver.destroy(window.context);
    window.drawable.destroy();
  }
}
