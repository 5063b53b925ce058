package org.glazegl.vk.command;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.vk.resource.ImageView;

/**
 * The pass over the active attachments. It begins at the first draw and lasts until something needs
 * it to end; clears that come before it become its load operations.
 */
final class RenderPass {
  /**
   * The indices of the depth and stencil attachment structures, and their bits in a mask of clears.
   */
  static final int DEPTH = Attachments.COLORS;

  static final int STENCIL = DEPTH + 1;

  /** Something that must be ended inside the pass in which it was begun. */
  interface Scope {
    void closeInPass();
  }

  final Attachments active = new Attachments();
  final ClearedDepth clearedDepth = new ClearedDepth();

  private final Recorder recorder;
  private final Tracker tracker;
  private final List<Scope> scopes = new ArrayList<>();
  private final RenderingInfo info;
  private int pendingClears;
  private boolean open;

  RenderPass(Recorder recorder, Tracker tracker) {
    this.recorder = recorder;
    this.tracker = tracker;
    info = new RenderingInfo(recorder);
  }

  void addScope(Scope scope) {
    scopes.add(scope);
  }

  boolean isOpen() {
    return open;
  }

  /** Makes the attachments the active ones, ending the pass over any others. */
  void retarget(Attachments wanted) {
    if (!active.sameAs(wanted)) {
      end();
      active.copyFrom(wanted);
      recorder.dirty |= Dirty.PIPELINE | Dirty.VIEWPORTS | Dirty.BLEND;
    }
    recorder.dirty &= ~Dirty.TARGET;
  }

  /** Makes a clear the load operation of an attachment, and returns where its value goes. */
  long clearOnLoad(int attachment) {
    pendingClears |= 1 << attachment;
    return info.clearValue(attachment);
  }

  /** Declares the attachments; false when one has been destroyed. */
  boolean declare() {
    boolean alive = true;
    for (ImageView view : active.views) {
      alive &= view == null || tracker.attach(view.image);
    }
    ImageView depth = active.views[Attachments.DEPTH_STENCIL];
    if (depth != null && alive) {
      clearedDepth.noteAttached(depth);
    }
    return alive;
  }

  /** Begins the pass, after its attachments are declared and any barrier is recorded. */
  void begin() {
    info.describe(active, pendingClears);
    recorder.vk.beginRendering(recorder.commands(), info.address());
    pendingClears = 0;
    open = true;
    recorder.counters.passes++;
    recorder.batchCommands++;
  }

  /** Ends the pass if it is open, and runs the clears that were waiting for it if it is not. */
  void end() {
    if (!open && pendingClears != 0) {
      tracker.endPass();

      if (declare()) {
        if (tracker.conflict) {
          tracker.barrier();
          declare();
        }
        begin();
      } else {
        clearedDepth.noteWritten(active.views[Attachments.DEPTH_STENCIL]);
      }
      pendingClears = 0;
    }
    if (open) {
      for (int i = 0; i < scopes.size(); i++) {
        scopes.get(i).closeInPass();
      }
      recorder.vk.endRendering(recorder.commands());
      open = false;
    }
    tracker.endPass();
    recorder.dirty |= Dirty.PASS;
  }
}
