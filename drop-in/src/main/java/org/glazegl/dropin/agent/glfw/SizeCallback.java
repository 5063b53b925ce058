package org.glazegl.dropin.agent.glfw;

import static org.lwjgl.system.APIUtil.apiCreateCIF;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_sint32;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_void;

import java.lang.invoke.MethodHandles;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.NativeType;

/** GLFW's framebuffer size callback, in the form that LWJGL makes a C function pointer from. */
@FunctionalInterface
public interface SizeCallback extends CallbackI {
  Callback.Descriptor DESCRIPTOR =
      new Callback.Descriptor(
          SizeCallback.class,
          MethodHandles.lookup(),
          apiCreateCIF(ffi_type_void, ffi_type_pointer, ffi_type_sint32, ffi_type_sint32));

  @Override
  default Callback.Descriptor getDescriptor() {
    return DESCRIPTOR;
  }

  @Override
  default void callback(long result, long arguments) {
    invoke(
        memGetAddress(memGetAddress(arguments)),
        memGetInt(memGetAddress(arguments + POINTER_SIZE)),
        memGetInt(memGetAddress(arguments + 2L * POINTER_SIZE)));
  }

  void invoke(@NativeType("GLFWwindow *") long window, int width, int height);
}
