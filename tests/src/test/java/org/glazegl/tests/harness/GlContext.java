package org.glazegl.tests.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a fresh current context on a hidden window, cleared to zero colour, depth 1 and
 * stencil 0. The test fails if it leaves a GL error unread or draws a message from the Vulkan
 * validation layer. On a method, it replaces the class's request. A test may take the {@link
 * TestWindow} as a parameter.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ExtendWith(GlContextExtension.class)
public @interface GlContext {
  /** The default width and height. */
  int SIZE = 32;

  /** The least GL version, as 33 for 3.3. */
  int version() default 10;

  /** Asks for the core profile, and so for at least 3.2. */
  boolean core() default false;

  boolean forwardCompatible() default false;

  boolean debug() default false;

  int width() default SIZE;

  int height() default SIZE;

  int samples() default 0;

  int alphaBits() default 8;

  int depthBits() default 24;

  int stencilBits() default 8;

  /** Bits in each channel of the accumulation buffer. */
  int accumBits() default 0;

  boolean srgb() default false;

  boolean doubleBuffered() default true;
}
