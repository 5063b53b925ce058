package org.glazegl.dropin.agent;

import java.lang.instrument.Instrumentation;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.Set;
import org.glazegl.dropin.agent.call.CommandLinker;
import org.glazegl.dropin.agent.call.FunctionAddresses;
import org.glazegl.dropin.agent.glfw.GlfwHooks;
import org.glazegl.dropin.agent.rewrite.Linkage;
import org.glazegl.dropin.agent.rewrite.LwjglTransformer;
import org.glazegl.dropin.agent.sdl.SdlHooks;

/** The agent's side of the isolated loader. The boot classes call it by reflection. */
public final class Agent {
  private Agent() {}

  /** Starts rewriting. Nothing else of Glaze is loaded until the game calls into LWJGL. */
  public static void install(Instrumentation instrumentation) {
    if (Runtime.version().feature() >= 25) {
      // Our LWJGL then has a fast way to native memory that the JVM neither warns of nor may deny.
      instrumentation.redefineModule(
          Object.class.getModule(),
          Set.of(),
          Map.of("jdk.internal.misc", Set.of(Agent.class.getModule())),
          Map.of(),
          Set.of(),
          Map.of());
    }
    instrumentation.addTransformer(new LwjglTransformer(GlfwHooks.class, SdlHooks.class));
  }

  /** Links a rewritten call site for good, so that the JIT can inline through it. */
  public static CallSite link(Lookup caller, String name, MethodType type, String linkage)
      throws ReflectiveOperationException {
    Lookup own = MethodHandles.lookup();
    MethodHandle target =
        switch (Linkage.valueOf(linkage)) {
          case COMMAND -> CommandLinker.link(name, type);
          case COMMAND_BY_ADDRESS -> CommandLinker.linkByAddress(name, type);
          case FUNCTION_ADDRESS -> own.findStatic(FunctionAddresses.class, "of", type);
          case GLFW -> own.bind(GlfwHooks.of(caller), name, type);
          case SDL -> own.bind(SdlHooks.of(caller), name, type);
        };
    return new ConstantCallSite(target);
  }
}
