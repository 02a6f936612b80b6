/** Runs commands as a user does, for the tests in src-test. */
@NullMarked
package org.arraymend.acceptance;

import org.jspecify.annotations.NullMarked;
