package org.glazegl.frontend.draw.list;

import java.util.ArrayList;
import java.util.List;
import org.glazegl.frontend.draw.buffer.BufferData;
import org.glazegl.frontend.draw.setup.DrawSetup;
import org.glazegl.frontend.draw.vertex.ArrayDraws;
import org.glazegl.frontend.draw.vertex.DrawCall;
import org.glazegl.frontend.draw.vertex.Runs;
import org.glazegl.frontend.draw.vertex.VertexBuilder;
import org.glazegl.frontend.state.GlState;
import org.glazegl.frontend.state.core.Capacity;
import org.glazegl.frontend.state.list.DisplayList;
import org.glazegl.frontend.state.list.ListNode;
import org.glazegl.frontend.state.vertex.ImmediateVertices;
import org.glazegl.frontend.state.vertex.Vertices;

/**
 * Finishes display lists and runs them. The caller sees to it that commands are not compiled
 * meanwhile.
 */
public final class ListRunner {
  private final GlState gl;
  private final DrawSetup setup;
  private final ArrayDraws draws;
  private final VertexBuilder builder;
  private final BufferData buffers;
  private final Vertices view = new Vertices();
  private final Runs runs = new Runs();
  private final DrawCall call = new DrawCall();

  public ListRunner(
      GlState gl, DrawSetup setup, ArrayDraws draws, VertexBuilder builder, BufferData buffers) {
    this.gl = gl;
    this.setup = setup;
    this.draws = draws;
    this.builder = builder;
    this.buffers = buffers;
  }

  /** Replaces the open list's runs of vertex commands by meshes, where that can be done. */
  public void bake() {
    List<ListNode> nodes = gl.lists.nodes();
    List<ListNode> baked = new ArrayList<>();
    ImmediateVertices real = gl.immediate;
    MeshBaker baker = new MeshBaker(buffers);
    gl.immediate = baker;
    try {
      for (ListNode node : nodes) {
        List<ListNode> replacement = null;
        if (node instanceof ListNode.Records run && run.vertexData()) {
          // Errors belong to the list's execution, so a run that has any is kept as commands.
          gl.errors.startRehearsal();
          gl.lists.decoder.run(gl.lists.code() + run.start(), gl.lists.code() + run.end());
          replacement = baker.finish(gl.errors.endRehearsal());
        }
        baked.addAll(replacement == null ? List.of(node) : replacement);
      }
    } finally {
      gl.immediate = real;
      baker.free();
    }
    nodes.clear();
    nodes.addAll(baked);
  }

  /** Runs a list, if the name has one and lists are not nested too deep. */
  public void run(int name) {
    DisplayList list = gl.shared.lists.get(name);
    if (list == null || gl.lists.depth >= Capacity.LIST_NESTING) {
      return;
    }
    // Only another thread can delete a list while it runs.
    boolean retained = gl.shared.isShared();
    if (retained) {
      list.retain();
    }
    gl.lists.depth++;
    try {
      for (ListNode node : list.nodes) {
        run(list, node);
      }
    } finally {
      gl.lists.depth--;
      if (retained) {
        list.release();
      }
    }
  }

  private void run(DisplayList list, ListNode node) {
    if (node instanceof ListNode.Records records) {
      gl.lists.decoder.run(list.code + records.start(), list.code + records.end());
    } else if (node instanceof AttributeValues values) {
      values.apply(gl.immediate);
    } else if (gl.immediate.inside()) {
      gl.errors.invalidOperation(
          "the list has a glBegin, and was called between glBegin and glEnd");
    } else if (node instanceof SmallMesh mesh) {
      mesh.draw(setup, builder, view, runs);
    } else {
      ((Mesh) node).draw(gl, setup, draws, call);
    }
  }
}
