/* Claims about GLX, and about commands that C callers buffer. */
#include <X11/Xutil.h>
#include <pthread.h>
#include <unistd.h>

#include "scene.h"

#define PROC(name) (void *) glXGetProcAddress((const GLubyte *) #name)

static int last_error;
static GLXFBConfig config;

static int on_error(Display *unused, XErrorEvent *event) {
  (void) unused;
  last_error = event->error_code;
  return 0;
}

static unsigned x_pixel(Drawable drawable, int x, int y) {
  XImage *image = XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
  unsigned pixel = XGetPixel(image, 0, 0) & 0xffffff;
  XDestroyImage(image);
  return pixel;
}

static int soon_shows(int y, unsigned rgb) {
  for (int tries = 0; tries < 500 && x_pixel(window, 1, y) != rgb; tries++) usleep(10000);
  return x_pixel(window, 1, y) == rgb;
}

static void check_window(void) {
  clear_to(0x0000ff);
  glColor3f(1, 0, 0);
  glRectf(-1, 0, 1, 1);
  glXSwapBuffers(display, window);
  CLAIM("a swap shows the picture the right way up",
        soon_shows(1, 0xff0000) && soon_shows(SIDE - 2, 0x0000ff));

  XResizeWindow(display, window, 2 * SIDE, SIDE);
  XSync(display, False);
  glViewport(0, 0, 2 * SIDE, SIDE);
  clear_to(0x00ff00);
  CLAIM("buffers follow the window's size", gl_pixel(2 * SIDE - 1, 0) == 0x00ff00);
}

static void check_copy_and_timing(void) {
  PFNGLXCOPYSUBBUFFERMESAPROC copy = PROC(glXCopySubBufferMESA);
  PFNGLXGETSYNCVALUESOMLPROC values = PROC(glXGetSyncValuesOML);
  PFNGLXSWAPBUFFERSMSCOMLPROC swap_at = PROC(glXSwapBuffersMscOML);
  PFNGLXWAITFORSBCOMLPROC wait_for_swap = PROC(glXWaitForSbcOML);
  int64_t time, first_refresh, refresh, swaps;
  values(display, window, &time, &first_refresh, &swaps);
  clear_to(0xffffff);
  int64_t swap = swap_at(display, window, first_refresh + 3, 0, 0);
  wait_for_swap(display, window, swap, &time, &refresh, &swaps);
  CLAIM("a timed swap waits for its refresh", swaps == 2 && refresh >= first_refresh + 3);

  clear_to(0x00ffff);
  copy(display, window, 0, 0, SIDE, SIDE / 2);
  CLAIM("part of the back buffer is shown",
        soon_shows(SIDE - 2, 0x00ffff) && x_pixel(window, 1, 1) == 0xffffff);
}

static void check_buffering(void) {
  GLfloat color[] = {0.25f, 0.5f, 0.75f, 1}, current[4];
  for (int i = 0; i < 100000; i++) glColor4fv(color);
  color[0] = 0;
  glGetFloatv(GL_CURRENT_COLOR, current);
  CLAIM("input is copied during the call", current[0] == 0.25f);

  GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
  glColor3f(1, 1, 0);
  glEnableClientState(GL_VERTEX_ARRAY);
  glVertexPointer(2, GL_FLOAT, 0, corners);
  glDrawArrays(GL_TRIANGLES, 0, 3);
  memset(corners, 0, sizeof corners);
  glDisableClientState(GL_VERTEX_ARRAY);
  CLAIM("client arrays are read during the draw", gl_pixel(1, 1) == 0xffff00);
}

static void *draw_and_exit(void *bound) {
  *(Bool *) bound = glXMakeCurrent(display, window, context);
  clear_to(0xff00ff);
  if (*(Bool *) bound) glXMakeCurrent(display, None, NULL);
  return NULL;
}

static Bool binds_on_another_thread(void) {
  pthread_t thread;
  Bool bound;
  pthread_create(&thread, NULL, draw_and_exit, &bound);
  pthread_join(thread, NULL);
  return bound;
}

