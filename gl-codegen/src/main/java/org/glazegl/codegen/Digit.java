package org.glazegl.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An {@code int} that is not in the C signature but comes from the command's name: the first such
 * parameter gets the name's first digit, the second its last (2 and 3 in {@code Matrix2x3fv}).
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PARAMETER)
public @interface Digit {}
