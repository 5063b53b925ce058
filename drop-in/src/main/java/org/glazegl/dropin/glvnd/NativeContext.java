package org.glazegl.dropin.glvnd;

import org.glazegl.frontend.ContextRequest;
import org.glazegl.frontend.Driver;
import org.glazegl.frontend.context.Context;
import org.jspecify.annotations.Nullable;

/** A GLX or EGL context. Once destroyed, it lasts for as long as it stays current. */
final class NativeContext {
  final ContextAttributes attributes;
  final @Nullable Config config;
  final int screen;
  final Driver driver;
  final Context gl;

  private @Nullable Binding binding;
  private boolean destroyed;

  private NativeContext(
      ContextAttributes attributes,
      @Nullable Config config,
      int screen,
      Driver driver,
      Context gl) {
    this.attributes = attributes;
    this.config = config;
    this.screen = screen;
    this.driver = driver;
    this.gl = gl;
  }

  /** Null when there is no device, or it cannot have the version. */
  static @Nullable NativeContext create(
      ContextAttributes attributes,
      @Nullable Config config,
      int screen,
      @Nullable NativeContext share) {
    Driver driver = Lifecycle.driver();
    if (driver == null) {
      return null;
    }
    ContextRequest request =
        new ContextRequest(
            10 * Math.min(attributes.major(), 9) + Math.min(attributes.minor(), 9),
            attributes.core(),
            attributes.has(ContextAttributes.FORWARD_COMPATIBLE_BIT),
            attributes.has(ContextAttributes.DEBUG_BIT),
            attributes.has(ContextAttributes.ROBUST_ACCESS_BIT),
            attributes.loseOnReset());
    Context gl = driver.createContext(request, share == null ? null : share.gl);
    return gl == null ? null : new NativeContext(attributes, config, screen, driver, gl);
  }

  /** GLX allows that from OpenGL 3.0 on, which has framebuffer objects. */
  boolean worksWithoutDrawable() {
    return gl.profile.version() >= 30;
  }

  synchronized void bind(Binding thread) {
    binding = thread;
  }

  /** Another thread may have bound the context since the driver let go of it. */
  synchronized void unbind(Binding thread) {
    if (binding == thread) {
      binding = null;
      destroyIfGone();
    }
  }

  synchronized @Nullable NativeDrawable draw() {
    return binding == null ? null : binding.draw();
  }

  synchronized boolean isGone() {
    return destroyed && binding == null;
  }

  synchronized void destroy() {
    destroyed = true;
    destroyIfGone();
  }

  private void destroyIfGone() {
    if (isGone()) {
      Driver.destroy(gl);
    }
  }

  /** Takes attribute groups from another context; false if this one is current on some thread. */
  synchronized boolean copyFrom(NativeContext source, int mask) {
    if (binding == null) {
      Driver.copyAttributes(source.gl, gl, mask);
    }
    return binding == null;
  }
}
