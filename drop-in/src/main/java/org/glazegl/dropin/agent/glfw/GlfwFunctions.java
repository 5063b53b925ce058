package org.glazegl.dropin.agent.glfw;

import org.glazegl.dropin.agent.window.GameLibrary;

/** The functions of the game's GLFW that the hooks call for their own ends. */
record GlfwFunctions(
    long getError,
    long windowHint,
    long getFramebufferSize,
    long setFramebufferSizeCallback,
    long createWindowSurface,
    long getPlatform,
    long getX11Display,
    long getX11Window) {

  static GlfwFunctions in(GameLibrary glfw) throws ReflectiveOperationException {
    return new GlfwFunctions(
        glfw.function("glfwGetError"),
        glfw.function("glfwWindowHint"),
        glfw.function("glfwGetFramebufferSize"),
        glfw.function("glfwSetFramebufferSizeCallback"),
        glfw.function("glfwCreateWindowSurface"),
        glfw.optionalFunction("glfwGetPlatform"),
        glfw.optionalFunction("glfwGetX11Display"),
        glfw.optionalFunction("glfwGetX11Window"));
  }
}
