package org.glazegl.shader.variant;

/**
 * One colour that the fragment stage writes. Attachments with no output must be masked off.
 *
 * @param location the draw buffer
 * @param index 1 for the second source of dual-source blending, else 0
 */
public record FragmentOutput(int location, int index, NumericType type) {}
