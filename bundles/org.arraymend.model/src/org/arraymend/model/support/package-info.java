/** What the command line, the editors and the diagrams share in working on a study. */
@NullMarked
package org.arraymend.model.support;

import org.jspecify.annotations.NullMarked;
