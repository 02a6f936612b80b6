/** Lists what a release promises, one fact a line, and holds it to the record in releng/api. */
@NullMarked
package org.arraymend.acceptance.api;

import org.jspecify.annotations.NullMarked;
