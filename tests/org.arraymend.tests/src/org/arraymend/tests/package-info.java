/** Fixtures for the tests that span several bundles. */
@NullMarked
package org.arraymend.tests;

import org.jspecify.annotations.NullMarked;
