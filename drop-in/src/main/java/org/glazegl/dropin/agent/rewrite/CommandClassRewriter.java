package org.glazegl.dropin.agent.rewrite;

import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.LCONST_1;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodVisitor;

/** Rewrites a class of GL commands, such as {@code GL11} or {@code ARBImaging}. */
final class CommandClassRewriter extends LinkingRewriter {
  CommandClassRewriter(ClassReader reader) {
    super(reader);
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    // LWJGL puts an "n" before the name of a method that takes raw addresses.
    String command = name.startsWith("ngl") ? name.substring(1) : name;
    if (!command.startsWith("gl") || (access & ACC_STATIC) == 0) {
      return super.visitMethod(access, name, descriptor, signature, exceptions);
    }
    MethodVisitor code =
        super.visitMethod(access & ~ACC_NATIVE, name, descriptor, signature, exceptions);
    if ((access & ACC_NATIVE) != 0) {
      return new NativeMethod(code, command, descriptor);
    }
    return descriptor.indexOf('[') >= 0 ? new ArrayOverload(code) : code;
  }

  /** Adds the body after the annotations, which are all that a native method has. */
  private final class NativeMethod extends MethodVisitor {
    private final MethodVisitor code;
    private final String command;
    private final String descriptor;

    NativeMethod(MethodVisitor code, String command, String descriptor) {
      super(ASM9, code);
      this.code = code;
      this.command = command;
      this.descriptor = descriptor;
    }

    @Override
    public void visitEnd() {
      forwardingBody(code, command, descriptor, Linkage.COMMAND);
    }
  }

  /**
   * An array overload reads {@code GL.getICD().glName}, checks that address and passes it to {@code
   * JNI.call*}. The field names the command, and any address but 0 gets past the check.
   */
  private final class ArrayOverload extends MethodVisitor {
    private final MethodVisitor code;
    private boolean readingAddress;
    private @Nullable String command;

    ArrayOverload(MethodVisitor code) {
      super(ASM9, code);
      this.code = code;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (name.equals("getICD")) {
        readingAddress = true;
      } else if (command != null && owner.equals(JNI)) {
        callSite(code, command, descriptor, Linkage.COMMAND_BY_ADDRESS);
      } else {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (readingAddress) {
        readingAddress = false;
        command = name;
        super.visitInsn(LCONST_1);
      } else {
        super.visitFieldInsn(opcode, owner, name, descriptor);
      }
    }
  }
}
