package org.glazegl.dropin.glvnd;

import static org.glazegl.dropin.glvnd.GlxError.Request.VENDOR_PRIVATE;
import static org.lwjgl.opengl.GLX11.GLX_BAD_CONTEXT;
import static org.lwjgl.opengl.GLX11.GLX_BAD_VALUE;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutLong;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Timing by the monitor's refreshes: {@code GLX_OML_sync_control} and {@code GLX_SGI_video_sync}.
 * Vulkan cannot present at a given refresh, so a timed swap waits for its turn before it returns.
 */
final class GlxRefresh {
  private static final long MICROSECONDS = 1_000_000;

  /** How many refreshes are timed to find their rate. */
  private static final int RATE_SAMPLE = 8;

  private record Refresh(long time, long count) {}

  private GlxRefresh() {}

  static boolean glXGetSyncValuesOML(long display, long id, long ust, long msc, long sbc) {
    return glXWaitForMscOML(display, id, 0, 0, 0, ust, msc, sbc);
  }

  static boolean glXWaitForMscOML(
      long display,
      long id,
      long target,
      long divisor,
      long remainder,
      long ust,
      long msc,
      long sbc) {
    NativeDrawable drawable = GlxDrawables.require(display, id, VENDOR_PRIVATE);
    if (drawable == null || !valid(display, target, divisor, remainder)) {
      return false;
    }
    return answer(
        drawable, await(drawable, resolve(drawable, target, divisor, remainder)), ust, msc, sbc);
  }

  static long glXSwapBuffersMscOML(
      long display, long id, long target, long divisor, long remainder) {
    NativeDrawable drawable = GlxDrawables.require(display, id, VENDOR_PRIVATE);
    if (drawable == null || !valid(display, target, divisor, remainder)) {
      return -1;
    }
    if (drawable.window() == null || !drawable.config().doubleBuffered()) {
      return 0;
    }
    long count = Math.max(resolve(drawable, target, divisor, remainder), drawable.swapRefresh + 1);
    // With a swap interval, a frame appears at the refresh after it is presented.
    await(drawable, count - drawable.swapInterval());
    drawable.swapRefresh = count;
    GlxDrawables.glXSwapBuffers(display, id);
    return drawable.swapCount();
  }

  static boolean glXWaitForSbcOML(
      long display, long id, long target, long ust, long msc, long sbc) {
    NativeDrawable drawable = GlxDrawables.require(display, id, VENDOR_PRIVATE);
    if (drawable == null || !valid(display, target, 0, 0)) {
      return false;
    }
    Refresh refresh = await(drawable, drawable.swapRefresh);
    // Another thread has yet to ask for that swap.
    while (refresh != null && drawable.swapCount() < target) {
      refresh = await(drawable, Math.max(refresh.count + 1, drawable.swapRefresh));
    }
    return answer(drawable, refresh, ust, msc, sbc);
  }

  static boolean glXGetMscRateOML(long display, long id, long numerator, long denominator) {
    NativeDrawable drawable = GlxDrawables.require(display, id, VENDOR_PRIVATE);
    XDrawable window = drawable == null ? null : drawable.window();
    if (window == null || (window.refreshRate == 0 && !measureRate(drawable, window))) {
      return false;
    }
    memPutInt(numerator, (int) (window.refreshRate >>> Integer.SIZE));
    memPutInt(denominator, (int) window.refreshRate);
    return true;
  }

  static int glXGetVideoSyncSGI(long count) {
    return answer(await(Binding.ofThread().draw(), 0), count);
  }

  static int glXWaitVideoSyncSGI(int divisor, int remainder, long count) {
    NativeDrawable drawable = Binding.ofThread().draw();
    if (divisor <= 0 || remainder < 0) {
      return GLX_BAD_VALUE;
    }
    return answer(await(drawable, resolve(drawable, 0, divisor, remainder % divisor)), count);
  }

  private static boolean measureRate(@Nullable NativeDrawable drawable, XDrawable window) {
    Refresh first = await(drawable, resolve(drawable, 0, 1, 0));
    Refresh last = first == null ? null : await(drawable, first.count + RATE_SAMPLE);
    if (first == null || last == null || last.time <= first.time) {
      return false;
    }
    long numerator = (last.count - first.count) * MICROSECONDS;
    long denominator = last.time - first.time;
    long common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).longValue();
    window.refreshRate = (numerator / common) << Integer.SIZE | (denominator / common);
    return true;
  }

  /** The target or, once that has passed, the next count with the remainder. */
  private static long resolve(
      @Nullable NativeDrawable drawable, long target, long divisor, long remainder) {
    Refresh now = divisor == 0 ? null : await(drawable, 0);
    if (now == null || now.count < target) {
      return target;
    }
    return now.count + 1 + Math.floorMod(remainder - (now.count + 1), divisor);
  }

  /**
   * The latest refresh once the counter has reached {@code count}; null for anything but a window.
   */
  private static @Nullable Refresh await(@Nullable NativeDrawable drawable, long count) {
    XDrawable window = drawable == null ? null : drawable.window();
    long[] refresh = new long[2];
    return window != null && X11.awaitRefresh(window.server.connection, window.xid, count, refresh)
        ? new Refresh(refresh[0], refresh[1])
        : null;
  }

  private static boolean valid(long display, long target, long divisor, long remainder) {
    boolean valid =
        target >= 0 && divisor >= 0 && remainder >= 0 && (divisor == 0 || remainder < divisor);
    if (!valid) {
      GlxError.BAD_VALUE.raise(display, VENDOR_PRIVATE, 0);
    }
    return valid;
  }

  private static boolean answer(
      NativeDrawable drawable, @Nullable Refresh refresh, long ust, long msc, long sbc) {
    if (refresh != null) {
      memPutLong(ust, refresh.time);
      memPutLong(msc, refresh.count);
      memPutLong(sbc, drawable.swapCount());
    }
    return refresh != null;
  }

  private static int answer(@Nullable Refresh refresh, long count) {
    if (refresh == null) {
      return GLX_BAD_CONTEXT;
    }
    memPutInt(count, (int) refresh.count);
    return GlxConfigs.SUCCESS;
  }
}
