/** The host's side of a heuristic search: the encoding, the costs, the budget and the history. */
@NullMarked
package org.arraymend.engine.search;

import org.jspecify.annotations.NullMarked;
