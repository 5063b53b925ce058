package org.glazegl.dropin.agent.window;

import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;

/** A native library that the game's LWJGL has loaded, reached by reflection across loaders. */
public final class GameLibrary {
  private final Object library;
  private final Method lookUp;

  /** The library that {@code getLibrary()} returns in a class of the caller's loader. */
  public GameLibrary(Lookup caller, String holderClass) throws ReflectiveOperationException {
    library = caller.findClass(holderClass).getMethod("getLibrary").invoke(null);
    lookUp =
        caller
            .findClass("org.lwjgl.system.FunctionProvider")
            .getMethod("getFunctionAddress", CharSequence.class);
  }

  /** The address of a function that the library must have. */
  public long function(String name) throws ReflectiveOperationException {
    long address = optionalFunction(name);
    if (address == 0) {
      throw new NoSuchMethodException(name);
    }
    return address;
  }

  /** The address of a function; 0 if the library lacks it. */
  public long optionalFunction(String name) throws ReflectiveOperationException {
    return (Long) lookUp.invoke(library, name);
  }
}
