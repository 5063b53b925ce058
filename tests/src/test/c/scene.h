/* What the C test programs share: a window, a context, and claims that report themselves. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SIDE 32
#define CLAIM(name, condition) printf("%s: %s\n", name, (condition) ? "true" : "false")

static Display *display;
static XVisualInfo *visual;
static Window window;
static GLXContext context;

static inline void open_window(void) {
  display = XOpenDisplay(NULL);
  int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 16, None};
  visual = display ? glXChooseVisual(display, DefaultScreen(display), wanted) : NULL;
  if (!visual) exit(99);
  Window root = DefaultRootWindow(display);
  XSetWindowAttributes attributes = {
      .colormap = XCreateColormap(display, root, visual->visual, AllocNone),
      .override_redirect = True};
  window =
      XCreateWindow(display, root, 1100, 900, SIDE, SIDE, 0, visual->depth, InputOutput,
                    visual->visual, CWColormap | CWBorderPixel | CWOverrideRedirect, &attributes);
  XMapRaised(display, window);
  context = glXCreateContext(display, visual, NULL, True);
  if (!glXMakeCurrent(display, window, context)) exit(98);
}

static inline void clear_to(unsigned rgb) {
  glClearColor((rgb >> 16 & 255) / 255.f, (rgb >> 8 & 255) / 255.f, (rgb & 255) / 255.f, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

static inline unsigned gl_pixel(int x, int y) {
  unsigned char rgba[4] = {0};
  glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
  return (unsigned) (rgba[0] << 16 | rgba[1] << 8 | rgba[2]);
}
