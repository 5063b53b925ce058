package org.glazegl.shader.check;

import org.glazegl.shader.language.Position;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Type;
import org.glazegl.shader.tree.Variable;

/** One declared name, with its qualifiers and its whole type. */
public record Declarator(Qualifiers qualifiers, Type type, String name, Position position) {
  Variable toVariable(Storage storage) {
    Variable variable = new Variable(name, type, storage);
    variable.qualifiers.addAll(qualifiers.flags);
    variable.position = position;
    return variable;
  }
}
