package org.glazegl.dropin.glvnd;

/** The X errors that GLX functions raise, with their protocol numbers. */
enum GlxError {
  BAD_VALUE(2, true),
  BAD_X_WINDOW(3, true),
  BAD_X_PIXMAP(4, true),
  BAD_FONT(7, true),
  BAD_MATCH(8, true),
  BAD_ACCESS(10, true),
  BAD_ALLOC(11, true),
  BAD_CONTEXT(0, false),
  BAD_DRAWABLE(2, false),
  BAD_PIXMAP(3, false),
  BAD_FBCONFIG(9, false),
  BAD_PBUFFER(10, false),
  BAD_WINDOW(12, false),
  BAD_PROFILE(13, false);

  /** The GLX requests that an error is reported against, with their minor opcodes. */
  enum Request {
    CREATE_CONTEXT(3),
    MAKE_CURRENT(5),
    COPY_CONTEXT(10),
    SWAP_BUFFERS(11),
    USE_X_FONT(12),
    VENDOR_PRIVATE(16),
    CREATE_PIXMAP(22),
    DESTROY_PIXMAP(23),
    CREATE_NEW_CONTEXT(24),
    CREATE_PBUFFER(27),
    DESTROY_PBUFFER(28),
    GET_DRAWABLE_ATTRIBUTES(29),
    CHANGE_DRAWABLE_ATTRIBUTES(30),
    CREATE_WINDOW(31),
    DESTROY_WINDOW(32),
    CREATE_CONTEXT_ATTRIBS(34);

    private final int opcode;

    Request(int opcode) {
      this.opcode = opcode;
    }
  }

  private final int code;
  private final boolean core;

  GlxError(int code, boolean core) {
    this.code = code;
    this.core = core;
  }

  /**
   * Calls the program's error handler, and returns the null handle for the failing call to return.
   */
  @SuppressWarnings("UnsafeFinalization") // An enum constant is never collected.
  long raise(long display, Request request, long resource) {
    X11.raiseError(display, code, core, request.opcode, resource);
    return 0;
  }
}
