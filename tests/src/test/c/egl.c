/* Claims about EGL with no window system. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <pthread.h>

#include "scene.h"

static EGLint attribute(EGLDisplay egl, EGLConfig config, EGLint name) {
  EGLint value = -1;
  eglGetConfigAttrib(egl, config, name, &value);
  return value;
}

/* Gives the error from binding a surface on this thread, with a context of its own. */
static void *bind_surface(void *surface) {
  EGLDisplay egl = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
  eglBindAPI(EGL_OPENGL_API);
  eglMakeCurrent(egl, surface, surface, eglCreateContext(egl, NULL, EGL_NO_CONTEXT, NULL));
  return (void *) (intptr_t) eglGetError();
}

int main(void) {
  EGLDisplay egl = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
  EGLint count, major, minor;
  EGLConfig config;
  CLAIM("a display must be initialised",
        !eglGetConfigs(egl, NULL, 0, &count) && eglGetError() == EGL_NOT_INITIALIZED);
  CLAIM("it is EGL 1.5", eglInitialize(egl, &major, &minor) && major == 1 && minor == 5);
  CLAIM("an unknown attribute is refused",
        !eglChooseConfig(egl, (EGLint[]){0x7777, 1, EGL_NONE}, &config, 1, &count) &&
            eglGetError() == EGL_BAD_ATTRIBUTE);
  EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE,
                     EGL_OPENGL_BIT,   EGL_DEPTH_SIZE,  1,
                     EGL_NONE};
  eglChooseConfig(egl, wanted, &config, 1, &count);
  CLAIM("the smallest depth buffer comes first", attribute(egl, config, EGL_DEPTH_SIZE) == 16);

  eglBindAPI(EGL_OPENGL_API);
  CLAIM("an undefined version is refused",
        !eglCreateContext(
            egl, config, NULL,
            (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 2, EGL_CONTEXT_MINOR_VERSION, 7, EGL_NONE}) &&
            eglGetError() == EGL_BAD_MATCH);
  EGLContext gl = eglCreateContext(egl, config, EGL_NO_CONTEXT, NULL);
  eglMakeCurrent(egl, EGL_NO_SURFACE, EGL_NO_SURFACE, gl);
  CLAIM("without a surface the framebuffer is undefined",
        glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_UNDEFINED);

  EGLint size[] = {EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE};
  EGLSurface first = eglCreatePbufferSurface(egl, config, size),
             second = eglCreatePbufferSurface(egl, config, size);
  eglMakeCurrent(egl, first, first, gl);
  clear_to(0xff0000);
  eglMakeCurrent(egl, second, first, gl);
  clear_to(0x00ff00);
  CLAIM("reading and drawing use their own surfaces", gl_pixel(0, 0) == 0xff0000);
  eglMakeCurrent(egl, second, second, gl);
  pthread_t thread;
  void *error;
  pthread_create(&thread, NULL, bind_surface, second);
  pthread_join(thread, &error);
  CLAIM("a surface is current on one thread only", (intptr_t) error == EGL_BAD_ACCESS);
  EGLSync fence = eglCreateSync(egl, EGL_SYNC_FENCE, NULL);
  CLAIM("a fence is signalled", eglClientWaitSync(egl, fence, EGL_SYNC_FLUSH_COMMANDS_BIT,
                                                  EGL_FOREVER) == EGL_CONDITION_SATISFIED);
  eglTerminate(egl);
  CLAIM("what is current outlives its display", gl_pixel(0, 0) == 0x00ff00);
  CLAIM("the thread is released", eglReleaseThread() && eglGetCurrentContext() == EGL_NO_CONTEXT);
  return 0;
}
