/**
 * The porting report: what a program really uses of OpenGL, as HTML or JSON. It only watches
 * contexts, and none of it is loaded unless a report is asked for.
 */
@NullMarked
package org.glazegl.frontend.report;

import org.jspecify.annotations.NullMarked;
