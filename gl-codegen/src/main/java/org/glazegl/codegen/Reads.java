package org.glazegl.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An input pointer of known extent. Display lists keep a copy; C callers buffer the command when
 * the expression is plain arithmetic over the parameters.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PARAMETER)
public @interface Reads {
  /** An expression for the number of bytes. */
  String value();
}
