package org.glazegl.frontend.context;

import org.glazegl.frontend.draw.blit.Blitter;
import org.glazegl.frontend.draw.buffer.BufferData;
import org.glazegl.frontend.draw.buffer.BufferMaps;
import org.glazegl.frontend.draw.device.SharedDevice;
import org.glazegl.frontend.draw.framebuffer.Accumulation;
import org.glazegl.frontend.draw.framebuffer.Clears;
import org.glazegl.frontend.draw.framebuffer.DrawTarget;
import org.glazegl.frontend.draw.framebuffer.FramebufferBlits;
import org.glazegl.frontend.draw.framebuffer.Planes;
import org.glazegl.frontend.draw.framebuffer.ReadTarget;
import org.glazegl.frontend.draw.framebuffer.WindowBinding;
import org.glazegl.frontend.draw.list.ListRunner;
import org.glazegl.frontend.draw.pixel.PixelPath;
import org.glazegl.frontend.draw.rectangle.ImageRectangles;
import org.glazegl.frontend.draw.rectangle.PixelFragments;
import org.glazegl.frontend.draw.select.HostVertexPath;
import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.draw.texture.FixedTextures;
import org.glazegl.frontend.draw.texture.ImageCopier;
import org.glazegl.frontend.draw.texture.MipmapGenerator;
import org.glazegl.frontend.draw.texture.TextureBindings;
import org.glazegl.frontend.draw.texture.TextureClearer;
import org.glazegl.frontend.draw.texture.TextureStore;
import org.glazegl.frontend.draw.texture.TextureTexels;
import org.glazegl.frontend.draw.vertex.ArrayDraws;
import org.glazegl.frontend.draw.vertex.DrawCall;
import org.glazegl.frontend.draw.vertex.VertexBuilder;
import org.glazegl.frontend.draw.vertex.WindowRectangles;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.SharedState;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.core.Profile;
import org.glazegl.frontend.state.list.ListState;
import org.glazegl.frontend.state.raster.ViewportParams;
import org.glazegl.shader.language.CompileOptions;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.CommandStream;
import org.jspecify.annotations.Nullable;

/**
 * A GL context: its state, and the parts of the draw layer that act on it. It only holds the parts.
 */
public final class Context extends GlState {
  public final SharedDevice sharedDevice;
  public final Device device;
  public final CommandStream stream;
  public final CompileOptions compileOptions;
  public final BufferData bufferData;
  public final BufferMaps bufferMaps;
  public final TextureStore textureStore;
  public final TextureBindings textureBindings;
  public final TextureTexels texels;
  public final MipmapGenerator mipmaps;
  public final ImageCopier imageCopier;
  public final TextureClearer textureClearer;
  public final FixedTextures fixedTextures = new FixedTextures(this);
  public final Blitter blitter;
  public final PixelPath pixels;
  public final Planes planes;
  public final WindowBinding window;
  public final DrawTarget drawTarget;
  public final ReadTarget readTarget;
  public final Clears clears;
  public final FramebufferBlits blits;
  public final Accumulation accumulation;
  public final DrawSetup setup;
  public final VertexBuilder builder;
  public final ArrayDraws draws;
  public final PixelFragments pixelFragments;
  public final ImageRectangles imageRectangles;
  public final WindowRectangles rectangles;
  public final ListRunner listRunner;
  public final HostVertexPath hostVertices;

  /** For the draw that is being made. */
  public final DrawCall call = new DrawCall();

  /** The {@link Gate} conditions that hold now. */
  public int gate;

  /** Sees every call while {@link Gate#ALWAYS} is set. */
  public @Nullable CallObserver observer;

  /** The thread that it is current on. */
  @Nullable Thread owner;

  boolean retired;
  private boolean viewportSized;

  public Context(
      SharedDevice sharedDevice, Profile profile, SharedState shared, ListState.Decoder decoder) {
    super(profile, sharedDevice.identity(profile.core()), shared, decoder);
    this.sharedDevice = sharedDevice;
    device = sharedDevice.device;
    stream = device.createStream();
    compileOptions = sharedDevice.compileOptions(profile);
    sharedDevice.limits.copyTo(values);
    gate = profile.core() ? Gate.CORE_PROFILE : 0;
    bufferData = new BufferData(this, device, stream);
    bufferMaps = new BufferMaps(bufferData, stream);
    textureStore = new TextureStore(this, device, sharedDevice.formats, stream);
    textureBindings = new TextureBindings(this, device, sharedDevice.formats, textureStore);
    blitter = new Blitter(device, stream, sharedDevice.spirv, dirty);
    pixels = new PixelPath(device, stream, bufferData, pixelTransfer, blitter.painter);
    texels = new TextureTexels(device, stream, textureStore, pixels);
    mipmaps = new MipmapGenerator(device, stream, textureStore, texels, blitter);
    imageCopier = new ImageCopier(device, stream, textureStore, texels);
    textureClearer =
        new TextureClearer(device, stream, textureStore, texels, pixels, blitter.painter);
    planes = new Planes(device, sharedDevice.formats, textureStore);
    window = new WindowBinding(framebuffers, stream);
    drawTarget = new DrawTarget(this, device, stream, planes, window, blitter);
    readTarget = new ReadTarget(this, device, planes, blitter, pixels);
    clears = new Clears(values, stream, drawTarget, blitter.painter);
    blits = new FramebufferBlits(this, planes, window, blitter);
    accumulation = new Accumulation(this, stream, planes, drawTarget, readTarget, blitter.painter);
    setup = new DrawSetup(this, sharedDevice, stream, drawTarget, textureBindings, fixedTextures);
    builder = new VertexBuilder(this, stream, setup, device.capabilities());
    draws = new ArrayDraws(this, device, stream, setup, builder, bufferData);
    rectangles = new WindowRectangles(this, stream, setup, drawTarget, builder);
    pixelFragments = new PixelFragments(this, drawTarget, fixedTextures, rectangles);
    imageRectangles =
        new ImageRectangles(
            this, sharedDevice, stream, setup, drawTarget, blitter, pixels, pixelFragments);
    hostVertices = new HostVertexPath(this, device, stream, setup, builder);
    builder.reporter = hostVertices;
    listRunner = new ListRunner(this, setup, draws, builder, bufferData);
  }

  /** The viewports and scissor boxes start as the size of the first drawable. */
  public void sizeViewportOnce(int width, int height) {
    for (int index = 0; index < Capacity.VIEWPORTS && !viewportSized; index++) {
      values.setVector(ViewportParams.VIEWPORT, index, 0, 0, (float) width, (float) height);
      values.set(ViewportParams.SCISSOR_BOX, 4 * index + 2, width);
      values.set(ViewportParams.SCISSOR_BOX, 4 * index + 3, height);
    }
    viewportSized = true;
  }

  /** All that glFlush does. */
  public void flush() {
    if (!device.isShutDown()) {
      framebuffers.settle();
      window.flush();
    }
  }

  void destroy() {
    if (!device.isShutDown()) {
      // A capture that is still running must end before its counters go.
      stream.setCapture(null);
      framebuffers.settle();
    }
    free();
    imageRectangles.free();
    drawTarget.free();
    readTarget.free();
    pixels.free();
    blitter.free();
    texels.free();
    textureClearer.free();
    textureBindings.free();
    setup.free();
    draws.free();
    hostVertices.free();
    rectangles.free();
    stream.close();
  }
}
