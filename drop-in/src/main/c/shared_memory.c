/* The native methods of org.glazegl.dropin.glvnd.SharedMemoryWindow. */
#include <X11/X.h>
#include <X11/Xmd.h>
#include <X11/extensions/shmproto.h>
#include <jni.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>
#include <xcb/xcb.h>
#include <xcb/xcbext.h>

#define NATIVE(result, name, ...)                                           \
  JNIEXPORT result Java_org_glazegl_dropin_glvnd_SharedMemoryWindow_##name( \
      __attribute__((unused)) JNIEnv *env, __attribute__((unused)) jclass class, __VA_ARGS__)

struct sharing {
  xcb_connection_t *connection;
  xcb_window_t window;
  xcb_gcontext_t gc;
  uint32_t segment;
  uint8_t depth;
  char *memory;
  size_t bytes;
};

static xcb_extension_t shm = {SHMNAME, 0};
static xcb_extension_t dri3 = {"DRI3", 0};

static bool has(xcb_connection_t *connection, xcb_extension_t *extension) {
  const xcb_query_extension_reply_t *reply = xcb_get_extension_data(connection, extension);
  return reply && reply->present;
}

static bool succeeds(xcb_connection_t *connection, xcb_void_cookie_t cookie) {
  xcb_generic_error_t *error = xcb_request_check(connection, cookie);
  bool accepted = !error && !xcb_connection_has_error(connection);
  free(error);
  return accepted;
}

/* Waits until the server has carried the request out. XCB closes the file, if there is one. */
static bool send_to_shm(xcb_connection_t *connection, uint8_t opcode, void *request, size_t bytes,
                        int *file) {
  xcb_protocol_request_t kind = {.count = 1, .ext = &shm, .opcode = opcode, .isvoid = 1};
  struct iovec parts[3] = {[2] = {request, bytes}};
  xcb_void_cookie_t cookie = {xcb_send_request_with_fds(connection, XCB_REQUEST_CHECKED, parts + 2,
                                                        &kind, file ? 1 : 0, file)};
  return succeeds(connection, cookie);
}

static void detach(struct sharing *sharing) {
  if (!sharing->memory) return;
  xShmDetachReq request = {.shmseg = sharing->segment};
  send_to_shm(sharing->connection, X_ShmDetach, &request, sizeof request, NULL);
  munmap(sharing->memory, sharing->bytes);
  sharing->memory = NULL;
  sharing->bytes = 0;
}

static bool attach(struct sharing *sharing, size_t bytes) {
  detach(sharing);
  int file = memfd_create("glaze-frame", MFD_CLOEXEC);
  if (file < 0) return false;
  void *memory = ftruncate(file, (off_t) bytes) == 0
                     ? mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0)
                     : MAP_FAILED;
  if (memory == MAP_FAILED) {
    close(file);
    return false;
  }
  xShmAttachFdReq request = {.shmseg = sharing->segment, .readOnly = 1};
  if (!send_to_shm(sharing->connection, X_ShmAttachFd, &request, sizeof request, &file)) {
    munmap(memory, bytes);
    return false;
  }
  sharing->memory = memory;
  sharing->bytes = bytes;
  return true;
}

/* Only a Unix socket carries a file. */
static bool is_local(xcb_connection_t *connection) {
  struct sockaddr_storage address;
  socklen_t size = sizeof address;
  int socket = xcb_get_file_descriptor(connection);
  return getsockname(socket, (struct sockaddr *) &address, &size) == 0 &&
         address.ss_family == AF_UNIX;
}

static bool packs_in_words(const xcb_setup_t *setup, uint8_t depth) {
  for (xcb_format_iterator_t i = xcb_setup_pixmap_formats_iterator(setup); i.rem;
       xcb_format_next(&i)) {
    if (i.data->depth == depth) return i.data->bits_per_pixel == 32;
  }
  return false;
}

/* The depth of a visual whose pixels are BGRA bytes; 0 for any other. */
static uint8_t bgra_depth(const xcb_setup_t *setup, xcb_visualid_t id) {
  if (setup->image_byte_order != XCB_IMAGE_ORDER_LSB_FIRST) return 0;
  for (xcb_screen_iterator_t screen = xcb_setup_roots_iterator(setup); screen.rem;
       xcb_screen_next(&screen)) {
    for (xcb_depth_iterator_t depth = xcb_screen_allowed_depths_iterator(screen.data); depth.rem;
         xcb_depth_next(&depth)) {
      for (xcb_visualtype_iterator_t visual = xcb_depth_visuals_iterator(depth.data); visual.rem;
           xcb_visualtype_next(&visual)) {
        if (visual.data->visual_id == id && visual.data->red_mask == 0xFF0000 &&
            visual.data->blue_mask == 0xFF && packs_in_words(setup, depth.data->depth)) {
          return depth.data->depth;
        }
      }
    }
  }
  return 0;
}

NATIVE(void, stopSharing, jlong handle) {
  struct sharing *sharing = (struct sharing *) handle;
  detach(sharing);
  succeeds(sharing->connection, xcb_free_gc_checked(sharing->connection, sharing->gc));
  free(sharing);
}

NATIVE(jlong, startSharing, jlong handle, jint id) {
  xcb_connection_t *connection = (xcb_connection_t *) handle;
  xcb_window_t window = (xcb_window_t) id;
  /* With DRI3 a swapchain shares memory too, and keeps to the monitor's refresh. */
  if (!is_local(connection) || !has(connection, &shm) || has(connection, &dri3)) return 0;
  xcb_generic_error_t *error = NULL;
  xcb_get_window_attributes_reply_t *attributes = xcb_get_window_attributes_reply(
      connection, xcb_get_window_attributes(connection, window), &error);
  uint8_t depth = attributes ? bgra_depth(xcb_get_setup(connection), attributes->visual) : 0;
  free(attributes);
  free(error);
  struct sharing *sharing = depth ? malloc(sizeof *sharing) : NULL;
  if (!sharing) return 0;
  *sharing = (struct sharing){.connection = connection,
                              .window = window,
                              .gc = xcb_generate_id(connection),
                              .segment = xcb_generate_id(connection),
                              .depth = depth};
  /* A server that is too old to take a file, or is behind a proxy, refuses the trial. */
  if (succeeds(connection, xcb_create_gc_checked(connection, sharing->gc, window, 0, NULL)) &&
      attach(sharing, 4)) {
    return (jlong) sharing;
  }
  Java_org_glazegl_dropin_glvnd_SharedMemoryWindow_stopSharing(env, class, (jlong) sharing);
  return 0;
}

NATIVE(void, showShared, jlong handle, jlong pixels, jint width, jint height) {
  struct sharing *sharing = (struct sharing *) handle;
  size_t row = (size_t) width * 4;
  size_t bytes = row * (size_t) height;
  if (bytes != sharing->bytes && !attach(sharing, bytes)) return;
  for (size_t at = 0; at < bytes; at += row)
    memcpy(sharing->memory + at, (const char *) pixels + bytes - row - at, row);
  xShmPutImageReq request = {.drawable = sharing->window,
                             .gc = sharing->gc,
                             .totalWidth = (CARD16) width,
                             .totalHeight = (CARD16) height,
                             .srcWidth = (CARD16) width,
                             .srcHeight = (CARD16) height,
                             .depth = sharing->depth,
                             .format = ZPixmap,
                             .shmseg = sharing->segment};
  send_to_shm(sharing->connection, X_ShmPutImage, &request, sizeof request, NULL);
}
