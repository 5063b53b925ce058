/* Shows how a process behaves once it has used GL. The first argument chooses how it ends. */
#include <locale.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "scene.h"

static sigjmp_buf recovery;
static volatile sig_atomic_t user_signals;
static int *volatile nowhere;

static void on_user_signal(int number) { user_signals += number == SIGUSR2; }

static void on_fault(int number) { siglongjmp(recovery, number); }

static int use_stack(int kilobytes) {
  volatile char block[1024] = {1};
  return kilobytes == 0 ? 0 : use_stack(kilobytes - 1) + block[0];
}

static void check_signals(void) {
  raise(SIGUSR2);
  CLAIM("an earlier signal handler stays", user_signals == 1);

  sigset_t term;
  int received = 0;
  sigemptyset(&term);
  sigaddset(&term, SIGTERM);
  sigprocmask(SIG_BLOCK, &term, NULL);
  kill(getpid(), SIGTERM);
  sigwait(&term, &received);
  CLAIM("no other thread takes a blocked signal", received == SIGTERM);

  CLAIM("the fault handler reads as the default", signal(SIGSEGV, on_fault) == SIG_DFL);
  volatile int faults = 0;
  if (sigsetjmp(recovery, 1) == 0) {
    /* Long enough for the JVM to compile code, and to take faults of its own. */
    for (int i = 0; i < 3000000; i++) glColor3f((float) i, 0, 0);
    glFinish();
    faults = -1;
    *nowhere = 1;
  }
  CLAIM("a later fault handler gets the program's faults alone", faults == -1);
}

static void check_children(void) {
  fflush(stdout);
  pid_t child = fork();
  if (child == 0) exit(5);
  int status;
  CLAIM("a forked child exits with its status", wait(&status) == child && WEXITSTATUS(status) == 5);
  CLAIM("there are no other children", wait(&status) == -1);
  CLAIM("a command runs", WEXITSTATUS(system("exit 6")) == 6);
}

static void close_context(void) {
  glXMakeCurrent(display, None, NULL);
  glXDestroyContext(display, context);
}

/* Separate depth and stencil buffers are written back only when the context is flushed. */
static void leave_work_undone(void) {
  static const GLenum formats[] = {GL_DEPTH_COMPONENT24, GL_STENCIL_INDEX8};
  static const GLenum points[] = {GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT};
  GLuint name;
  glGenFramebuffers(1, &name);
  glBindFramebuffer(GL_FRAMEBUFFER, name);
  for (int i = 0; i < 2; i++) {
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorage(GL_RENDERBUFFER, formats[i], SIDE, SIDE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, points[i], GL_RENDERBUFFER, name);
  }
  glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  glRecti(-1, -1, 1, 1);
}

int main(int count, char **arguments) {
  struct rlimit before, after;
  getrlimit(RLIMIT_NOFILE, &before);
  before.rlim_cur = 500;
  setrlimit(RLIMIT_NOFILE, &before);
  signal(SIGUSR2, on_user_signal);
  signal(SIGPIPE, SIG_DFL);
  int closes_at_exit = strcmp(arguments[1], "handler") == 0;
  if (closes_at_exit) atexit(close_context);
  open_window();
  clear_to(0x00ff00);

  if (closes_at_exit) {
    leave_work_undone();
    return 4;
  }
  if (strcmp(arguments[1], "fault") == 0) *nowhere = 1;
  if (strcmp(arguments[1], "pipe") == 0) {
    int ends[2];
    return pipe(ends) || close(ends[0]) || write(ends[1], "x", 1);
  }
  char line[64] = "";
  getrlimit(RLIMIT_NOFILE, &after);
  CLAIM("it draws", gl_pixel(1, 1) == 0x00ff00);
  CLAIM("arguments arrive",
        count == 4 && !strcmp(arguments[2], "two words") && !strcmp(arguments[3], "--help"));
  CLAIM("standard input arrives", fgets(line, sizeof line, stdin) && !strcmp(line, "input\n"));
  CLAIM("the locale stays", !strcmp(setlocale(LC_ALL, NULL), "C"));
  CLAIM("the open-file limit stays", after.rlim_cur == before.rlim_cur);
  CLAIM("the main thread keeps its stack", use_stack(4096) == 4096);
  check_signals();
  check_children();
  return 7;
}
