package org.glazegl.dropin.glvnd;

import static org.glazegl.dropin.glvnd.GlxError.Request.*;
import static org.lwjgl.opengl.GLX14.*;
import static org.lwjgl.opengl.GLXARBCreateContext.*;
import static org.lwjgl.opengl.GLXARBCreateContextProfile.GLX_CONTEXT_PROFILE_MASK_ARB;
import static org.lwjgl.opengl.GLXARBCreateContextRobustness.*;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.Iterator;
import org.glazegl.dropin.glvnd.GlxError.Request;
import org.jspecify.annotations.Nullable;

/** GLX's contexts, and making them current. Every context is direct, whatever was asked for. */
final class GlxContexts {
  private static final Handles<NativeContext> ALL = new Handles<>();

  private GlxContexts() {}

  static long glXCreateContext(long display, long visualInfo, long share, int direct) {
    int screen = X11.screenOf(visualInfo);
    int visual = X11.visualOf(visualInfo);
    GlxConfig config = GlxConfigs.forDrawing(display, screen, visual);
    if (config == null || !XServer.hasVisual(display, screen, visual)) {
      return GlxError.BAD_VALUE.raise(display, CREATE_CONTEXT, visual);
    }
    return create(
        display, CREATE_CONTEXT, config.config(), screen, share, ContextAttributes.LEGACY);
  }

  static long glXCreateNewContext(
      long display, long handle, int renderType, long share, int direct) {
    GlxConfig config = GlxConfigs.ALL.get(handle);
    GlxError error = config == null ? GlxError.BAD_FBCONFIG : checkRenderType(renderType);
    if (error != null) {
      return error.raise(display, CREATE_NEW_CONTEXT, 0);
    }
    return config == null
        ? 0
        : create(
            display,
            CREATE_NEW_CONTEXT,
            config.config(),
            config.screen(),
            share,
            ContextAttributes.LEGACY);
  }

  static long glXCreateContextAttribsARB(
      long display, long handle, long share, int direct, long list) {
    Attributes given = Attributes.read(list, 0);
    GlxConfig config = GlxConfigs.ALL.get(handle);
    int screen = given.take(GLX_SCREEN, config == null ? -1 : config.screen());
    int reset =
        given.take(GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, GLX_NO_RESET_NOTIFICATION_ARB);
    ContextAttributes attributes =
        new ContextAttributes(
            given.take(GLX_CONTEXT_MAJOR_VERSION_ARB, 1),
            given.take(GLX_CONTEXT_MINOR_VERSION_ARB, 0),
            given.take(GLX_CONTEXT_PROFILE_MASK_ARB, ContextAttributes.CORE_PROFILE_BIT),
            given.take(GLX_CONTEXT_FLAGS_ARB, 0),
            reset == GLX_LOSE_CONTEXT_ON_RESET_ARB);
    GlxError error = checkRenderType(given.take(GLX_RENDER_TYPE, GLX_RGBA_TYPE));
    if (config == null && (handle != 0 || screen < 0)) {
      error = GlxError.BAD_FBCONFIG;
    } else if (!given.isEmpty() || !attributes.flagsAreKnown()) {
      error = GlxError.BAD_VALUE;
    } else if (!attributes.namesOneProfile()) {
      error = GlxError.BAD_PROFILE;
    } else if (!attributes.versionIsDefined()
        || (!attributes.loseOnReset() && reset != GLX_NO_RESET_NOTIFICATION_ARB)) {
      error = GlxError.BAD_MATCH;
    }
    if (error != null) {
      return error.raise(display, CREATE_CONTEXT_ATTRIBS, 0);
    }
    return create(
        display,
        CREATE_CONTEXT_ATTRIBS,
        config == null ? null : config.config(),
        screen,
        share,
        attributes);
  }

  static void glXDestroyContext(long display, long handle) {
    NativeContext context = ALL.get(handle);
    if (context != null) {
      context.destroy();
    }
    // A current context can still be named, and bound to other drawables, until it is released.
    for (Iterator<NativeContext> each = ALL.all().iterator(); each.hasNext(); ) {
      if (each.next().isGone()) {
        each.remove();
      }
    }
  }

