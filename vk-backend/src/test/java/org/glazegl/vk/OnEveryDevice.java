package org.glazegl.vk;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test with each {@link Rig.Kind}. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(Rig.Kind.class)
@interface OnEveryDevice {}
