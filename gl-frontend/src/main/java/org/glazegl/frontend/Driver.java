package org.glazegl.frontend;

import static org.glazegl.frontend.state.core.Version.GL_3_0;
import static org.glazegl.frontend.state.core.Version.GL_3_2;

import java.util.Set;
import org.glazegl.frontend.config.Settings;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.context.Current;
import org.glazegl.frontend.context.Gate;
import org.glazegl.frontend.dispatch.CommandDecoder;
import org.glazegl.frontend.draw.device.SharedDevice;
import org.glazegl.frontend.report.PortingReport;
import org.glazegl.frontend.state.SharedState;
import org.glazegl.frontend.state.core.Profile;
import org.glazegl.frontend.state.list.ListState;
import org.glazegl.vk.Device;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.DeviceOptions;
import org.glazegl.vk.device.NoDeviceException;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.glazegl.vk.type.SurfaceSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The GL implementation on the one Vulkan device that the process uses. Safe for any thread. */
public final class Driver {
  private static @Nullable Driver instance;

  private final SharedDevice shared;

  private Driver(SharedDevice shared) {
    this.shared = shared;
  }

  /** The driver, whose device is opened at the first call. */
  public static synchronized Driver get() throws NoDeviceException {
    if (instance == null) {
      instance = new Driver(new SharedDevice(Device.open(deviceOptions())));
    }
    return instance;
  }

  /** How the settings choose and open a device. */
  public static DeviceOptions deviceOptions() {
    Set<String> disabled = Settings.disabled();
    if (System.getenv("WAYLAND_DISPLAY") == null || System.getenv("XDG_RUNTIME_DIR") == null) {
      // Mesa's device-select layer would look for a compositor, and complain on standard error.
      disabled.add("VK_KHR_wayland_surface");
    }
    return new DeviceOptions(Settings.device(), disabled, Settings.validate());
  }

  /**
   * Saves the caches and leaves no work in the driver. Call it as the process exits; it destroys
   * nothing.
   */
  public static synchronized void shutDown() {
    if (instance != null) {
      if (!Settings.report().isEmpty()) {
        PortingReport.write();
      }
      instance.shared.shutDown();
    }
  }

  public Capabilities capabilities() {
    return shared.device.capabilities();
  }

  /** The highest version that a context can have, as 10 * major + minor. */
  public int version() {
    return shared.version;
  }

  /**
   * A context of the highest version; null if that is below the one asked for, or memory has run
   * out.
   */
  public @Nullable Context createContext(ContextRequest request, @Nullable Context shareWith) {
    boolean forwardCompatible = request.forwardCompatible() && request.version() >= GL_3_0;
    boolean core = forwardCompatible || (request.core() && request.version() >= GL_3_2);
    if (request.version() > shared.version) {
      return null;
    }
    Profile profile =
        new Profile(
            shared.version,
            core,
            forwardCompatible,
            request.debug(),
            request.robust(),
            request.resetNotification(),
            Settings.strict());
    Context context;
    try {
      context =
          new Context(
              shared,
              profile,
              shareWith == null ? new SharedState() : shareWith.shared,
              new Decoder());
    } catch (OutOfDeviceMemoryException e) {
      LoggerFactory.getLogger(Driver.class).error("No context was made: {}.", e.getMessage());
      return null;
    }
    if (!Settings.report().isEmpty()) {
      PortingReport.watch(context);
    }
    return context;
  }

  /** The default framebuffer of a window, which follows the window's size. */
  public Drawable createWindow(FramebufferConfig config, SurfaceSource window) {
    return new Drawable(shared, config, window, window.width(), window.height());
  }

  public Drawable createOffscreen(FramebufferConfig config, int width, int height) {
    return new Drawable(shared, config, null, width, height);
  }

  /**
   * Makes a context, or none, current on this thread, and flushes the one that was. Without
   * drawables the default framebuffer is incomplete.
   *
   * @return false, with nothing changed, if the context is current on another thread
   */
  public static boolean makeCurrent(
      @Nullable Context context, @Nullable Drawable draw, @Nullable Drawable read) {
    Context previous = Current.context();
    if (previous != null) {
      try {
        previous.flush();
      } catch (OutOfDeviceMemoryException e) {
        Gate.failed(previous, e);
      }
    }
    if (!Current.set(context)) {
      return false;
    }
    if (context != null) {
      context.window.attach(draw == null ? null : draw.buffers, read == null ? null : read.buffers);
    }
    if (context != null && draw != null) {
      context.sizeViewportOnce(draw.width(), draw.height());
    }
    return true;
  }

  /** Copies the state table's rows in glPushAttrib's groups to a context that is not current. */
  public static void copyAttributes(Context from, Context to, int groups) {
    int[] words = from.values.newSnapshot();
    from.values.save(words);
    to.values.restore(words, Integer.toUnsignedLong(groups));
  }

  /** Notes the first use of a command's name, which its entry point cannot tell from its others. */
  public static void calledAs(String name) {
    if (!Settings.report().isEmpty()) {
      PortingReport.calledAs(name);
    }
  }

  /** Destroys a context now, or when it stops being current. */
  public static void destroy(Context context) {
    Current.retire(context);
  }

  private static final class Decoder implements ListState.Decoder {
    @Override
    public void run(long at, long end) {
      CommandDecoder.run(at, end);
    }
  }
}
