package org.glazegl.vk.command;

import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.resource.BufferView;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.resource.Sampler;
import org.jspecify.annotations.Nullable;

/** What is bound to one descriptor. Only the fields that suit the program's type for it count. */
final class Slot {
  @Nullable Buffer buffer;
  long offset;
  long range;
  @Nullable ImageView image;
  @Nullable Sampler sampler;
  @Nullable BufferView texels;
}
