package org.glazegl.dropin.glvnd;

import static org.glazegl.dropin.glvnd.EglDisplays.*;
import static org.lwjgl.egl.EGL15.*;
import static org.lwjgl.egl.KHRCreateContext.EGL_CONTEXT_FLAGS_KHR;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** EGL's contexts, and making them current. */
final class EglContexts {
  private static final Set<Integer> ATTRIBUTES =
      Set.of(
          EGL_CONTEXT_MAJOR_VERSION,
          EGL_CONTEXT_MINOR_VERSION,
          EGL_CONTEXT_FLAGS_KHR,
          EGL_CONTEXT_OPENGL_PROFILE_MASK,
          EGL_CONTEXT_OPENGL_DEBUG,
          EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE,
          EGL_CONTEXT_OPENGL_ROBUST_ACCESS,
          EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY);

  private EglContexts() {}

  static long eglCreateContext(
      long displayHandle, long configHandle, long shareHandle, long list, int api) {
    EglDisplay display = initialized(displayHandle);
    if (display == null) {
      return 0;
    }
    EglConfig config = display.configsByHandle.get(configHandle);
    NativeContext share = display.contexts.get(shareHandle);
    ContextAttributes attributes = parse(Attributes.readKnown(list, EGL_NONE, ATTRIBUTES));
    if (config == null && configHandle != 0) {
      return refuse(EGL_BAD_CONFIG);
    }
    if (share == null && shareHandle != 0) {
      return refuse(EGL_BAD_CONTEXT);
    }
    if (attributes == null) {
      return refuse(EGL_BAD_ATTRIBUTE);
    }
    if (api != EGL_OPENGL_API
        || !attributes.versionIsDefined()
        || (attributes.hasProfiles() && !attributes.namesOneProfile())
        || (share != null && share.attributes.loseOnReset() != attributes.loseOnReset())) {
      return refuse(EGL_BAD_MATCH);
    }
    NativeContext context =
        NativeContext.create(attributes, config == null ? null : config.config(), 0, share);
    if (context == null) {
      return refuse(EGL_BAD_MATCH);
    }
    long handle = Handles.unique();
    display.contexts.put(handle, context);
    return handle;
  }

  static boolean eglDestroyContext(long displayHandle, long handle) {
    EglDisplay display = initialized(displayHandle);
    if (display == null) {
      return false;
    }
    NativeContext context = display.contexts.remove(handle);
    if (context == null) {
      return fail(EGL_BAD_CONTEXT);
    }
    context.destroy();
    return true;
  }

  static boolean eglQueryContext(long displayHandle, long handle, int name, long value) {
    EglDisplay display = initialized(displayHandle);
    NativeContext context =
        display == null ? null : lookUp(display.contexts, handle, EGL_BAD_CONTEXT);
    return context != null
        && answer(
            switch (name) {
              case EGL_CONFIG_ID -> context.config == null ? 0 : context.config.id();
              case EGL_CONTEXT_CLIENT_TYPE -> EGL_OPENGL_API;
              case EGL_CONTEXT_CLIENT_VERSION -> context.attributes.major();
              case EGL_RENDER_BUFFER -> EglSurfaces.renderBuffer(context.draw());
              default -> ConfigChoice.UNKNOWN;
            },
            value);
  }

  static boolean eglMakeCurrent(long displayHandle, long drawHandle, long readHandle, long handle) {
    if (handle == 0 && drawHandle == 0 && readHandle == 0) {
      return eglReleaseThread();
    }
    EglDisplay display = initialized(displayHandle);
    if (display == null) {
      return false;
    }
    if (handle == 0 || (drawHandle == 0) != (readHandle == 0)) {
      return fail(EGL_BAD_MATCH);
    }
    NativeContext context = display.contexts.get(handle);
    NativeDrawable draw = display.surfaces.get(drawHandle);
    NativeDrawable read = display.surfaces.get(readHandle);
    if (context == null) {
      return fail(EGL_BAD_CONTEXT);
    }
    if (drawHandle != 0 && (draw == null || read == null)) {
      return fail(EGL_BAD_SURFACE);
    }
    if (Binding.ofThread().isBoundElsewhere(draw) || Binding.ofThread().isBoundElsewhere(read)) {
      return fail(EGL_BAD_ACCESS);
    }
    return switch (Binding.ofThread().bind(display.xDisplay, context, draw, read, drawHandle)) {
      case BOUND -> true;
      case CURRENT_ELSEWHERE -> fail(EGL_BAD_ACCESS);
      case NO_RESOURCES -> fail(EGL_BAD_ALLOC);
    };
  }

  /** libEGL sends this to every vendor, also on a thread whose current context is GLX's. */
  static boolean eglReleaseThread() {
    Binding thread = Binding.ofThread();
    if (!GlxContexts.owns(thread.context())) {
      thread.release();
    }
    return succeed();
  }

  static boolean eglWaitGL() {
    return eglWaitClient();
  }

  static boolean eglWaitClient() {
    Binding.ofThread().waitForGl();
    return succeed();
  }

  static boolean eglWaitNative(int engine) {
    if (engine != EGL_CORE_NATIVE_ENGINE) {
      return fail(EGL_BAD_PARAMETER);
    }
    Binding.ofThread().waitForX();
    return succeed();
  }

  private static @Nullable ContextAttributes parse(Attributes given) {
    int flags = given.take(EGL_CONTEXT_FLAGS_KHR, 0);
    flags |= given.take(EGL_CONTEXT_OPENGL_DEBUG, 0) != 0 ? ContextAttributes.DEBUG_BIT : 0;
    flags |=
        given.take(EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, 0) != 0
            ? ContextAttributes.FORWARD_COMPATIBLE_BIT
            : 0;
    flags |=
        given.take(EGL_CONTEXT_OPENGL_ROBUST_ACCESS, 0) != 0
            ? ContextAttributes.ROBUST_ACCESS_BIT
            : 0;
    int reset =
        given.take(EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_NO_RESET_NOTIFICATION);
    ContextAttributes attributes =
        new ContextAttributes(
            given.take(EGL_CONTEXT_MAJOR_VERSION, 1),
            given.take(EGL_CONTEXT_MINOR_VERSION, 0),
            given.take(EGL_CONTEXT_OPENGL_PROFILE_MASK, ContextAttributes.CORE_PROFILE_BIT),
            flags,
            reset == EGL_LOSE_CONTEXT_ON_RESET);
    boolean valid =
        given.isEmpty()
            && attributes.flagsAreKnown()
            && (attributes.loseOnReset() || reset == EGL_NO_RESET_NOTIFICATION);
    return valid ? attributes : null;
  }
}
