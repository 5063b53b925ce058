package org.glazegl.frontend.draw.program;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.glazegl.vk.Device;
import org.glazegl.vk.command.Cells;
import org.glazegl.vk.command.CommandStream;
import org.glazegl.vk.command.Region;
import org.glazegl.vk.command.WriteLog;
import org.glazegl.vk.resource.Image;
import org.glazegl.vk.resource.ImageDesc;
import org.glazegl.vk.resource.ImageView;
import org.glazegl.vk.type.Aspect;
import org.glazegl.vk.type.ImageType;
import org.glazegl.vk.type.ViewType;
import org.jspecify.annotations.Nullable;

/**
 * Copies of small textures as the layers of array images, each of one size and format. A draw that
 * samples a layer binds nothing new when the texture changes, so it merges with the draw before;
 * and a texture that is written between draws just takes another layer, and the pass stays open. A
 * layer that has an older copy of the same texture is only given the parts that have changed. That
 * is worth the copies on a CPU device, where a new binding costs microseconds.
 */
public final class TexturePages {
  private static final int MAX_PAGES = 8;
  private static final long PAGE_BYTES = 8 << 20;
  private static final long MAX_TEXTURE_BYTES = PAGE_BYTES / 16;
  private static final int MAX_LAYERS = 1024;

  /** A texture that was drawn with in so many submissions keeps its layer against newcomers. */
  private static final int RECENT_SUBMISSIONS = 64;

  private static final class Layer {
    final Page page;
    final int index;
    @Nullable ImageView source;
    final WriteLog writes = new WriteLog();

    /** The {@link Cells} in which it may differ from its source, as of the last look at the log. */
    long stale;

    /** The last submission whose draws may read it. */
    long submission = -1;

    Layer(Page page, int index) {
      this.page = page;
      this.index = index;
    }
  }

  private static final class Page {
    final Image image;
    final Layer[] layers;
    int next;

    Page(Image image) {
      this.image = image;
      layers = new Layer[image.desc.layers()];
      for (int i = 0; i < layers.length; i++) {
        layers[i] = new Layer(this, i);
      }
    }

    void outdate(ImageView source, long cells) {
      for (Layer layer : layers) {
        layer.stale |= layer.source == source ? cells : 0;
      }
    }
  }

  private final Device device;
  private final CommandStream stream;
  private final List<Page> pages = new ArrayList<>();
  private final IdentityHashMap<ImageView, Layer> layers = new IdentityHashMap<>();
  private final Region from = new Region();
  private final Region to = new Region();
  private @Nullable Layer current;

  public TexturePages(Device device, CommandStream stream) {
    this.device = device;
    this.stream = stream;
  }

  /** Whether a view is of a kind that can have a layer. */
  boolean suits(@Nullable ImageView view) {
    return view != null
        && device.capabilities().runsOnCpu
        && view.format.aspects() == Aspect.COLOR
        && !view.format.isCompressed()
        && view.format.linear() == view.image.desc.format().linear()
        && !view.image.desc.has(ImageDesc.STORAGE)
        && view.image.desc.bytes(view.firstLevel) <= MAX_TEXTURE_BYTES;
  }

  /**
   * The array view that has a suitable view's texels at {@link #layer}; null if it cannot be had
   * just now.
   */
  @Nullable ImageView select(ImageView view) {
    // The layer in use may have been drawn with ever since it was selected.
    if (current != null) {
      current.submission = stream.counters.submissions;
    }
    Layer layer = layers.get(view);
    long written = layer == null ? Cells.ALL : layer.writes.take(view.image, stream);
    if (layer != null && written != 0) {
      layer.page.outdate(view, written);
    }
    if (layer == null || layer.stale != 0) {
      layer = fill(view, layer);
    }
    current = layer;
    return layer == null
        ? null
        : layer.page.image.view(
            ViewType.TYPE_2D_ARRAY,
            view.format,
            Aspect.COLOR,
            0,
            view.levels,
            0,
            layer.page.layers.length,
            view.swizzle);
  }

  /** The layer that was last selected. */
  int layer() {
    return current == null ? 0 : current.index;
  }

  private @Nullable Layer fill(ImageView view, @Nullable Layer outdated) {
    Page page = outdated != null ? outdated.page : pageFor(view);
    if (page == null) {
      return null;
    }
    Layer layer = page.layers[page.next];
    if (layer.submission == stream.counters.submissions) {
      // Layers are taken in turn, so this happens about once in each round of the page.
      stream.flush();
    }
    // Only a texture's newest layer follows its writes, so without that the others are of no use.
    if (layer.source != view || outdated == null) {
      vacate(layer);
    }
    if (outdated == null) {
      page.outdate(view, Cells.ALL);
    }
    while (layer.stale != 0) {
      long rectangle = Cells.firstRectangle(layer.stale);
      if (!copy(view, layer, rectangle)) {
        return null;
      }
      layer.stale &= ~rectangle;
    }
    page.next = (page.next + 1) % page.layers.length;
    layer.source = view;
    layer.writes.start(view.image, stream);
    layers.put(view, layer);
    return layer;
  }

  private boolean copy(ImageView view, Layer layer, long rectangle) {
    Image page = layer.page.image;
    for (int level = 0; level < view.levels; level++) {
      int width = page.desc.width(level);
      int height = page.desc.height(level);
      from.set(
          view.image,
          Aspect.COLOR,
          view.firstLevel + level,
          0,
          0,
          view.firstLayer,
          width,
          height,
          1);
      to.set(page, Aspect.COLOR, level, 0, 0, layer.index, width, height, 1);
      if (!stream.transfers.copyAhead(Cells.narrow(from, rectangle), Cells.narrow(to, rectangle))) {
        return false;
      }
    }
    return true;
  }

  private void vacate(Layer layer) {
    if (layer.source != null && layers.get(layer.source) == layer) {
      layers.remove(layer.source);
    }
    layer.source = null;
    layer.stale = Cells.ALL;
  }

  private @Nullable Page pageFor(ImageView view) {
    ImageDesc source = view.image.desc;
    int width = source.width(view.firstLevel);
    int height = source.height(view.firstLevel);
    for (int i = 0; i < pages.size(); i++) {
      ImageDesc desc = pages.get(i).image.desc;
      if (desc.width() == width
          && desc.height() == height
          && desc.levels() == view.levels
          && desc.format() == source.format()
          && offersLayer(pages.get(i))) {
        return pages.get(i);
      }
    }
    if (pages.size() == MAX_PAGES) {
      return null;
    }
    int count =
        (int)
            Math.min(
                PAGE_BYTES / source.bytes(view.firstLevel),
                Math.min(MAX_LAYERS, device.capabilities().limits.maxImageArrayLayers));
    Page page =
        new Page(
            device.createImage(
                new ImageDesc(
                    ImageType.TYPE_2D,
                    source.format(),
                    width,
                    height,
                    1,
                    count,
                    view.levels,
                    1,
                    0)));
    pages.add(page);
    return page;
  }

  /** With more textures than layers, taking one in use would copy a texture at every draw. */
  private boolean offersLayer(Page page) {
    Layer layer = page.layers[page.next];
    boolean inUse =
        layer.source != null
            && layers.get(layer.source) == layer
            && stream.counters.submissions - layer.submission < RECENT_SUBMISSIONS;
    if (inUse) {
      page.next = (page.next + 1) % page.layers.length;
    }
    return !inUse;
  }

  void free() {
    for (Page page : pages) {
      page.image.release();
    }
  }
}
