package org.glazegl.frontend.state.pixel;

import static org.glazegl.frontend.state.core.Param.Kind.BOOLEAN;
import static org.glazegl.frontend.state.core.Param.Kind.INT;
import static org.lwjgl.opengl.GL11.GL_CLIENT_PIXEL_STORE_BIT;
import static org.lwjgl.opengl.GL11.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL11.GL_PACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL11.GL_UNPACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL12.GL_PACK_SKIP_IMAGES;
import static org.lwjgl.opengl.GL12.GL_UNPACK_SKIP_IMAGES;
import static org.lwjgl.opengl.GL42.GL_PACK_COMPRESSED_BLOCK_WIDTH;
import static org.lwjgl.opengl.GL42.GL_UNPACK_COMPRESSED_BLOCK_WIDTH;

import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.StateTable;
import org.glazegl.frontend.state.core.Values;
import org.jspecify.annotations.Nullable;

/** The storage modes of one direction, and where they put the pixels of an image. */
public record PixelStore(
    Param swapBytes,
    Param lsbFirst,
    Param rowLength,
    Param skipRows,
    Param skipPixels,
    Param alignment,
    Param skipImages,
    Param imageHeight,
    Param blockWidth,
    Param blockHeight,
    Param blockDepth,
    Param blockSize) {
  public static final PixelStore UNPACK =
      declare(GL_UNPACK_SWAP_BYTES, GL_UNPACK_SKIP_IMAGES, GL_UNPACK_COMPRESSED_BLOCK_WIDTH);
  public static final PixelStore PACK =
      declare(GL_PACK_SWAP_BYTES, GL_PACK_SKIP_IMAGES, GL_PACK_COMPRESSED_BLOCK_WIDTH);

  /** Beyond any real memory, and small enough that a few such terms add up without overflow. */
  private static final long FAR = 1L << 56;

  private static final int BLOCK_EXTENT = 4;
  private static final PixelLayout BYTES =
      PixelLayout.client(PixelFormat.R_INTEGER, PixelType.UNSIGNED_BYTE);

  /** Each argument is the first of a run of consecutive names. */
  private static PixelStore declare(int basic, int volume, int block) {
    return new PixelStore(
        mode(basic, BOOLEAN, 0),
        mode(basic + 1, BOOLEAN, 0),
        mode(basic + 2, INT, 0),
        mode(basic + 3, INT, 0),
        mode(basic + 4, INT, 0),
        mode(basic + 5, INT, 4),
        mode(volume, INT, 0),
        mode(volume + 1, INT, 0),
        mode(block, INT, 0),
        mode(block + 1, INT, 0),
        mode(block + 2, INT, 0),
        mode(block + 3, INT, 0));
  }

  private static Param mode(int name, Param.Kind kind, int initial) {
    return Param.row(name, kind).savedByClient(GL_CLIENT_PIXEL_STORE_BIT).initially(initial);
  }

  /** The storage mode that glPixelStore knows by this name. */
  public static @Nullable Param named(int name) {
    Param param = StateTable.named(name);
    return param != null && param.groups() == (long) GL_CLIENT_PIXEL_STORE_BIT << 32 ? param : null;
  }

  public boolean packs() {
    return alignment.name() == GL_PACK_ALIGNMENT;
  }

  /** Applies the modes to a tight view whose address is the program's pointer. */
  public void place(Values values, PixelImage image, int dimensions) {
    int align = values.get(alignment);
    long rowBytes = image.layout.rowBytes(orDefault(values.get(rowLength), image.width));
    image.rowPitch = (rowBytes + align - 1) & -align;
    image.imagePitch =
        product(
            image.rowPitch,
            dimensions == 3 ? orDefault(values.get(imageHeight), image.height) : image.height);
    image.swapBytes = values.on(swapBytes) && image.layout.type.wordBytes() > 1;
    image.lsbFirst = values.on(lsbFirst);
    skip(
        image,
        values.get(skipPixels),
        values.get(skipRows),
        dimensions == 3 ? values.get(skipImages) : 0);
  }

  /**
   * Views compressed blocks without padding, as an image of single bytes with a row for each row of
   * blocks.
   */
  public static PixelImage tightBlocks(
      PixelImage image, long address, int blockBytes, int width, int height, int depth) {
    return image.setTight(
        BYTES,
        address,
        blocks(width, BLOCK_EXTENT) * blockBytes,
        blocks(height, BLOCK_EXTENT),
        depth);
  }

  /**
   * Applies the modes to a view from {@link #tightBlocks}. Each dimension's count only once the
   * block's extent in it is set.
   */
  public void placeBlocks(Values values, PixelImage image, int dimensions) {
    int size = values.get(blockSize);
    int across = size == 0 ? 0 : values.get(blockWidth);
    int up = size == 0 || dimensions < 2 ? 0 : values.get(blockHeight);
    int deep = size == 0 || dimensions < 3 ? 0 : values.get(blockDepth);
    if (across != 0 && values.get(rowLength) != 0) {
      image.rowPitch = product(blocks(values.get(rowLength), across), size);
    }
    image.imagePitch =
        product(
            image.rowPitch,
            up != 0 && values.get(imageHeight) != 0
                ? blocks(values.get(imageHeight), up)
                : image.height);
    skip(
        image,
        across == 0 ? 0 : product(values.get(skipPixels) / across, size),
        up == 0 ? 0 : values.get(skipRows) / up,
        deep == 0 ? 0 : values.get(skipImages) / deep);
  }

  /** Whether the skips are whole blocks, as compressed images need. */
  public boolean skipsWholeBlocks(Values values, int dimensions) {
    return values.get(blockSize) == 0
        || (divides(values, blockWidth, skipPixels)
            && (dimensions < 2 || divides(values, blockHeight, skipRows))
            && (dimensions < 3 || divides(values, blockDepth, skipImages)));
  }

  /** Whether every pixel of a placed image is within {@code size} bytes of {@code start}. */
  public static boolean fits(PixelImage image, long start, long size) {
    long skipped = image.address - start;
    long span =
        product(image.imagePitch, image.depth - 1)
            + product(image.rowPitch, image.height - 1)
            + image.layout.rowBytes((long) image.bitOffset + image.width);
    return skipped >= 0 && skipped <= size && span <= size - skipped;
  }

  private static void skip(PixelImage image, long pixels, int rows, int images) {
    if (image.buffer != null || image.address != 0) {
      boolean bitmap = image.layout.type == PixelType.BITMAP;
      image.address +=
          product(image.rowPitch, rows)
              + product(image.imagePitch, images)
              + (bitmap ? pixels >> 3 : pixels * image.layout.bytes);
      image.bitOffset = bitmap ? (int) (pixels & 7) : 0;
    }
  }

  private static boolean divides(Values values, Param extent, Param skip) {
    return values.get(extent) == 0 || values.get(skip) % values.get(extent) == 0;
  }

  private static int blocks(int texels, int extent) {
    return (int) (((long) texels + extent - 1) / extent);
  }

  private static int orDefault(int mode, int otherwise) {
    return mode > 0 ? mode : otherwise;
  }

  private static long product(long pitch, int count) {
    return count > 0 && pitch > FAR / count ? FAR : pitch * count;
  }
}
