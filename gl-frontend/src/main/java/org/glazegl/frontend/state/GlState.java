package org.glazegl.frontend.state;

import static org.lwjgl.opengl.GL13.GL_TEXTURE0;

import java.lang.invoke.MethodHandles;
import org.glazegl.frontend.state.assembly.AssemblyParams;
import org.glazegl.frontend.state.assembly.AssemblyState;
import org.glazegl.frontend.state.buffer.BufferBindings;
import org.glazegl.frontend.state.core.AttributeStack;
import org.glazegl.frontend.state.core.Dirty;
import org.glazegl.frontend.state.core.Errors;
import org.glazegl.frontend.state.core.Extension;
import org.glazegl.frontend.state.core.Identity;
import org.glazegl.frontend.state.core.LimitParams;
import org.glazegl.frontend.state.core.Profile;
import org.glazegl.frontend.state.core.Selectors;
import org.glazegl.frontend.state.core.Values;
import org.glazegl.frontend.state.debug.DebugOutput;
import org.glazegl.frontend.state.evaluator.EvaluatorParams;
import org.glazegl.frontend.state.feedback.FeedbackState;
import org.glazegl.frontend.state.fixed.FixedState;
import org.glazegl.frontend.state.fixed.FogParams;
import org.glazegl.frontend.state.fixed.LightingParams;
import org.glazegl.frontend.state.fixed.RasterPositionParams;
import org.glazegl.frontend.state.fixed.TextureEnvironmentParams;
import org.glazegl.frontend.state.fixed.TextureGenerationParams;
import org.glazegl.frontend.state.framebuffer.FramebufferBindings;
import org.glazegl.frontend.state.imaging.PixelTransfer;
import org.glazegl.frontend.state.imaging.TransferParams;
import org.glazegl.frontend.state.list.ListState;
import org.glazegl.frontend.state.pixel.PixelStore;
import org.glazegl.frontend.state.program.ProgramState;
import org.glazegl.frontend.state.query.QueryState;
import org.glazegl.frontend.state.raster.ColorParams;
import org.glazegl.frontend.state.raster.DepthStencilParams;
import org.glazegl.frontend.state.raster.HintParams;
import org.glazegl.frontend.state.raster.RasterParams;
import org.glazegl.frontend.state.raster.ViewportParams;
import org.glazegl.frontend.state.texture.TextureParams;
import org.glazegl.frontend.state.texture.TextureUnits;
import org.glazegl.frontend.state.transform.TransformParams;
import org.glazegl.frontend.state.vertex.CurrentAttributes;
import org.glazegl.frontend.state.vertex.ImmediateVertices;
import org.glazegl.frontend.state.vertex.VertexArrays;
import org.glazegl.frontend.state.vertex.VertexParams;

/** All the state of one context. It only holds the parts. */
public class GlState {
  static {
    // Every class with table rows, one to a line: rows must exist before the first values do.
    declareRows(Selectors.class);
    declareRows(LimitParams.class);
    declareRows(ViewportParams.class);
    declareRows(RasterParams.class);
    declareRows(DepthStencilParams.class);
    declareRows(ColorParams.class);
    declareRows(HintParams.class);
    declareRows(TransformParams.class);
    declareRows(LightingParams.class);
    declareRows(FogParams.class);
    declareRows(TextureGenerationParams.class);
    declareRows(TextureEnvironmentParams.class);
    declareRows(RasterPositionParams.class);
    declareRows(EvaluatorParams.class);
    declareRows(TextureParams.class);
    declareRows(FramebufferBindings.class);
    declareRows(PixelStore.class);
    declareRows(TransferParams.class);
    declareRows(ListState.class);
    declareRows(DebugOutput.class);
    declareRows(VertexParams.class);
    declareRows(AssemblyParams.class);
  }

  public final Profile profile;
  public final Identity identity;
  public final SharedState shared;
  public final Dirty dirty = new Dirty();
  public final Errors errors = new Errors();
  public final Values values = new Values(dirty);
  public final AttributeStack attributeStack = new AttributeStack(values);
  public final AttributeStack clientAttributeStack = new AttributeStack(values);
  public final ListState lists;
  public final TextureUnits textures;
  public final DebugOutput debug;
  public final ProgramState programs = new ProgramState(dirty);
  public final AssemblyState assembly = new AssemblyState(values, dirty, programs);
  public final BufferBindings buffers = new BufferBindings();
  public final FeedbackState feedback = new FeedbackState(buffers);
  public final QueryState queries = new QueryState();
  public final VertexArrays arrays = new VertexArrays();
  public final CurrentAttributes current = new CurrentAttributes();
  public final FixedState fixed = new FixedState(values, dirty, current);
  public final FramebufferBindings framebuffers = new FramebufferBindings(dirty);
  public final PixelTransfer pixelTransfer = new PixelTransfer(values, fixed.transforms.color);

  /** Where vertex commands go. A display list that is being baked puts its own here for a while. */
  public ImmediateVertices immediate = new ImmediateVertices(current, dirty);

  private int seenStorageRevision;

  protected GlState(
      Profile profile, Identity identity, SharedState shared, ListState.Decoder decoder) {
    this.profile = profile;
    this.identity = identity;
    this.shared = shared;
    lists = new ListState(values, decoder);
    textures = new TextureUnits(dirty, profile.core());
    debug = new DebugOutput(values, profile.debug());
    errors.addListener(debug);
    shared.join();
  }

  private static void declareRows(Class<?> topic) {
    try {
      MethodHandles.lookup().ensureInitialized(topic);
    } catch (IllegalAccessException e) {
      throw new LinkageError(topic + " is not public", e);
    }
  }

  public final boolean has(Extension extension) {
    return identity.has(extension);
  }

  /** The number of the active texture unit, from 0. */
  public final int activeTextureUnit() {
    return values.get(Selectors.ACTIVE_TEXTURE) - GL_TEXTURE0;
  }

  /**
   * Call after replacing the storage of a buffer, a texture or a renderbuffer that may be in use.
   */
  public final void storageChanged() {
    storageChanged(Dirty.STORAGE);
  }

  /** As {@link #storageChanged()}, when only some of this context's state can hold the storage. */
  public final void storageChanged(long holders) {
    shared.storageRevision++;
    seenStorageRevision++;
    dirty.mark(holders);
  }

  /** Call before a draw: marks what may hold storage that another context has replaced. */
  public final void noticeSharedChanges() {
    if (seenStorageRevision != shared.storageRevision) {
      seenStorageRevision = shared.storageRevision;
      dirty.mark(Dirty.STORAGE);
    }
  }

  /** Lets go of every object, and frees the native memory. */
  protected void free() {
    attributeStack.unwind();
    clientAttributeStack.unwind();
    lists.free();
    textures.free();
    programs.release();
    assembly.free();
    arrays.free();
    buffers.free();
    feedback.free();
    immediate.store.free();
    current.free();
    pixelTransfer.free();
    framebuffers.free();
    shared.leave();
  }
}
