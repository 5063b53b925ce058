package org.glazegl.dropin.cli;

import java.io.File;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.config.Settings;
import org.glazegl.frontend.draw.device.Support;
import org.glazegl.frontend.state.core.Version;
import org.glazegl.vk.Device;
import org.glazegl.vk.device.Capabilities;
import org.glazegl.vk.device.DeviceChoice;
import org.glazegl.vk.device.NoDeviceException;
import org.lwjgl.system.APIUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code glaze doctor}: what this machine can run, and why not more. */
@Command(
    name = "doctor",
    description = "Checks Java and Vulkan, and shows the GL version that each device gets.",
    footer = "%nThe exit status is 1 when nothing can run.")
final class DoctorCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli injects it.
  @Spec
  CommandSpec spec;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    out.println(spec.root().version()[0]);
    out.println("Java:      " + Runtime.version() + " in " + System.getProperty("java.home"));
    out.println("glaze run: " + nativePrograms());
    try {
      List<Capabilities> devices = Device.list(Driver.deviceOptions());
      out.println(
          "Vulkan:    the loader lists "
              + devices.size()
              + (devices.size() == 1 ? " device" : " devices"));
      for (int i = 0; i < devices.size(); i++) {
        describe(out, i, devices.get(i));
      }
      Capabilities chosen = DeviceChoice.choose(devices, Settings.device());
      // A driver can list a device that it then fails to open.
      Driver.get();
      out.println(
          "\nGlaze will use "
              + chosen.name
              + "."
              + (devices.size() > 1 ? " GLAZE_DEVICE chooses another." : ""));
      return 0;
    } catch (NoDeviceException e) {
      out.println("\nNothing can run. " + e.getMessage());
      return 1;
    } finally {
      out.flush();
      Driver.shutDown();
    }
  }

  private static void describe(PrintWriter out, int index, Capabilities device) {
    out.println("\nDevice " + index + ": " + device.name);
    out.println(
        "  "
            + device.kind.name().toLowerCase(Locale.ROOT)
            + ", Vulkan "
            + device.apiVersion
            + (device.driver.isEmpty() ? "" : ", " + device.driver));
    if (device.obstacle() != null) {
      out.println("  No OpenGL: " + device.obstacle());
      return;
    }
    Support support = new Support(device, Settings.disabled());
    int version = Math.min(support.version, Settings.glVersion());
    out.println(
        "  OpenGL "
            + Version.text(version)
            + (version < support.version ? ", held there by GLAZE_GL_VERSION" : ""));
    for (String obstacle : support.obstacles()) {
      out.println("  " + obstacle);
    }
    if (device.runsOnCpu) {
      out.println("  It draws on the CPU, which is far slower than a GPU.");
    }
  }

  private static String nativePrograms() {
    String home = System.getProperty("glaze.internal.home");
    if (!System.getProperty("os.name").equals("Linux")) {
      return "only on Linux; Java games use the agent";
    } else if (home == null) {
      return "needs bin/glaze; the jar alone is the agent";
    } else if (!new File(home, "lib/glvnd/libGLX_glaze.so.0").isFile()) {
      return "not built; install gcc, libglvnd-dev, libx11-dev and libxcb1-dev, and build again";
    }
    try {
      APIUtil.apiCreateLibrary("libGLdispatch.so.0").free();
      return "ready";
    } catch (UnsatisfiedLinkError e) {
      return "needs GLVND; install libglvnd0, libgl1 and libegl1";
    }
  }
}