static void check_threads(void) {
  CLAIM("a context is current on one thread at most",
        !binds_on_another_thread() && last_error == BadAccess);
  glXMakeCurrent(display, None, NULL);
  Bool bound = binds_on_another_thread();
  glXMakeCurrent(display, window, context);
  CLAIM("a context moves between threads", bound && gl_pixel(1, 1) == 0xff00ff);
}

static void check_pbuffer_and_sharing(void) {
  GLuint list = glGenLists(1);
  glNewList(list, GL_COMPILE);
  clear_to(0x00ffff);
  glEndList();
  glLineWidth(3);
  GLXPbuffer pbuffer =
      glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 5, GLX_PBUFFER_HEIGHT, 3, None});
  GLXContext other = glXCreateNewContext(display, config, GLX_RGBA_TYPE, context, True);
  glXCopyContext(display, context, other, GL_LINE_BIT);
  glXMakeContextCurrent(display, pbuffer, pbuffer, other);
  glCallList(list);
  GLint viewport[4], line_width;
  glGetIntegerv(GL_VIEWPORT, viewport);
  glGetIntegerv(GL_LINE_WIDTH, &line_width);
  CLAIM("a pbuffer has its size", viewport[2] == 5 && viewport[3] == 3);
  CLAIM("lists are shared", gl_pixel(4, 2) == 0x00ffff);
  CLAIM("state is copied between contexts", line_width == 3);
  glXDestroyContext(display, other);
  glXDestroyPbuffer(display, pbuffer);
  CLAIM("what is current outlives its destruction", gl_pixel(0, 0) == 0x00ffff);
  glXMakeCurrent(display, window, context);
}

static void check_pixmap(void) {
  XVisualInfo *single = glXChooseVisual(display, DefaultScreen(display), (int[]){GLX_RGBA, None});
  Pixmap pixmap = XCreatePixmap(display, window, SIDE, SIDE, (unsigned) single->depth);
  GC blue = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = 0x0000ff});
  XFillRectangle(display, pixmap, blue, 0, 0, SIDE, SIDE);
  GLXPixmap drawable = glXCreateGLXPixmap(display, single, pixmap);
  GLXContext other = glXCreateContext(display, single, NULL, True);
  glXMakeCurrent(display, drawable, other);
  glXWaitX();
  glColor3f(1, 0, 0);
  glRectf(-1, 0, 1, 1);
  glXWaitGL();
  CLAIM("GL and X both draw in a pixmap",
        x_pixel(pixmap, 1, 1) == 0xff0000 && x_pixel(pixmap, 1, SIDE - 1) == 0x0000ff);
  glXMakeCurrent(display, window, context);
  glXDestroyGLXPixmap(display, drawable);
  glXDestroyContext(display, other);
}

static void check_font(void) {
  XFontStruct *font = XLoadQueryFont(display, "fixed");
  Pixmap pixmap = XCreatePixmap(display, window, SIDE, SIDE, (unsigned) visual->depth);
  GC gc = XCreateGC(display, pixmap, GCFont, &(XGCValues){.font = font->fid});
  XFillRectangle(display, pixmap, gc, 0, 0, SIDE, SIDE);
  XSetForeground(display, gc, 0xffffff);
  XDrawString(display, pixmap, gc, 2, SIDE - 8, "F g", 3);

  glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
  glXUseXFont(font->fid, 0, 128, 1000);
  clear_to(0);
  glColor3f(1, 1, 1);
  glWindowPos2i(2, 8);
  glListBase(1000);
  glCallLists(3, GL_UNSIGNED_BYTE, "F g");
  int same = 1;
  for (int i = 0; i < SIDE * SIDE; i++)
    same &= gl_pixel(i % SIDE, i / SIDE) == x_pixel(pixmap, i % SIDE, SIDE - 1 - i / SIDE);
  CLAIM("a font's lists draw what X draws", same);
}

int main(void) {
  XInitThreads();
  open_window();
  XSetErrorHandler(on_error);
  int count;
  config = *glXChooseFBConfig(display, DefaultScreen(display),
                              (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, None}, &count);
  check_window();
  check_copy_and_timing();
  check_buffering();
  check_pbuffer_and_sharing();
  check_pixmap();
  check_font();
  CLAIM("nothing raised an error", glGetError() == GL_NO_ERROR && last_error == 0);
  check_threads();
  return 0;
}
