/** Plots as plain SVG: no scripts, style sheets or ids, so that they embed and import anywhere. */
@NullMarked
package org.arraymend.report.html.svg;

import org.jspecify.annotations.NullMarked;
