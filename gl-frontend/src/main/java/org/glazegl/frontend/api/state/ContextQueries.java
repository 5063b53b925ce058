package org.glazegl.frontend.api.state;

import static org.glazegl.frontend.api.core.StateSource.answer;
import static org.lwjgl.opengl.GL11.GL_ATTRIB_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.GL_BLEND_DST;
import static org.lwjgl.opengl.GL11.GL_BLEND_SRC;
import static org.lwjgl.opengl.GL11.GL_CLIENT_ATTRIB_STACK_DEPTH;
import static org.lwjgl.opengl.GL30.GL_CONTEXT_FLAGS;
import static org.lwjgl.opengl.GL30.GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT;
import static org.lwjgl.opengl.GL30.GL_MAJOR_VERSION;
import static org.lwjgl.opengl.GL30.GL_MINOR_VERSION;
import static org.lwjgl.opengl.GL30.GL_NUM_EXTENSIONS;
import static org.lwjgl.opengl.GL32.GL_CONTEXT_COMPATIBILITY_PROFILE_BIT;
import static org.lwjgl.opengl.GL32.GL_CONTEXT_CORE_PROFILE_BIT;
import static org.lwjgl.opengl.GL32.GL_CONTEXT_PROFILE_MASK;
import static org.lwjgl.opengl.GL43.GL_CONTEXT_FLAG_DEBUG_BIT;
import static org.lwjgl.opengl.GL43.GL_MAX_ELEMENT_INDEX;
import static org.lwjgl.opengl.GL43.GL_NUM_SHADING_LANGUAGE_VERSIONS;
import static org.lwjgl.opengl.GL45.GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT;
import static org.lwjgl.opengl.GL45.GL_LOSE_CONTEXT_ON_RESET;
import static org.lwjgl.opengl.GL45.GL_NO_RESET_NOTIFICATION;
import static org.lwjgl.opengl.GL45.GL_RESET_NOTIFICATION_STRATEGY;

import org.glazegl.frontend.api.core.StateSource;
import org.glazegl.frontend.context.Context;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Profile;
import org.glazegl.frontend.state.core.Scalar;
import org.glazegl.frontend.state.raster.ColorParams;
import org.glazegl.vk.device.Feature;

/**
 * Answers for the context's own version and flags, and for names that are synonyms of table rows.
 */
final class ContextQueries implements StateSource {
  @Override
  public boolean get(Context gl, int pname, Scalar type, long out) {
    Profile profile = gl.profile;
    return switch (pname) {
      case GL_MAJOR_VERSION -> answer(type, out, profile.version() / 10);
      case GL_MINOR_VERSION -> answer(type, out, profile.version() % 10);
      case GL_NUM_EXTENSIONS -> answer(type, out, gl.identity.extensionCount());
      case GL_NUM_SHADING_LANGUAGE_VERSIONS -> answer(type, out, gl.identity.languageCount());
      case GL_CONTEXT_PROFILE_MASK ->
          answer(
              type,
              out,
              profile.core() ? GL_CONTEXT_CORE_PROFILE_BIT : GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
      case GL_CONTEXT_FLAGS ->
          answer(
              type,
              out,
              (profile.forwardCompatible() ? GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT : 0)
                  | (profile.debug() ? GL_CONTEXT_FLAG_DEBUG_BIT : 0)
                  | (profile.robust() ? GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT : 0));
      case GL_RESET_NOTIFICATION_STRATEGY ->
          answer(
              type,
              out,
              profile.resetNotification() ? GL_LOSE_CONTEXT_ON_RESET : GL_NO_RESET_NOTIFICATION);
      case GL_MAX_ELEMENT_INDEX ->
          answer(
              type,
              out,
              gl.device.capabilities().has(Feature.FULL_DRAW_INDEX_UINT32)
                  ? 0xFFFFFFFFL
                  : gl.device.capabilities().limits.maxDrawIndexedIndexValue);
      case GL_BLEND_SRC -> answer(type, out, gl.values.get(ColorParams.BLEND_SRC_RGB));
      case GL_BLEND_DST -> answer(type, out, gl.values.get(ColorParams.BLEND_DST_RGB));
      case GL_ATTRIB_STACK_DEPTH -> !profile.core() && answer(type, out, gl.attributeStack.depth());
      case GL_CLIENT_ATTRIB_STACK_DEPTH ->
          !profile.core() && answer(type, out, gl.clientAttributeStack.depth());
      default -> false;
    };
  }

  @Override
  public boolean getIndexed(Context gl, int pname, int index, Scalar type, long out) {
    if (pname != GL_BLEND_SRC && pname != GL_BLEND_DST) {
      return false;
    }
    Param factor = pname == GL_BLEND_SRC ? ColorParams.BLEND_SRC_RGB : ColorParams.BLEND_DST_RGB;
    return !Rows.validIndex(gl, factor, index) || answer(type, out, gl.values.get(factor, index));
  }
}
