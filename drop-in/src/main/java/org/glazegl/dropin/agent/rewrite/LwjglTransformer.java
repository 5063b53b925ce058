package org.glazegl.dropin.agent.rewrite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.instrument.ClassFileTransformer;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.slf4j.LoggerFactory;

/** Picks out the classes of LWJGL 3 that reach a GL driver, in whichever loader they appear. */
public final class LwjglTransformer implements ClassFileTransformer {
  private static final String OPENGL = "org/lwjgl/opengl/";

  private final Class<?> glfwHooks;
  private final Class<?> sdlHooks;

  /** Each public instance method of the two classes takes over the function of its name. */
  public LwjglTransformer(Class<?> glfwHooks, Class<?> sdlHooks) {
    this.glfwHooks = glfwHooks;
    this.sdlHooks = sdlHooks;
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] code) {
    if (name == null || !name.startsWith("org/lwjgl/")) {
      return null;
    }
    try {
      LinkingRewriter rewriter = rewriterFor(name, code);
      return rewriter == null ? null : rewriter.rewrite();
    } catch (RuntimeException | LinkageError e) {
      // The JVM would swallow this, and the game would call a driver that has no context.
      LoggerFactory.getLogger(LwjglTransformer.class)
          .error("Cannot adapt {}: this version of LWJGL is not supported", name, e);
      return null;
    }
  }

  private @Nullable LinkingRewriter rewriterFor(String name, byte[] code) {
    return switch (name) {
      case "org/lwjgl/glfw/GLFW" ->
          new WindowingClassRewriter(new ClassReader(code), Linkage.GLFW, methodsOf(glfwHooks));
      // It clears each kind of callback in one loop, and would free ours in place of the game's.
      case "org/lwjgl/glfw/Callbacks" ->
          new WindowingClassRewriter(
              new ClassReader(code), Linkage.GLFW, function -> "setAnyCallback");
      case "org/lwjgl/sdl/SDLVideo", "org/lwjgl/sdl/SDLInit" ->
          new WindowingClassRewriter(new ClassReader(code), Linkage.SDL, methodsOf(sdlHooks));
      case OPENGL + "GL" -> new LoaderClassRewriter(new ClassReader(code));
      case OPENGL + "GLContext" -> {
        LoggerFactory.getLogger(LwjglTransformer.class)
            .warn("The agent does not serve LWJGL 2. Start this game with: glaze run java ...");
        yield null;
      }
      default -> holdsCommands(name, code) ? new CommandClassRewriter(new ClassReader(code)) : null;
    };
  }

  private static boolean holdsCommands(String name, byte[] code) {
    return name.startsWith(OPENGL)
        && name.indexOf('/', OPENGL.length()) < 0
        && !name.startsWith("GLX", OPENGL.length())
        && !name.startsWith("WGL", OPENGL.length())
        && !name.equals(OPENGL + "CGL")
        && !name.equals(OPENGL + "GLCapabilities")
        && !belongsToLwjgl2(code);
  }

  /** LWJGL 2 has classes of the same names, whose native methods take other arguments. */
  private static boolean belongsToLwjgl2(byte[] code) {
    return new String(code, ISO_8859_1).contains(OPENGL + "ContextCapabilities");
  }

  private static WindowingClassRewriter.Hooks methodsOf(Class<?> hooks) {
    Set<String> names = new HashSet<>();
    for (Method method : hooks.getDeclaredMethods()) {
      if (method.getModifiers() == Modifier.PUBLIC) {
        names.add(method.getName());
      }
    }
    return function -> names.contains(hookName(function)) ? hookName(function) : null;
  }

  /**
   * {@code CreateWindow} is served by {@code createWindow}, {@code GL_SwapWindow} by {@code
   * glSwapWindow}.
   */
  private static String hookName(String function) {
    return function.startsWith("GL_")
        ? "gl" + function.substring("GL_".length())
        : Character.toLowerCase(function.charAt(0)) + function.substring(1);
  }
}