  static void glXCopyContext(long display, long source, long destination, long mask) {
    NativeContext from = ALL.get(source);
    NativeContext to = ALL.get(destination);
    if (from == null || to == null) {
      GlxError.BAD_CONTEXT.raise(display, COPY_CONTEXT, 0);
    } else if (from.screen != to.screen) {
      GlxError.BAD_MATCH.raise(display, COPY_CONTEXT, 0);
    } else if (!to.copyFrom(from, (int) mask)) {
      GlxError.BAD_ACCESS.raise(display, COPY_CONTEXT, 0);
    }
  }

  static boolean glXIsDirect(long display, long handle) {
    return ALL.get(handle) != null;
  }

  static int glXQueryContext(long display, long handle, int name, long value) {
    NativeContext context = ALL.get(handle);
    if (context == null) {
      return GLX_BAD_CONTEXT;
    }
    switch (name) {
      case GLX_FBCONFIG_ID -> memPutInt(value, context.config == null ? 0 : context.config.id());
      case GLX_RENDER_TYPE ->
          memPutInt(value, context.config == null ? GLX_DONT_CARE : GLX_RGBA_TYPE);
      case GLX_SCREEN -> memPutInt(value, context.screen);
      default -> {
        return GLX_BAD_ATTRIBUTE;
      }
    }
    return GlxConfigs.SUCCESS;
  }

  static boolean glXMakeCurrent(long display, long drawable, long handle) {
    return glXMakeContextCurrent(display, drawable, drawable, handle);
  }

  static boolean glXMakeContextCurrent(long display, long drawId, long readId, long handle) {
    if (handle == 0) {
      Binding.ofThread().release();
      return true;
    }
    GlxError error = makeCurrent(display, (int) drawId, (int) readId, ALL.get(handle));
    if (error != null) {
      error.raise(display, MAKE_CURRENT, drawId);
    }
    return error == null;
  }

  static void glXWaitGL() {
    Binding.ofThread().waitForGl();
  }

  static void glXWaitX() {
    Binding.ofThread().waitForX();
  }

  static boolean owns(@Nullable NativeContext context) {
    return context != null && ALL.all().contains(context);
  }

  private static @Nullable GlxError makeCurrent(
      long display, int drawId, int readId, @Nullable NativeContext context) {
    if (context == null || context.isGone()) {
      return GlxError.BAD_CONTEXT;
    }
    if ((drawId == 0) != (readId == 0) || (drawId == 0 && !context.worksWithoutDrawable())) {
      return GlxError.BAD_MATCH;
    }
    NativeDrawable draw = drawId == 0 ? null : GlxDrawables.find(display, drawId, context.config);
    NativeDrawable read =
        readId == drawId ? draw : GlxDrawables.find(display, readId, context.config);
    if (drawId != 0 && (draw == null || read == null)) {
      return GlxError.BAD_DRAWABLE;
    }
    return switch (Binding.ofThread().bind(display, context, draw, read, drawId)) {
      case BOUND -> null;
      case CURRENT_ELSEWHERE -> GlxError.BAD_ACCESS;
      case NO_RESOURCES -> GlxError.BAD_ALLOC;
    };
  }

  private static @Nullable GlxError checkRenderType(int renderType) {
    return switch (renderType) {
      case GLX_RGBA_TYPE -> null;
      case GLX_COLOR_INDEX_TYPE -> GlxError.BAD_MATCH;
      default -> GlxError.BAD_VALUE;
    };
  }

  private static long create(
      long display,
      Request request,
      @Nullable Config config,
      int screen,
      long shareHandle,
      ContextAttributes attributes) {
    NativeContext share = ALL.get(shareHandle);
    if (shareHandle != 0 && (share == null || share.isGone())) {
      return GlxError.BAD_CONTEXT.raise(display, request, 0);
    }
    if (share != null && share.attributes.loseOnReset() != attributes.loseOnReset()) {
      return GlxError.BAD_MATCH.raise(display, request, 0);
    }
    NativeContext context = NativeContext.create(attributes, config, screen, share);
    if (context == null) {
      // The older functions report a missing driver by their result alone.
      return request == CREATE_CONTEXT_ATTRIBS
          ? GlxError.BAD_FBCONFIG.raise(display, request, 0)
          : 0;
    }
    long handle = Handles.unique();
    ALL.put(handle, context);
    return handle;
  }
}
