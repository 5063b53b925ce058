package org.glazegl.shader.builtin;

import org.glazegl.shader.language.Feature;
import org.glazegl.shader.tree.Variable;

/** A built-in variable or constant, fresh for one shader, and the feature that brings it. */
public record BuiltIn(Variable variable, Feature feature) {}
