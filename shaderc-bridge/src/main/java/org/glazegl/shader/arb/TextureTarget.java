package org.glazegl.shader.arb;

/** The targets of texture instructions, with the legacy GLSL that samples them. */
enum TextureTarget {
  LINE("1D", "sampler1D", "texture1D", "x"),
  PLANE("2D", "sampler2D", "texture2D", "xy"),
  VOLUME("3D", "sampler3D", "texture3D", "xyz"),
  CUBE("CUBE", "samplerCube", "textureCube", "xyz"),
  RECTANGLE("RECT", "sampler2DRect", "texture2DRect", "xy"),
  SHADOW_LINE("SHADOW1D", "sampler1DShadow", "shadow1D", "xyz"),
  SHADOW_PLANE("SHADOW2D", "sampler2DShadow", "shadow2D", "xyz"),
  SHADOW_RECTANGLE("SHADOWRECT", "sampler2DRectShadow", "shadow2DRect", "xyz");

  final String samplerType;
  private final String keyword;
  private final String function;
  private final String coordinates;

  TextureTarget(String keyword, String samplerType, String function, String coordinates) {
    this.keyword = keyword;
    this.samplerType = samplerType;
    this.function = function;
    this.coordinates = coordinates;
  }

  static TextureTarget parse(Cursor in, boolean shadowAllowed) throws AssemblyException {
    int start = in.offset();
    String word = in.atNumber() ? in.next() + in.next() : in.next();
    for (TextureTarget target : values()) {
      if (target.keyword.equals(word) && (shadowAllowed || !word.startsWith("SHADOW"))) {
        return target;
      }
    }
    throw in.errorAt(start, "`" + word + "' is not a texture target of this program");
  }

  String lookup(Opcode opcode, String sampler, String operand) {
    String position = operand + "." + coordinates;
    if (opcode == Opcode.TXP) {
      return this == CUBE
          ? function + "(" + sampler + ", " + position + " / " + operand + ".w)"
          : function + "Proj(" + sampler + ", " + operand + ")";
    }
    // A rectangle has one level, so a bias changes nothing there.
    boolean biased = opcode == Opcode.TXB && !keyword.endsWith("RECT");
    return function + "(" + sampler + ", " + position + (biased ? ", " + operand + ".w)" : ")");
  }
}
