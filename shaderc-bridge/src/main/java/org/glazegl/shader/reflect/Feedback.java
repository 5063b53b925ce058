package org.glazegl.shader.reflect;

import java.util.List;

/**
 * What a program captures with transform feedback.
 *
 * @param strides the bytes for each vertex in each buffer, up to the last one used; 0 for a gap
 * @param streams the vertex stream that each buffer records
 */
public record Feedback(List<FeedbackVarying> varyings, int[] strides, int[] streams) {
  public static final Feedback NONE = new Feedback(List.of(), new int[0], new int[0]);
}
