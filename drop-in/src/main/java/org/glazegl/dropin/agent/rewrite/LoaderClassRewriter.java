package org.glazegl.dropin.agent.rewrite;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Rewrites {@code org.lwjgl.opengl.GL} so that it loads no GL library, takes every function address
 * from Glaze, and asks Glaze for the capabilities of a context.
 */
final class LoaderClassRewriter extends LinkingRewriter {
  private static final String PROVIDER = "Lorg/lwjgl/system/FunctionProvider;";
  private static final String CREATE_WITH_PROVIDER = "(" + PROVIDER + ")V";
  private static final String LOOKUP = "glaze$functionAddress";
  private static final String LOOKUP_TYPE = "(Ljava/nio/ByteBuffer;)J";
  private static final Handle METAFACTORY =
      new Handle(
          H_INVOKESTATIC,
          "java/lang/invoke/LambdaMetafactory",
          "metafactory",
          "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
              + "Ljava/lang/invoke/MethodType;Ljava/lang/invoke/MethodHandle;"
              + "Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/CallSite;",
          false);

  /** The commands that {@code createCapabilities} calls, which their signatures tell apart. */
  private static final Map<String, String> QUERY_BY_SIGNATURE =
      Map.of(
          "(J)I", "glGetError",
          "(IJJ)V", "glGetIntegerv",
          "(IJ)J", "glGetString",
          "(IIJ)J", "glGetStringi");

  LoaderClassRewriter(ClassReader reader) {
    super(reader);
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
    boolean create = name.equals("create");
    if (create && !descriptor.equals(CREATE_WITH_PROVIDER)) {
      code.visitCode();
      code.visitInsn(ACONST_NULL);
      code.visitMethodInsn(INVOKESTATIC, className, name, CREATE_WITH_PROVIDER, false);
      code.visitInsn(RETURN);
      code.visitMaxs(1, Type.getArgumentCount(descriptor));
      code.visitEnd();
      return null;
    }
    return new LoaderMethod(code, create, name.equals("createCapabilities"));
  }

  @Override
  public void visitEnd() {
    MethodVisitor code =
        super.visitMethod(
            ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, LOOKUP, LOOKUP_TYPE, null, null);
    forwardingBody(code, "functionAddress", LOOKUP_TYPE, Linkage.FUNCTION_ADDRESS);
    super.visitEnd();
  }

  private final class LoaderMethod extends MethodVisitor {
    private final MethodVisitor code;
    private final boolean takesProvider;
    private final boolean queriesContext;

    LoaderMethod(MethodVisitor code, boolean takesProvider, boolean queriesContext) {
      super(ASM9, code);
      this.code = code;
      this.takesProvider = takesProvider;
      this.queriesContext = queriesContext;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      if (takesProvider) {
        Type type = Type.getMethodType(LOOKUP_TYPE);
        Handle lookup = new Handle(H_INVOKESTATIC, className, LOOKUP, LOOKUP_TYPE, false);
        super.visitInvokeDynamicInsn(
            "getFunctionAddress", "()" + PROVIDER, METAFACTORY, type, lookup, type);
        super.visitVarInsn(ASTORE, 0);
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      String query =
          queriesContext && owner.equals(JNI) ? QUERY_BY_SIGNATURE.get(descriptor) : null;
      if (query != null) {
        callSite(code, query, descriptor, Linkage.COMMAND_BY_ADDRESS);
      } else if (servesNativeDispatch(owner, name) && descriptor.endsWith(")V")) {
        Type[] arguments = Type.getArgumentTypes(descriptor);
        for (int i = arguments.length - 1; i >= 0; i--) {
          super.visitInsn(arguments[i].getSize() == 2 ? POP2 : POP);
        }
      } else {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    }
  }

  /** LWJGL's JNI stubs and the table that they jump through have no callers left. */
  private static boolean servesNativeDispatch(String owner, String name) {
    return owner.equals("org/lwjgl/system/ThreadLocalUtil")
        || (owner.equals("org/lwjgl/system/Library") && name.equals("loadSystem"));
  }
}
