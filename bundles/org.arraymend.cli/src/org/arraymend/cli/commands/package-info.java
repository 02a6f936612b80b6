/** One class for each command. */
@NullMarked
package org.arraymend.cli.commands;

import org.jspecify.annotations.NullMarked;
