package org.glazegl.vk.command;

import static org.lwjgl.system.MemoryUtil.memPutInt;

import java.util.Arrays;
import java.util.Objects;
import org.glazegl.vk.pipeline.Program;
import org.glazegl.vk.resource.Buffer;
import org.glazegl.vk.type.IndexType;

/**
 * Holds small draws back and gathers those with the same state into groups, each of which becomes
 * one Vulkan draw. A draw joins the first group of its state that is not before any draw that it
 * may overlap, so every pixel still sees its draws in order. Recording any other command sends the
 * groups first.
 */
final class SortedDraws implements Ring.Holder {
  static final int MAX_INDICES = 1 << 15;
  private static final int MAX_DRAWS = 8192;
  private static final int MAX_GROUPS = 2048;
  private static final int MAX_STATES = 256;
  private static final int TABLE_SIZE = 4 * MAX_STATES;
  private static final int NONE = -1;

  private final Recorder recorder;
  private final Tracker tracker;
  private final StateEmitter emitter;
  private final VertexInput vertexInput;
  private final SortAdvice advice;
  private final Ring ring;
  private final OverlapGrid grid = new OverlapGrid();

  private final DrawState[] states = new DrawState[MAX_STATES];
  private final int[] stateTable = new int[TABLE_SIZE];
  private final int[] newestGroup = new int[MAX_STATES];
  private int stateCount;
  private int currentState;
  private int stateChanges;

  private final int[] groupState = new int[MAX_GROUPS];

  /** The group before with the same state. */
  private final int[] olderGroup = new int[MAX_GROUPS];

  private final int[] firstDraw = new int[MAX_GROUPS];
  private final int[] lastDraw = new int[MAX_GROUPS];
  private int groupCount;

  /** Where the indices of each draw start, and so where those of the one before end. */
  private final int[] drawStart = new int[MAX_DRAWS + 1];

  private final int[] nextInGroup = new int[MAX_DRAWS];
  private int drawCount;

  private final int[] indices = new int[MAX_INDICES];
  private long destination;

  SortedDraws(
      Recorder recorder,
      Tracker tracker,
      StateEmitter emitter,
      VertexInput vertexInput,
      SortAdvice advice) {
    this.recorder = recorder;
    this.tracker = tracker;
    this.emitter = emitter;
    this.vertexInput = vertexInput;
    this.advice = advice;
    ring = new Ring(recorder, tracker, this, 4 * MAX_INDICES * Integer.BYTES);
    for (int i = 0; i < MAX_STATES; i++) {
      states[i] = new DrawState();
    }
  }

  @Override
  public boolean holds(Buffer chunk) {
    return false;
  }

  /**
   * Takes a draw for which all but the {@link DrawState} has been recorded.
   *
   * @param changed whether the state may differ from that of the draw before
   */
  void add(
      DrawState state,
      boolean changed,
      int[] list,
      int count,
      int base,
      Footprint footprint,
      float margin) {
    if (drawCount == 0
        || drawCount == MAX_DRAWS
        || groupCount == MAX_GROUPS
        || stateCount == MAX_STATES
        || drawStart[drawCount] + count > MAX_INDICES) {
      start();
    }
    if (changed || currentState == NONE) {
      int next = find(state);
      stateChanges += next != currentState ? 1 : 0;
      currentState = next;
    }
    int group = join(grid.select(footprint, margin));
    grid.mark(group);
    nextInGroup[drawCount] = NONE;
    lastDraw[group] = drawCount;
    int at = drawStart[drawCount++];
    for (int i = 0; i < count; i++) {
      indices[at + i] = list[i] + base;
    }
    drawStart[drawCount] = at + count;
  }

  /** Sends whatever is held, and takes the memory now so that sending cannot fail later. */
  private void start() {
    recorder.commands();
    destination = ring.reserve(MAX_INDICES * Integer.BYTES, Integer.BYTES);
    tracker.read(ring.buffer());
    grid.clear();
    Arrays.fill(stateTable, NONE);
    stateCount = 0;
    currentState = NONE;
    stateChanges = 0;
    groupCount = 0;
    recorder.sorted = this;
  }

  private int find(DrawState state) {
    Program program = Objects.requireNonNull(state.program);
    int at = state.hash(program) & (TABLE_SIZE - 1);
    for (; stateTable[at] != NONE; at = (at + 1) & (TABLE_SIZE - 1)) {
      if (state.sameAs(states[stateTable[at]], program)) {
        return stateTable[at];
      }
    }
    states[stateCount].copyFrom(state);
    newestGroup[stateCount] = NONE;
    stateTable[at] = stateCount;
    return stateCount++;
  }

  /**
   * Links the next draw to the first group of its state from {@code earliest} on, or to a new one.
   */
  private int join(int earliest) {
    int group = newestGroup[currentState];
    if (group < earliest) {
      groupState[groupCount] = currentState;
      olderGroup[groupCount] = group;
      firstDraw[groupCount] = drawCount;
      newestGroup[currentState] = groupCount;
      return groupCount++;
    }
    while (olderGroup[group] >= earliest) {
      group = olderGroup[group];
    }
    nextInGroup[lastDraw[group]] = drawCount;
    return group;
  }

  /** Records a draw for each group. */
  void send() {
    vertexInput.emitIndices(ring.buffer().handle, 0, IndexType.UINT32);
    int firstIndex = ring.offset() / Integer.BYTES;
    int written = 0;
    for (int group = 0; group < groupCount; group++) {
      int start = written;
      for (int draw = firstDraw[group]; draw != NONE; draw = nextInGroup[draw]) {
        for (int i = drawStart[draw]; i < drawStart[draw + 1]; i++) {
          memPutInt(destination + (long) Integer.BYTES * written++, indices[i]);
        }
      }
      emitter.emit(states[groupState[group]], Dirty.HELD);
      recorder.vk.drawIndexed(recorder.commands(), written - start, 1, firstIndex + start, 0, 0);
    }
    ring.commit(written * Integer.BYTES);
    recorder.counters.draws += groupCount;
    recorder.batchCommands += groupCount;
    advice.noteSorted(drawCount, stateChanges - groupCount);
    drawCount = 0;
  }

  void close() {
    ring.close();
  }
}
