/* The native methods of org.glazegl.dropin.glvnd.X11, where each is described. They are a library
 * of their own so that a process which never talks to an X server does not load Xlib. */
#include <X11/Xlibint.h>
#include <X11/Xutil.h>
#include <X11/extensions/presentproto.h>
#include <dlfcn.h>
#include <jni.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <xcb/xcb.h>
#include <xcb/xcbext.h>

#define NATIVE(result, name, ...)                            \
  JNIEXPORT result Java_org_glazegl_dropin_glvnd_X11_##name( \
      __attribute__((unused)) JNIEnv *env, __attribute__((unused)) jclass class, __VA_ARGS__)
#define DISPLAY ((Display *) display)
#define XCB ((xcb_connection_t *) connection)

struct server {
  struct server *next;
  xcb_connection_t *connection;
  char name[];
};

static struct server *servers;
static pthread_mutex_t servers_lock = PTHREAD_MUTEX_INITIALIZER;

NATIVE(jlong, openDisplay, jlong name) { return (jlong) XOpenDisplay((const char *) name); }

NATIVE(jint, defaultScreen, jlong display) { return DefaultScreen(DISPLAY); }

NATIVE(jint, screenCount, jlong display) { return ScreenCount(DISPLAY); }

NATIVE(void, sync, jlong display) { XSync(DISPLAY, False); }

NATIVE(void, flush, jlong display) { XFlush(DISPLAY); }

NATIVE(jlong, connect, jlong display) {
  const char *name = DisplayString(DISPLAY);
  pthread_mutex_lock(&servers_lock);
  struct server *server = servers;
  while (server &&
         (strcmp(server->name, name) != 0 || xcb_connection_has_error(server->connection))) {
    server = server->next;
  }
  if (!server) {
    xcb_connection_t *connection = xcb_connect(name, NULL);
    if (!xcb_connection_has_error(connection) &&
        (server = malloc(sizeof *server + strlen(name) + 1))) {
      server->next = servers;
      server->connection = connection;
      strcpy(server->name, name);
      servers = server;
    } else {
      xcb_disconnect(connection);
    }
  }
  pthread_mutex_unlock(&servers_lock);
  return server ? (jlong) server->connection : 0;
}

NATIVE(jintArray, visuals, jlong display, jint screen, jint depth) {
  XVisualInfo wanted = {.screen = screen, .depth = depth, .class = TrueColor};
  int count = 0;
  XVisualInfo *found = XGetVisualInfo(DISPLAY, VisualScreenMask | VisualDepthMask | VisualClassMask,
                                      &wanted, &count);
  jintArray ids = (*env)->NewIntArray(env, count);
  for (int i = 0; ids && i < count; i++)
    (*env)->SetIntArrayRegion(env, ids, i, 1, &(jint){(jint) found[i].visualid});
  XFree(found);
  return ids;
}

NATIVE(jint, defaultVisual, jlong display, jint screen) {
  return (jint) DefaultVisual(DISPLAY, screen)->visualid;
}

NATIVE(jlong, visualInfo, jlong display, jint screen, jint visual) {
  XVisualInfo wanted = {.screen = screen, .visualid = (VisualID) visual};
  int count;
  return (jlong) XGetVisualInfo(DISPLAY, VisualScreenMask | VisualIDMask, &wanted, &count);
}

NATIVE(jint, visualOf, jlong info) { return (jint) ((XVisualInfo *) info)->visualid; }

NATIVE(jint, screenOf, jlong info) { return ((XVisualInfo *) info)->screen; }

/* Xlib's own allocator, because the program releases these with XFree. */
NATIVE(jlong, allocate, jint bytes) { return (jlong) Xmalloc((size_t) bytes); }

NATIVE(void, free, jlong memory) { XFree((void *) memory); }

NATIVE(void, raiseError, jlong display, jint code, jboolean core, jint request, jlong resource) {
  int opcode = 0, first_event, first_error = 0;
  if (!XQueryExtension(DISPLAY, "GLX", &opcode, &first_event, &first_error) && !core) return;
  LockDisplay(DISPLAY);
  xError error = {.type = X_Error,
                  .errorCode = (BYTE) (core ? code : first_error + code),
                  .sequenceNumber = (CARD16) DISPLAY->request,
                  .resourceID = (CARD32) resource,
                  .minorCode = (CARD16) request,
                  .majorCode = (CARD8) opcode};
  _XError(DISPLAY, &error);
  UnlockDisplay(DISPLAY);
}

