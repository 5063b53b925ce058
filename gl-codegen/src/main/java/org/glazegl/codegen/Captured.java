package org.glazegl.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An input pointer that needs more than a plain copy to enter a display list, such as pixels. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PARAMETER)
public @interface Captured {
  /** An expression that stores the data with the open list and gives the address to replay with. */
  String value();
}
