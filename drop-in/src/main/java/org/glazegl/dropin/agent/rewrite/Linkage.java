package org.glazegl.dropin.agent.rewrite;

/** What a rewritten call site stands for. The site carries the constant's name. */
public enum Linkage {
  /** A native GL method; the site has the command's name and signature. */
  COMMAND,
  /** A GL call through a function pointer, which is the last argument. Arrays may be passed. */
  COMMAND_BY_ADDRESS,
  /** The lookup of a GL function's address by a NUL-terminated name in a buffer. */
  FUNCTION_ADDRESS,
  /** A GLFW function, named without its prefix; the last argument is the real function. */
  GLFW,
  /** An SDL function, named without its prefix; the last argument is the real function. */
  SDL
}