NATIVE(jlong, createSurface, jlong connection, jint window, jlong instance) {
  /* VkXcbSurfaceCreateInfoKHR, spelt out so that the build needs no Vulkan headers. */
  struct info {
    int32_t type;
    const void *next;
    uint32_t flags;
    xcb_connection_t *connection;
    xcb_window_t window;
  } info = {.type = 1000005000, .connection = XCB, .window = (xcb_window_t) window};
  void *loader = dlopen("libvulkan.so.1", RTLD_LAZY);
  void *(*find)(jlong, const char *) = loader ? dlsym(loader, "vkGetInstanceProcAddr") : NULL;
  int32_t (*create)(jlong, const struct info *, const void *, jlong *) =
      find ? find(instance, "vkCreateXcbSurfaceKHR") : NULL;
  jlong surface;
  return create && create(instance, &info, NULL, &surface) == 0 ? surface : 0;
}

NATIVE(jint, newId, jlong connection) { return (jint) xcb_generate_id(XCB); }

NATIVE(jlong, geometry, jlong connection, jint drawable) {
  xcb_generic_error_t *error = NULL;
  xcb_get_geometry_reply_t *reply =
      xcb_get_geometry_reply(XCB, xcb_get_geometry(XCB, (uint32_t) drawable), &error);
  jlong packed =
      reply ? (jlong) reply->depth << 32 | (jlong) reply->height << 16 | reply->width : 0;
  free(reply);
  free(error);
  return packed;
}

NATIVE(jint, watchWindow, jlong connection, jint window) {
  uint32_t events = XCB_EVENT_MASK_STRUCTURE_NOTIFY;
  xcb_change_window_attributes(XCB, (uint32_t) window, XCB_CW_EVENT_MASK, &events);
  xcb_generic_error_t *error = NULL;
  xcb_get_window_attributes_reply_t *reply = xcb_get_window_attributes_reply(
      XCB, xcb_get_window_attributes(XCB, (uint32_t) window), &error);
  jint visual = reply ? (jint) reply->visual : 0;
  free(reply);
  free(error);
  return visual;
}

NATIVE(jint, nextDestroyedWindow, jlong connection) {
  for (xcb_generic_event_t *event; (event = xcb_poll_for_queued_event(XCB));) {
    uint32_t window = event->response_type == XCB_DESTROY_NOTIFY
                          ? ((xcb_destroy_notify_event_t *) event)->window
                          : 0;
    free(event);
    if (window) return (jint) window;
  }
  return 0;
}

static xcb_extension_t present = {PRESENT_NAME, 0};

/* Two requests do not earn a dependency on libxcb-present. */
static bool send_to_present(xcb_connection_t *connection, uint8_t opcode, void *request,
                            size_t bytes) {
  xcb_protocol_request_t kind = {.count = 1, .ext = &present, .opcode = opcode, .isvoid = 1};
  struct iovec parts[3] = {[2] = {request, bytes}};
  xcb_void_cookie_t cookie = {xcb_send_request(connection, XCB_REQUEST_CHECKED, parts + 2, &kind)};
  xcb_generic_error_t *error = xcb_request_check(connection, cookie);
  bool accepted = !error;
  free(error);
  return accepted;
}

NATIVE(jboolean, awaitRefresh, jlong connection, jint window, jlong count, jlongArray refresh) {
  const xcb_query_extension_reply_t *extension = xcb_get_extension_data(XCB, &present);
  if (!extension || !extension->present) return JNI_FALSE;
  uint32_t id = xcb_generate_id(XCB);
  xcb_special_event_t *queue = xcb_register_for_special_xge(XCB, &present, id, NULL);
  xPresentSelectInputReq listen = {
      .eid = id, .window = (CARD32) window, .eventMask = PresentCompleteNotifyMask};
  xPresentNotifyMSCReq notify = {
      .window = (CARD32) window, .serial = id, .target_msc = (CARD64) count};
  bool waiting = send_to_present(XCB, X_PresentSelectInput, &listen, sizeof listen) &&
                 send_to_present(XCB, X_PresentNotifyMSC, &notify, sizeof notify);
  bool arrived = false;
  for (xcb_generic_event_t *event;
       waiting && !arrived && (event = xcb_wait_for_special_event(XCB, queue)); free(event)) {
    /* XCB puts a word of its own after an event's first 32 bytes. */
    xPresentCompleteNotify complete;
    memcpy(&complete, event, 32);
    memcpy(&complete.msc, event + 1, sizeof complete.msc);
    arrived = complete.kind == PresentCompleteKindNotifyMSC && complete.serial == id;
    (*env)->SetLongArrayRegion(env, refresh, 0, 2,
                               (jlong[]){(jlong) complete.ust, (jlong) complete.msc});
  }
  listen.eventMask = 0;
  send_to_present(XCB, X_PresentSelectInput, &listen, sizeof listen);
  xcb_unregister_for_special_event(XCB, queue);
  return arrived;
}

