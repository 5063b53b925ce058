package org.glazegl.dropin.agent.call;

import static org.lwjgl.system.APIUtil.apiClosureRetP;
import static org.lwjgl.system.APIUtil.apiCreateCIF;
import static org.lwjgl.system.MemoryUtil.memASCII;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicBoolean;
import org.glazegl.dropin.glvnd.NativeCommands;
import org.glazegl.frontend.command.CommandTable;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.NativeType;
import org.slf4j.LoggerFactory;

/**
 * The addresses that the game gets for GL functions. Its Java code only tests them against 0, but
 * its native libraries call them.
 */
public final class FunctionAddresses {
  private FunctionAddresses() {}

  /** The address for a NUL-terminated name; 0 if Glaze has no such command. */
  public static long of(ByteBuffer name) {
    return ofNameAt(memAddress(name));
  }

  /** The address for the name in a C string; 0 if Glaze has no such command. */
  public static long ofNameAt(long nameAddress) {
    if (nameAddress == 0) {
      return 0;
    }
    String name = memASCII(nameAddress);
    if (CommandTable.named(name) == null) {
      return 0;
    }
    return NativeCommands.available() ? NativeCommands.address(name) : Refusal.ADDRESS;
  }

  /** A C function that may be called with any arguments, and returns 0. */
  @FunctionalInterface
  @NativeType("PFNGLPROC")
  public interface AnyFunction extends CallbackI {
    Callback.Descriptor DESCRIPTOR =
        new Callback.Descriptor(
            AnyFunction.class, MethodHandles.lookup(), apiCreateCIF(ffi_type_pointer));

    @Override
    default Callback.Descriptor getDescriptor() {
      return DESCRIPTOR;
    }

    @Override
    default void callback(long result, long arguments) {
      apiClosureRetP(result, invoke());
    }

    @NativeType("void *")
    long invoke();
  }

  /** Stands for every command on a platform that the native library was not built for. */
  private static final class Refusal implements AnyFunction {
    static final long ADDRESS = new Refusal().address();

    private final AtomicBoolean reported = new AtomicBoolean();

    @Override
    public long invoke() {
      if (!reported.getAndSet(true)) {
        LoggerFactory.getLogger(FunctionAddresses.class)
            .error(
                "Native code in this program calls OpenGL, and those calls are ignored: this"
                    + " glaze.jar has no native library for this platform. Calls from Java work.");
      }
      return 0;
    }
  }
}
