package org.glazegl.dropin.agent.sdl;

import static org.lwjgl.system.APIUtil.apiClosureRet;
import static org.lwjgl.system.APIUtil.apiCreateCIF;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_uint8;

import java.lang.invoke.MethodHandles;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.NativeType;

/** SDL's event filter, in the form that LWJGL makes a C function pointer from. */
@FunctionalInterface
public interface EventWatch extends CallbackI {
  Callback.Descriptor DESCRIPTOR =
      new Callback.Descriptor(
          EventWatch.class,
          MethodHandles.lookup(),
          apiCreateCIF(ffi_type_uint8, ffi_type_pointer, ffi_type_pointer));

  @Override
  default Callback.Descriptor getDescriptor() {
    return DESCRIPTOR;
  }

  @Override
  default void callback(long result, long arguments) {
    long userData = memGetAddress(memGetAddress(arguments));
    long event = memGetAddress(memGetAddress(arguments + POINTER_SIZE));
    apiClosureRet(result, invoke(userData, event));
  }

  @NativeType("bool")
  boolean invoke(@NativeType("void *") long userData, @NativeType("SDL_Event *") long event);
}
