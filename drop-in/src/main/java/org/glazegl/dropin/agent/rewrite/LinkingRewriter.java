package org.glazegl.dropin.agent.rewrite;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Rewrites one class, and adds the bootstrap method for the call sites that it gained. The
 * bootstrap names only JDK types and finds Glaze by reflection, so it works in named modules and
 * under loaders that hide the agent's classes. Rewrites keep each branch's stack shape, so the
 * class's frames stay valid and no other class has to be loaded.
 */
abstract class LinkingRewriter extends ClassVisitor {
  static final String JNI = "org/lwjgl/system/JNI";

  private static final String BOOT = "org.glazegl.dropin.boot.Boot";
  private static final String BOOTSTRAP = "glaze$link";
  private static final String BOOTSTRAP_TYPE =
      "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
          + "Ljava/lang/String;)Ljava/lang/invoke/CallSite;";

  final String className;
  private final ClassReader reader;
  private final ClassWriter writer;
  private final Handle bootstrap;
  private boolean linked;

  LinkingRewriter(ClassReader reader) {
    super(ASM9);
    this.reader = reader;
    writer = new ClassWriter(reader, 0);
    cv = writer;
    className = reader.getClassName();
    bootstrap = new Handle(H_INVOKESTATIC, className, BOOTSTRAP, BOOTSTRAP_TYPE, false);
  }

  /** The new class file, or null when the class had nothing to rewrite. */
  final byte @Nullable [] rewrite() {
    reader.accept(this, 0);
    if (!linked) {
      return null;
    }
    addBootstrap();
    return writer.toByteArray();
  }

  final void callSite(MethodVisitor code, String name, String descriptor, Linkage linkage) {
    linked = true;
    code.visitInvokeDynamicInsn(name, descriptor, bootstrap, linkage.name());
  }

  /** Gives a static method a body that passes its arguments on to a call site. */
  final void forwardingBody(MethodVisitor code, String name, String descriptor, Linkage linkage) {
    code.visitCode();
    int slot = 0;
    for (Type argument : Type.getArgumentTypes(descriptor)) {
      code.visitVarInsn(argument.getOpcode(ILOAD), slot);
      slot += argument.getSize();
    }
    callSite(code, name, descriptor, linkage);
    Type result = Type.getReturnType(descriptor);
    code.visitInsn(result.getOpcode(IRETURN));
    code.visitMaxs(Math.max(slot, result.getSize()), slot);
    code.visitEnd();
  }

  /** {@code systemLoader.loadClass(BOOT).getMethod("link", ...).invoke(null, arguments)}. */
  private void addBootstrap() {
    MethodVisitor code =
        writer.visitMethod(
            ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, BOOTSTRAP, BOOTSTRAP_TYPE, null, null);
    Type[] parameters = Type.getArgumentTypes(BOOTSTRAP_TYPE);
    code.visitCode();
    code.visitMethodInsn(
        INVOKESTATIC,
        "java/lang/ClassLoader",
        "getSystemClassLoader",
        "()Ljava/lang/ClassLoader;",
        false);
    code.visitLdcInsn(BOOT);
    code.visitMethodInsn(
        INVOKEVIRTUAL,
        "java/lang/ClassLoader",
        "loadClass",
        "(Ljava/lang/String;)Ljava/lang/Class;",
        false);
    code.visitLdcInsn("link");
    newArray(code, "java/lang/Class", parameters.length);
    for (int i = 0; i < parameters.length; i++) {
      code.visitInsn(DUP);
      code.visitInsn(ICONST_0 + i);
      code.visitLdcInsn(parameters[i]);
      code.visitInsn(AASTORE);
    }
    code.visitMethodInsn(
        INVOKEVIRTUAL,
        "java/lang/Class",
        "getMethod",
        "(Ljava/lang/String;[Ljava/lang/Class;)Ljava/lang/reflect/Method;",
        false);
    code.visitInsn(ACONST_NULL);
    newArray(code, "java/lang/Object", parameters.length);
    for (int i = 0; i < parameters.length; i++) {
      code.visitInsn(DUP);
      code.visitInsn(ICONST_0 + i);
      code.visitVarInsn(ALOAD, i);
      code.visitInsn(AASTORE);
    }
    code.visitMethodInsn(
        INVOKEVIRTUAL,
        "java/lang/reflect/Method",
        "invoke",
        "(Ljava/lang/Object;[Ljava/lang/Object;)Ljava/lang/Object;",
        false);
    code.visitTypeInsn(CHECKCAST, "java/lang/invoke/CallSite");
    code.visitInsn(ARETURN);
    code.visitMaxs(6, parameters.length);
    code.visitEnd();
  }

  private static void newArray(MethodVisitor code, String elementType, int length) {
    code.visitInsn(ICONST_0 + length);
    code.visitTypeInsn(ANEWARRAY, elementType);
  }
}
