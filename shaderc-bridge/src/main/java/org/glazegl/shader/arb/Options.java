package org.glazegl.shader.arb;

/** The OPTION statements at the start of a program. */
final class Options {
  boolean positionInvariant;
  boolean drawBuffers;
  boolean shadow;
  boolean originUpperLeft;
  boolean pixelCenterInteger;

  /** The name of the fog option, or "". */
  String fog = "";

  private String precisionHint = "";

  void parse(Cursor in) throws AssemblyException {
    while (in.accept("OPTION")) {
      String name = in.peek();
      if (in.isVertex() != name.equals("ARB_position_invariant")) {
        throw unknown(in);
      }
      switch (name) {
        case "ARB_position_invariant" -> positionInvariant = true;
        case "ARB_fog_exp", "ARB_fog_exp2", "ARB_fog_linear" -> fog = exclusive(fog, in);
        case "ARB_precision_hint_fastest", "ARB_precision_hint_nicest" ->
            precisionHint = exclusive(precisionHint, in);
        case "ARB_draw_buffers", "ATI_draw_buffers" -> drawBuffers = true;
        case "ARB_fragment_program_shadow" -> shadow = true;
        case "ARB_fragment_coord_origin_upper_left" -> originUpperLeft = true;
        case "ARB_fragment_coord_pixel_center_integer" -> pixelCenterInteger = true;
        default -> throw unknown(in);
      }
      in.next();
      in.expect(";");
    }
  }

  private static AssemblyException unknown(Cursor in) {
    return in.error(
        "`" + in.peek() + "' is not an option of a " + in.stage.description + " program");
  }

  private static String exclusive(String earlier, Cursor in) throws AssemblyException {
    if (!earlier.isEmpty() && !earlier.equals(in.peek())) {
      throw in.error("option `" + in.peek() + "' conflicts with `" + earlier + "'");
    }
    return in.peek();
  }
}
