package org.glazegl.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a GL command, or a family of them. The method is static and package-private, takes the
 * context first and then the C parameters, with pointers as {@code long}.
 *
 * <p>Expressions in this and the parameter annotations are Java, and see {@code gl}, the parameters
 * and the package-private static members of the declaring class.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Command {
  /**
   * The GL version that brought the command, as 10 * major + minor; 0 if only an extension has it.
   */
  int since() default 0;

  /** The extension that has the command, less {@code GL_}, where no version up to 4.3 does. */
  String extension() default "";

  /**
   * The names, with braces for alternatives: {@code glColor{3,4}{f,ub}{,v}}. Default: the method's.
   */
  String[] name() default {};

  /**
   * Other names: a vendor suffix such as {@code ARB} that goes after each name, or a whole name.
   */
  String[] alias() default {};

  /** Whether the core profile removed the command. */
  boolean legacy() default false;

  /** Whether the command is legal between Begin and End. */
  boolean beginEnd() default false;

  /**
   * Whether the command does nothing but delimit primitives or give attribute values, whatever the
   * state. Such commands are legal between Begin and End, and lists turn runs of them into meshes.
   */
  boolean vertexData() default false;

  /** What the command does while a display list is open. */
  Listing list() default Listing.INFERRED;

  /**
   * A condition without which the command runs at once rather than compile, as for proxy targets.
   */
  String listIf() default "";

  /**
   * Whether a C caller must wait for the command although its signature would allow buffering: it
   * reads client arrays or mapped memory, or other threads can observe it.
   */
  boolean synchronous() default false;

  /** What the command returns when it is refused before it runs. */
  int refused() default 0;

  /**
   * How many of the method's last parameters are the components of one value. Each name then ends
   * in an optional size, a type and an optional {@code v}, which give its real signature;
   * components that it lacks are 0, 0, 0, 1.
   */
  int components() default 0;

  /** Whether integer components map to [0, 1] or [-1, 1], as they do anyway for names with an N. */
  boolean normalized() default false;
}
