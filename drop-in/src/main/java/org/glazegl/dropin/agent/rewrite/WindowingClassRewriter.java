package org.glazegl.dropin.agent.rewrite;

import static org.objectweb.asm.Opcodes.ASM9;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodVisitor;

/**
 * Rewrites a class of GLFW or SDL functions. Each reads its address from the class's {@code
 * Functions} holder and passes it to {@code JNI.invoke*}. Only that last call is replaced, so
 * LWJGL's argument and thread checks stay, and a hook receives the real function.
 */
final class WindowingClassRewriter extends LinkingRewriter {
  private final Linkage linkage;
  private final Hooks hooks;

  /** Names the hook that takes over a function, if any does. */
  interface Hooks {
    @Nullable String forFunction(String function);
  }

  WindowingClassRewriter(ClassReader reader, Linkage linkage, Hooks hooks) {
    super(reader);
    this.linkage = linkage;
    this.hooks = hooks;
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
    return new MethodVisitor(ASM9, code) {
      private @Nullable String hook;

      @Override
      public void visitFieldInsn(int opcode, String owner, String field, String type) {
        if (owner.endsWith("$Functions")) {
          hook = hooks.forFunction(field);
        }
        super.visitFieldInsn(opcode, owner, field, type);
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String method, String type, boolean isInterface) {
        // Overloads that pass Java arrays to JNI only read state, and need no hook.
        if (hook != null && owner.equals(JNI) && type.indexOf('[') < 0) {
          callSite(code, hook, type, linkage);
        } else {
          super.visitMethodInsn(opcode, owner, method, type, isInterface);
        }
      }
    };
  }
}
