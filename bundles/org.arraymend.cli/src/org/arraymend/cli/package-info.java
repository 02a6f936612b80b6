@NullMarked
package org.arraymend.cli;

import org.jspecify.annotations.NullMarked;
