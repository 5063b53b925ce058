/* An old program with something for each part of the porting report. SIGTERM ends it. */
#include <signal.h>
#include <unistd.h>

#include "scene.h"

static void APIENTRY on_message(GLenum source, GLenum type, GLuint id, GLenum severity,
                                GLsizei length, const GLchar *message, const void *heard) {
  (void) source, (void) type, (void) id, (void) severity, (void) length, (void) message;
  /* Calls GL while the command that caused the message is still running. */
  glLineWidth(5);
  glGetIntegerv(GL_LINE_WIDTH, (GLint *) heard);
}

int main(void) {
  open_window();
  GLuint list = glGenLists(1), framebuffer;
  glNewList(list, GL_COMPILE);
  glBegin(GL_POINTS);
  glVertex2f(0, 0);
  glEnd();
  glEndList();
  for (int frame = 0; frame < 3; frame++) {
    glCallList(list);
    glDepthFunc(GL_BLEND);
    glXSwapBuffers(display, window);
  }
  glGenFramebuffersEXT(1, &framebuffer);

  GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
  const char *source =
      "void main() { gl_FragColor = vec4(1.0f); }\n#extension GL_ARB_draw_buffers : enable\n";
  glShaderSource(shader, 1, &source, NULL);
  glCompileShader(shader);

  GLint heard = 0;
  glDebugMessageCallback(on_message, &heard);
  glEnable(GL_DEBUG_OUTPUT);
  glLineWidth(-1);
  CLAIM("a callback runs during the wrong call, and may call GL", heard == 5);
  fflush(stdout);
  sleep(2);
  return raise(SIGTERM);
}
