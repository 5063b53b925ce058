package org.glazegl.dropin.glvnd;

import static org.lwjgl.egl.EGL10.EGL_SUCCESS;

import org.glazegl.frontend.Drawable;
import org.glazegl.frontend.Driver;
import org.glazegl.vk.device.OutOfDeviceMemoryException;
import org.jspecify.annotations.Nullable;

/** What is current on one thread. GLVND lets a thread use either GLX or EGL at a time. */
final class Binding {
  enum Outcome {
    BOUND,
    CURRENT_ELSEWHERE,
    NO_RESOURCES
  }

  private static final ThreadLocal<Binding> BY_THREAD = new ThreadLocal<>();

  int eglError = EGL_SUCCESS;

  private long display;
  private long drawName;
  private @Nullable NativeContext context;
  private @Nullable NativeDrawable draw;
  private @Nullable NativeDrawable read;
  private @Nullable Drawable drawBuffers;
  private @Nullable Drawable readBuffers;

  static Binding ofThread() {
    Binding binding = BY_THREAD.get();
    if (binding == null) {
      binding = new Binding();
      BY_THREAD.set(binding);
    }
    return binding;
  }

  /** The program's Xlib display, or 0. */
  long display() {
    return display;
  }

  @Nullable NativeContext context() {
    return context;
  }

  @Nullable NativeDrawable draw() {
    return draw;
  }

  /** The drawable, if the program bound it by this XID or handle. Spares a swap any look-up. */
  @Nullable NativeDrawable drawableNamed(long name) {
    return name == drawName ? draw : null;
  }

  /** Whether another thread has the drawable current, which GLX allows and EGL does not. */
  boolean isBoundElsewhere(@Nullable NativeDrawable drawable) {
    return drawable != null && drawable != draw && drawable != read && drawable.isBound();
  }

  Outcome bind(
      long display,
      NativeContext next,
      @Nullable NativeDrawable nextDraw,
      @Nullable NativeDrawable nextRead,
      long name) {
    exportPixmap();
    Drawable nextDrawBuffers = null;
    Drawable nextReadBuffers = null;
    Outcome outcome;
    try {
      nextDrawBuffers = nextDraw == null ? null : nextDraw.acquire(next.driver);
      nextReadBuffers = nextRead == null ? null : nextRead.acquire(next.driver);
      outcome =
          Driver.makeCurrent(next.gl, nextDrawBuffers, nextReadBuffers)
              ? Outcome.BOUND
              : Outcome.CURRENT_ELSEWHERE;
    } catch (OutOfDeviceMemoryException e) {
      outcome = Outcome.NO_RESOURCES;
    }
    if (outcome != Outcome.BOUND) {
      release(nextDrawBuffers == null ? null : nextDraw);
      release(nextReadBuffers == null ? null : nextRead);
      return outcome;
    }
    if (context == next) {
      context = null;
    }
    forget();
    next.bind(this);
    this.display = display;
    drawName = name;
    context = next;
    draw = nextDraw;
    read = nextRead;
    drawBuffers = nextDrawBuffers;
    readBuffers = nextReadBuffers;
    if (draw != null && draw.pixmap() != null) {
      waitForX();
    }
    return outcome;
  }

  void release() {
    if (context != null) {
      exportPixmap();
      Driver.makeCurrent(null, null, null);
      forget();
    }
  }

  void flushDisplay() {
    if (display != 0) {
      X11.flush(display);
    }
  }

  /** Finishes the thread's GL commands, so that X requests come after them. */
  void waitForGl() {
    if (context != null) {
      GlCalls.call("glFinish");
      exportPixmap();
    }
  }

  /** Finishes the program's X requests, so that GL commands come after them. */
  void waitForX() {
    if (display != 0) {
      X11.sync(display);
    }
    XDrawable pixmap = draw == null ? null : draw.pixmap();
    if (pixmap != null && context != null && drawBuffers != null) {
      BufferCopier.load(context.driver, pixmap, drawBuffers);
      restore();
    }
  }

  /** If the thread draws in a pixmap, brings the server's copy up to date. */
  void exportPixmap() {
    XDrawable pixmap = draw == null ? null : draw.pixmap();
    if (pixmap != null) {
      copyTo(pixmap);
    }
  }

  /** Copies what the thread has drawn to a pixmap. */
  void copyTo(XDrawable pixmap) {
    if (context != null && drawBuffers != null) {
      BufferCopier.store(context.driver, drawBuffers, pixmap);
      restore();
    }
  }

  /** Makes the thread's context current again, after {@link BufferCopier} has used its own. */
  void restore() {
    if (context != null) {
      Driver.makeCurrent(context.gl, drawBuffers, readBuffers);
    }
  }

  private void forget() {
    if (context != null) {
      context.unbind(this);
    }
    release(draw);
    release(read);
    display = 0;
    drawName = 0;
    context = null;
    draw = null;
    read = null;
    drawBuffers = null;
    readBuffers = null;
  }

  private static void release(@Nullable NativeDrawable drawable) {
    if (drawable != null) {
      drawable.release();
    }
  }
}
