/**
 * The commands of transform feedback: its objects, and beginning, pausing and ending a capture.
 * What is captured is declared through the program commands.
 */
@NullMarked
package org.glazegl.frontend.api.feedback;

import org.jspecify.annotations.NullMarked;
