package org.glazegl.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An enum that is not in the C signature but comes from the type letters that end the command's
 * name: {@code FLOAT} for {@code glLightfv}, {@code UNSIGNED_INT} for {@code glGetUniformuiv}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PARAMETER)
public @interface Suffix {}
