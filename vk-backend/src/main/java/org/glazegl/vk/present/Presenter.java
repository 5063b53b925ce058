package org.glazegl.vk.present;

import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.type.Format;

/** Shows frames in one window. Any stream may present, from any thread. */
public interface Presenter {
  /** The format of frame that is cheapest to present almost everywhere. */
  Format PREFERRED_FORMAT = Format.B8G8R8A8_UNORM;

  /**
   * Sets the refreshes that each frame is shown for: 0 does not wait, and a negative one lets a
   * late frame tear.
   */
  void setInterval(int refreshes);

  /**
   * Flushes the stream and shows level 0 of a 2D colour image. While the window cannot be shown,
   * frames are run and dropped.
   */
  void present(CommandStream stream, Image frame);

  /** Lets go of the window, which must still exist. Later frames are dropped. */
  void close();
}