NATIVE(void, putImage, jlong connection, jint drawable, jint depth, jint width, jint height,
       jlong pixels) {
  xcb_gcontext_t gc = xcb_generate_id(XCB);
  xcb_create_gc(XCB, gc, (uint32_t) drawable, 0, NULL);
  for (int y = 0; y < height; y++) {
    const uint8_t *row = (const uint8_t *) pixels + (size_t) (height - 1 - y) * (size_t) width * 4;
    xcb_put_image(XCB, XCB_IMAGE_FORMAT_Z_PIXMAP, (uint32_t) drawable, gc, (uint16_t) width, 1, 0,
                  (int16_t) y, 0, (uint8_t) depth, (uint32_t) width * 4, row);
  }
  free(xcb_request_check(XCB, xcb_free_gc_checked(XCB, gc)));
}

NATIVE(jboolean, getImage, jlong connection, jint drawable, jint width, jint height, jlong pixels) {
  xcb_generic_error_t *error = NULL;
  xcb_get_image_cookie_t request =
      xcb_get_image(XCB, XCB_IMAGE_FORMAT_Z_PIXMAP, (uint32_t) drawable, 0, 0, (uint16_t) width,
                    (uint16_t) height, ~0u);
  xcb_get_image_reply_t *reply = xcb_get_image_reply(XCB, request, &error);
  size_t row = (size_t) width * 4;
  jboolean whole = reply && (size_t) xcb_get_image_data_length(reply) == row * (size_t) height;
  for (int y = 0; whole && y < height; y++) {
    memcpy((uint8_t *) pixels + (size_t) (height - 1 - y) * row,
           xcb_get_image_data(reply) + (size_t) y * row, row);
  }
  free(reply);
  free(error);
  return whole;
}

NATIVE(jlong, queryFont, jlong display, jlong font) {
  return (jlong) XQueryFont(DISPLAY, (XID) font);
}

NATIVE(void, freeFont, jlong font) { XFreeFontInfo(NULL, (XFontStruct *) font, 1); }

NATIVE(jbyteArray, glyph, jlong display, jlong font, jint character, jintArray metrics) {
  XFontStruct *info = (XFontStruct *) font;
  XChar2b text = {(unsigned char) (character >> 8), (unsigned char) character};
  XCharStruct box;
  int unused;
  XTextExtents16(info, &text, 1, &unused, &unused, &unused, &box);
  int width = box.rbearing - box.lbearing, height = box.ascent + box.descent;
  if (width <= 0 || height <= 0) width = height = 0;
  (*env)->SetIntArrayRegion(env, metrics, 0, 5,
                            (jint[]){width, height, -box.lbearing, box.descent, box.width});
  jbyteArray coverage = (*env)->NewByteArray(env, width * height);
  if (!coverage || width == 0) return coverage;

  Pixmap pixmap =
      XCreatePixmap(DISPLAY, DefaultRootWindow(DISPLAY), (unsigned) width, (unsigned) height, 1);
  GC gc = XCreateGC(DISPLAY, pixmap, GCFont | GCForeground,
                    &(XGCValues){.font = info->fid, .foreground = 0});
  XFillRectangle(DISPLAY, pixmap, gc, 0, 0, (unsigned) width, (unsigned) height);
  XSetForeground(DISPLAY, gc, 1);
  XDrawString16(DISPLAY, pixmap, gc, -box.lbearing, box.ascent, &text, 1);
  XImage *image =
      XGetImage(DISPLAY, pixmap, 0, 0, (unsigned) width, (unsigned) height, 1, XYPixmap);
  for (int i = 0; image && i < width * height; i++) {
    jbyte set = XGetPixel(image, i % width, height - 1 - i / width) != 0;
    (*env)->SetByteArrayRegion(env, coverage, i, 1, &set);
  }
  if (image) XDestroyImage(image);
  XFreeGC(DISPLAY, gc);
  XFreePixmap(DISPLAY, pixmap);
  return coverage;
}
