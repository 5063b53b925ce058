package org.glazegl.frontend.state.list;

import static org.lwjgl.opengl.GL11.GL_COMPILE_AND_EXECUTE;
import static org.lwjgl.opengl.GL11.GL_LIST_BASE;
import static org.lwjgl.opengl.GL11.GL_LIST_BIT;
import static org.lwjgl.opengl.GL11.GL_LIST_INDEX;
import static org.lwjgl.opengl.GL11.GL_LIST_MODE;
import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.nmemAllocChecked;
import static org.lwjgl.system.MemoryUtil.nmemFree;
import static org.lwjgl.system.MemoryUtil.nmemReallocChecked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glazegl.frontend.state.core.Param;
import org.glazegl.frontend.state.core.Values;

/** The display list that a context is compiling, and how deep it is in running others. */
public final class ListState {
  public static final Param LIST_BASE =
      Param.row(GL_LIST_BASE, Param.Kind.INT).legacy().saved(GL_LIST_BIT).initially(0);
  public static final Param LIST_INDEX =
      Param.row(GL_LIST_INDEX, Param.Kind.INT).legacy().initially(0);
  public static final Param LIST_MODE =
      Param.row(GL_LIST_MODE, Param.Kind.INT).legacy().initially(0);

  private static final int SHARED_BLOCK_BYTES = 1024;

  /** Runs command records. The generated decoder depends on every command, so it is handed in. */
  public interface Decoder {
    void run(long at, long end);
  }

  public final Decoder decoder;

  /**
   * How many lists are running. Pixels in a list are tightly packed, whatever the unpack state is.
   */
  public int depth;

  private final Values values;
  private final List<ListNode> nodes = new ArrayList<>();
  private long[] blocks = new long[8];
  private int blockCount;
  private long blockFree;
  private long blockEnd;
  private long code;
  private int codeCapacity;
  private int codeLength;
  private int runStart;
  private boolean runIsVertexData;
  private int arrayDrawEnd;

  public ListState(Values values, Decoder decoder) {
    this.values = values;
    this.decoder = decoder;
  }

  public boolean isOpen() {
    return values.get(LIST_INDEX) != 0;
  }

  public boolean executesToo() {
    return values.get(LIST_MODE) == GL_COMPILE_AND_EXECUTE;
  }

  public void open(int name, int mode) {
    values.set(LIST_INDEX, name);
    values.set(LIST_MODE, mode);
  }

  /** Adds a record, and returns its address for the caller to write the parameters. */
  public long append(int id, int bytes, boolean vertexData) {
    if (vertexData != runIsVertexData) {
      endRun();
      runIsVertexData = vertexData;
    }
    if (codeLength > codeCapacity - bytes) {
      int capacity = Math.multiplyExact(Math.max(codeCapacity, 2048), 2);
      code = nmemReallocChecked(code, capacity);
      codeCapacity = capacity;
    }
    long at = code + codeLength;
    codeLength += bytes;
    memPutInt(at, id | bytes << 16);
    return at;
  }

  /**
   * Sets array draws apart from other vertex commands, which may be the inside of a caller's
   * primitive.
   */
  public void startArrayDraw() {
    if (codeLength != arrayDrawEnd) {
      endRun();
    }
  }

  public void endArrayDraw() {
    arrayDrawEnd = codeLength;
  }

  /** Memory that lives as long as the list and never moves. */
  public long allocate(long bytes) {
    long rounded = (bytes + 7) & ~7L;
    if (rounded > SHARED_BLOCK_BYTES / 4) {
      return newBlock(rounded);
    }
    if (blockFree == 0 || blockFree + rounded > blockEnd) {
      blockFree = newBlock(SHARED_BLOCK_BYTES);
      blockEnd = blockFree + SHARED_BLOCK_BYTES;
    }
    blockFree += rounded;
    return blockFree - rounded;
  }

  /** Keeps a copy of the caller's data with the list. A null pointer stays null. */
  public long copy(long address, long bytes) {
    if (address == 0) {
      return 0;
    }
    long copy = allocate(Math.max(bytes, 0));
    if (bytes > 0) {
      memCopy(address, copy, bytes);
    }
    return copy;
  }

  private long newBlock(long bytes) {
    if (blockCount == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * blockCount);
    }
    blocks[blockCount] = nmemAllocChecked(bytes);
    return blocks[blockCount++];
  }

  private void endRun() {
    if (codeLength > runStart) {
      nodes.add(new ListNode.Records(runStart, codeLength, runIsVertexData));
      runStart = codeLength;
    }
  }

  /** The address that the open list's records count from. */
  public long code() {
    return code;
  }

  /** The open list's steps, which the caller may improve before {@link #close}. */
  public List<ListNode> nodes() {
    endRun();
    return nodes;
  }

  /** Ends the list. It gets a copy of just those records that its nodes still name. */
  public DisplayList close() {
    endRun();
    int length = 0;
    for (ListNode node : nodes) {
      length += node instanceof ListNode.Records records ? records.end() - records.start() : 0;
    }
    long packed = length == 0 ? 0 : nmemAllocChecked(length);
    ListNode[] steps = new ListNode[nodes.size()];
    int count = 0;
    int at = 0;
    for (ListNode node : nodes) {
      if (node instanceof ListNode.Records records) {
        int bytes = records.end() - records.start();
        memCopy(code + records.start(), packed + at, bytes);
        int start =
            count > 0 && steps[count - 1] instanceof ListNode.Records last ? last.start() : at;
        count -= start == at ? 0 : 1;
        at += bytes;
        steps[count++] = new ListNode.Records(start, at, false);
      } else {
        steps[count++] = node;
      }
    }
    DisplayList list =
        new DisplayList(
            values.get(LIST_INDEX),
            packed,
            Arrays.copyOf(steps, count),
            Arrays.copyOf(blocks, blockCount));
    nodes.clear();
    blockCount = 0;
    blockFree = 0;
    codeLength = 0;
    runStart = 0;
    arrayDrawEnd = 0;
    open(0, 0);
    return list;
  }

  public void free() {
    close().release();
    nmemFree(code);
  }
}
