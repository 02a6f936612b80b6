/**
 * Edits that both editors share, each of which keeps the rest of a study's meaning. They change the
 * model at once, so an editor records them for undo.
 */
@NullMarked
package org.arraymend.study.edit;

import org.jspecify.annotations.NullMarked;
