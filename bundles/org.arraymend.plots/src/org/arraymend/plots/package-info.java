/** What a plot shows, without a toolkit. The workbench and the HTML report both render these. */
@NullMarked
package org.arraymend.plots;

import org.jspecify.annotations.NullMarked;
