package org.glazegl.frontend.draw.setup;

import static org.lwjgl.opengl.GL11.GL_POINT;

import org.glazegl.frontend.config.Settings;
import org.glazegl.frontend.draw.device.SharedDevice;
import org.glazegl.frontend.draw.fixed.FixedStages;
import org.glazegl.frontend.draw.fixed.FixedUniforms;
import org.glazegl.frontend.draw.framebuffer.DrawTarget;
import org.glazegl.frontend.draw.program.ProgramBinder;
import org.glazegl.frontend.draw.program.ShaderResources;
import org.glazegl.frontend.draw.program.StageSet;
import org.glazegl.frontend.draw.program.StateUniforms;
import org.glazegl.frontend.draw.program.TexturePages;
import org.glazegl.frontend.draw.program.Variant;
import org.glazegl.frontend.draw.texture.FixedTextures;
import org.glazegl.frontend.draw.texture.TextureBindings;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.program.StageInstance;
import org.glazegl.shader.variant.VariantKey;
import org.glazegl.vk.command.CommandStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns dirty state into backend state, in two steps. {@link #admits} finds GL's errors and settles
 * what the choice of a path depends on; {@link #prepare} does the rest for the path that was
 * chosen.
 */
public final class DrawSetup {
  private static final long AFTER_FRAMEBUFFER =
      Dirty.VIEWPORT
          | Dirty.RASTER
          | Dirty.DEPTH_STENCIL
          | Dirty.BLEND
          | Dirty.MULTISAMPLE
          | Dirty.VARIANT
          | Dirty.FIXED_FRAGMENT
          | Dirty.ALPHA_REFERENCE
          | Dirty.FOG
          | Dirty.TEXTURE_ENVIRONMENT;
  private static final long ADMISSION_BITS =
      Dirty.FRAMEBUFFER | Dirty.PROGRAM | Dirty.TEXTURES | Dirty.TRANSFORM_FEEDBACK;
  private static final long STAGE_BITS =
      Dirty.PROGRAM | FixedStages.VERTEX_KEY | FixedStages.FRAGMENT_KEY;

  /** What most programs change from one object to the next. It selects nothing. */
  private static final long PER_OBJECT_BITS = Dirty.UNIFORMS | Dirty.MODELVIEW | Dirty.PROJECTION;

  private static final long BACKEND_BITS =
      STAGE_BITS
          | Dirty.VIEWPORT
          | Dirty.SCISSOR
          | Dirty.RASTER
          | Dirty.DEPTH_STENCIL
          | Dirty.BLEND
          | Dirty.MULTISAMPLE
          | Dirty.VARIANT
          | Dirty.TRANSFORM_FEEDBACK
          | Dirty.TEXTURES;

  /**
   * Whether consecutive draws may be merged. It changes no pixel, and is only turned off to show
   * that.
   */
  public final boolean merges = !Settings.disabled().contains("merging");

  public final StageChoice stages;
  public final RasterSetup raster;
  public final StateUniforms state;
  private final GlState gl;
  private final CommandStream stream;
  private final DrawTarget target;
  private final FixedTextures fixedTextures;
  private final FragmentSetup fragments;
  private final VariantFlags variantFlags;
  private final ProgramBinder binder;

  /**
   * Changes that {@link #admits} has taken from the context and {@link #prepare} has yet to see.
   */
  private long pending;

  private int shape = -1;
  private int emitted;
  private int drawn;
  private long flags;
  private @Nullable StageSet set;
  private @Nullable Variant variant;
  private int admittedMode = -1;

  /**
   * Whether vertex arrays or current attributes may have changed; whoever binds arrays clears it.
   */
  public boolean arraysChanged;

  /**
   * Whether something else has set the stream's vertex input; whoever sets it again clears this.
   */
  public boolean streamWasUsed;

  public DrawSetup(
      GlState gl,
      SharedDevice shared,
      CommandStream stream,
      DrawTarget target,
      TextureBindings textures,
      FixedTextures fixedTextures) {
    this.gl = gl;
    this.stream = stream;
    this.target = target;
    this.fixedTextures = fixedTextures;
    ShaderResources resources =
        new ShaderResources(gl, stream.bindings, textures, new TexturePages(shared.device, stream));
    state = new StateUniforms(gl, target, new FixedUniforms(gl.fixed), resources);
    binder = new ProgramBinder(shared, stream, resources, state);
    stages = new StageChoice(gl, new FixedStages(gl.fixed, fixedTextures), shared.generated);
    raster = new RasterSetup(gl.values, stream, target, shared.device.capabilities());
    fragments = new FragmentSetup(gl.values, stream, target);
    variantFlags = new VariantFlags(gl, target, raster, stages, state);
  }

  /** Whether primitives of a valid mode may be drawn; raises the error if not. */
  public boolean admits(int mode) {
    gl.noticeSharedChanges();
    if ((gl.dirty.bits() & ADMISSION_BITS) == 0 && mode == admittedMode) {
      return true;
    }
    admittedMode = -1;
    if (!admitsFragments()) {
      return false;
    }
    String refusal = stages.whyRefused(mode);
    if (refusal != null) {
      return gl.errors.invalidOperation(refusal);
    }
    int output = stages.emitted(DrawShape.of(mode));
    if (!gl.feedback.accepts(DrawShape.listMode(output))) {
      return gl.errors.invalidOperation(
          "the primitives are not those that transform feedback is capturing");
    }
    admittedMode = mode;
    return true;
  }

  /** Whether the framebuffer and the program can take fragments at all; raises the error if not. */
  public boolean admitsFragments() {
    long bits = gl.dirty.bits();
    String unusable =
        (bits & (Dirty.PROGRAM | Dirty.TEXTURES)) == 0 ? null : gl.programs.whyUnusable(false);
    if (unusable == null && (bits & Dirty.PROGRAM) != 0) {
      unusable = gl.assembly.whyUnusable();
    }
    if (unusable != null) {
      return gl.errors.invalidOperation(unusable);
    }
    if ((bits & Dirty.FRAMEBUFFER) != 0) {
      if (!target.bind()) {
        return false;
      }
      pending |= AFTER_FRAMEBUFFER;
    }
    if ((bits & (Dirty.PROGRAM | Dirty.TRANSFORM_FEEDBACK)) != 0) {
      stages.refresh();
      admittedMode = -1;
    }
    if ((gl.dirty.bits() & Dirty.TEXTURES) != 0 && !gl.profile.core()) {
      fixedTextures.refresh();
    }
    pending |= gl.dirty.take();
    return true;
  }

  /**
   * Makes the stream ready for an admitted draw. Returns the variant; null if nothing can be drawn.
   */
  public @Nullable Variant prepare(int nextShape) {
    if (binder.textureWasWritten()) {
      pending |= Dirty.TEXTURES;
    }
    long changed = pending | gl.dirty.bits();
    if (nextShape == shape) {
      if (changed == 0) {
        return variant;
      }
      if ((changed & ~PER_OBJECT_BITS) == 0 && variant != null && binder.keepsVariant()) {
        pending = 0;
        gl.dirty.take();
        binder.updateUniforms(variant, changed, changed);
        return variant;
      }
    }
    // Resolving a texture can move its storage, or draw, and then all must be looked at again.
    do {
      if ((gl.dirty.bits() & ADMISSION_BITS) != 0 && !admitsFragments()) {
        return null;
      }
      update(nextShape);
    } while ((gl.dirty.bits() & Dirty.FRAMEBUFFER) != 0);
    return variant;
  }

  private void update(int nextShape) {
    long bits = pending | gl.dirty.take();
    pending = 0;
    streamWasUsed |= (bits & Dirty.STREAM) != 0;
    arraysChanged |= (bits & (Dirty.VERTEX_ARRAYS | Dirty.CURRENT_ATTRIBUTES)) != 0;
    if (nextShape != shape) {
      bits |= afterShapeChange(nextShape ^ shape);
      shape = nextShape;
    }
    if ((bits & BACKEND_BITS) != 0) {
      bits = applyState(bits);
    }
    Variant previous = variant;
    StageSet chosen = set;
    if (chosen == null) {
      pending = bits;
      variant = null;
      return;
    }
    variant = binder.bind(chosen, flags, merges && (shape & DrawShape.SMALL) != 0, bits);
    if (variant != null && (variant != previous || (bits & Dirty.BLEND) != 0)) {
      fragments.applyBlend(variant);
    }
  }

  private static long afterShapeChange(int changed) {
    return ((changed & ~(DrawShape.SMALL | DrawShape.INDEXED)) != 0 ? Dirty.RASTER : 0)
        | ((changed & ~DrawShape.SMALL) != 0 ? Dirty.VARIANT : 0)
        | ((changed & (DrawShape.WINDOW | DrawShape.REPORTED | DrawShape.VERTEX_ONLY)) != 0
            ? Dirty.VIEWPORT | Dirty.PROGRAM
            : 0)
        | (DrawShape.materialSlots(changed) != 0 ? Dirty.FIXED_VERTEX : 0);
  }

  /** Returns the dirty bits with those that followed from them. */
  private long applyState(long given) {
    long bits = given;
    if ((bits & (Dirty.RASTER | Dirty.PROGRAM)) != 0) {
      boolean werePoints = drawn == DrawShape.POINTS;
      emitted =
          (shape & DrawShape.WINDOW) != 0
              ? DrawShape.TRIANGLES
              : (shape & DrawShape.VERTEX_ONLY) != 0
                  ? DrawShape.POINTS
                  : stages.emitted(shape & DrawShape.PRIMITIVE);
      drawn = emitted != DrawShape.TRIANGLES ? emitted : raster.polygonMode(shape) - GL_POINT;
      raster.apply(shape, emitted, drawn);
      bits |= Dirty.VARIANT | (werePoints != (drawn == DrawShape.POINTS) ? Dirty.FIXED_VERTEX : 0);
    }
    if ((bits & STAGE_BITS) != 0) {
      StageSet previous = set;
      set = stages.choose(shape, drawn == DrawShape.POINTS, state.clampsFragments(), bits);
      bits |= set != previous ? Dirty.VARIANT | Dirty.VIEWPORT : 0;
    }
    if ((bits & (Dirty.VIEWPORT | Dirty.SCISSOR)) != 0) {
      raster.applyViewports(
          shape, set != null && set.selectsViewport ? gl.values.get(LimitParams.MAX_VIEWPORTS) : 1);
    }
    if ((bits & Dirty.MULTISAMPLE) != 0) {
      raster.applyMultisample();
    }
    if ((bits & Dirty.DEPTH_STENCIL) != 0) {
      fragments.applyDepthStencil();
    }
    if ((bits & Dirty.TRANSFORM_FEEDBACK) != 0) {
      gl.feedback.apply(stream);
    }
    if ((bits & (Dirty.VARIANT | Dirty.TRANSFORM_FEEDBACK)) != 0 && set != null) {
      flags = variantFlags.of(set, shape, emitted, drawn);
    }
    if ((bits & (Dirty.VARIANT | Dirty.TRANSFORM_FEEDBACK | Dirty.BLEND)) != 0) {
      flags =
          fragments.dualSource()
              ? flags | VariantKey.DUAL_SOURCE_BLEND
              : flags & ~VariantKey.DUAL_SOURCE_BLEND;
    }
    return bits;
  }

  /**
   * Applies only what follows the fragment stage, for an internal draw that then marks all state
   * dirty.
   */
  public void applyFragmentOperations() {
    raster.applyMultisample();
    fragments.applyDepthStencil();
    fragments.applyBlend(null);
  }

  /** Whether the draw that was last prepared fills triangles, rather than make points or lines. */
  public boolean drawsFilledTriangles() {
    return drawn == DrawShape.TRIANGLES;
  }

  /** The record that streamed vertices are to name. */
  public int record() {
    return binder.record();
  }

  /** Makes the stream ready to dispatch a compute stage; false if it cannot run. */
  public boolean prepareDispatch(StageInstance compute) {
    gl.framebuffers.settle();
    gl.noticeSharedChanges();
    long bits = pending | gl.dirty.bits();
    // Finding the compute set may sweep out the one that drew, so the next draw chooses again.
    pending |= Dirty.UNIFORMS | Dirty.FIXED_VERTEX;
    return binder.bind(stages.chooseCompute(compute), 0, false, bits) != null;
  }

  public void free() {
    stages.free();
    binder.free();
  }
}
