/** The cases of the published papers as command lines, with their claims, and their rerun. */
@NullMarked
package org.arraymend.cli.papers;

import org.jspecify.annotations.NullMarked;
