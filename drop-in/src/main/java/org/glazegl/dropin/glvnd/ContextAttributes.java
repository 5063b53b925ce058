package org.glazegl.dropin.glvnd;

/**
 * What a program asks of a new context, in the terms that GLX and EGL share.
 *
 * @param flags the {@code *_BIT} constants, which have the same values in both
 */
record ContextAttributes(int major, int minor, int profileMask, int flags, boolean loseOnReset) {
  static final int DEBUG_BIT = 1;
  static final int FORWARD_COMPATIBLE_BIT = 2;
  static final int ROBUST_ACCESS_BIT = 4;
  static final int CORE_PROFILE_BIT = 1;
  static final int COMPATIBILITY_PROFILE_BIT = 2;

  static final ContextAttributes LEGACY =
      new ContextAttributes(1, 0, COMPATIBILITY_PROFILE_BIT, 0, false);

  private static final int[] LAST_MINOR_BY_MAJOR = {-1, 5, 1, 3};

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  boolean flagsAreKnown() {
    return (flags & ~(DEBUG_BIT | FORWARD_COMPATIBLE_BIT | ROBUST_ACCESS_BIT)) == 0;
  }

  /** Whether there is, or may one day be, such a version of OpenGL. */
  boolean versionIsDefined() {
    return major >= 1
        && minor >= 0
        && (major >= LAST_MINOR_BY_MAJOR.length || minor <= LAST_MINOR_BY_MAJOR[major])
        && (major >= 3 || !has(FORWARD_COMPATIBLE_BIT));
  }

  boolean namesOneProfile() {
    return profileMask == CORE_PROFILE_BIT || profileMask == COMPATIBILITY_PROFILE_BIT;
  }

  /** Profiles begin with 3.2; before it the mask means nothing. */
  boolean hasProfiles() {
    return major > 3 || (major == 3 && minor >= 2);
  }

  boolean core() {
    return hasProfiles() && profileMask == CORE_PROFILE_BIT;
  }
}
