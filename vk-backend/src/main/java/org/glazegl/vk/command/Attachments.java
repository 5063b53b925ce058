package org.glazegl.vk.command;

import java.util.Arrays;
import org.glazegl.vk.pipeline.PipelineKey;
import org.glazegl.vk.resource.ImageView;
import org.jspecify.annotations.Nullable;

/** The images that a pass draws into, and its size. */
final class Attachments {
  static final int COLORS = PipelineKey.MAX_COLOR_ATTACHMENTS;

  /** The index of the depth-stencil attachment, after the colours. */
  static final int DEPTH_STENCIL = COLORS;

  final @Nullable ImageView[] views = new ImageView[COLORS + 1];
  int width = 1;
  int height = 1;
  int layers = 1;
  int samples = 1;

  /** One more than the highest colour attachment. */
  int colorCount() {
    int count = COLORS;
    while (count > 0 && views[count - 1] == null) {
      count--;
    }
    return count;
  }

  boolean sameAs(Attachments other) {
    return width == other.width
        && height == other.height
        && layers == other.layers
        && samples == other.samples
        && Arrays.equals(views, other.views);
  }

  void copyFrom(Attachments other) {
    System.arraycopy(other.views, 0, views, 0, views.length);
    width = other.width;
    height = other.height;
    layers = other.layers;
    samples = other.samples;
  }
}
