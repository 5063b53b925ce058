package org.glazegl.vk.type;

/**
 * A bitwise operation between a fragment and the stored colour. The ordinals are Vulkan's values.
 */
public enum LogicOp {
  CLEAR,
  AND,
  AND_REVERSE,
  COPY,
  AND_INVERTED,
  NO_OP,
  XOR,
  OR,
  NOR,
  EQUIVALENT,
  INVERT,
  OR_REVERSE,
  COPY_INVERTED,
  OR_INVERTED,
  NAND,
  SET
}
