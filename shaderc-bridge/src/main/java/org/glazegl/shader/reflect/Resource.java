package org.glazegl.shader.reflect;

/** Something in a program that has a name. The name of an array of basic values ends in "[0]". */
public interface Resource {
  /** The value of a location, offset or index that a resource does not have. */
  int NONE = -1;

  String name();

  /** The number of elements: 1 if it is not an array, and 0 if the buffer decides. */
  default int size() {
    return 1;
  }

  /** The location of the first element. */
  default int location() {
    return NONE;
  }

  /** The stages that refer to it. */
  default int stages() {
    return 0;
  }
}
