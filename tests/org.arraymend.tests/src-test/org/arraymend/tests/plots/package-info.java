@NullMarked
package org.arraymend.tests.plots;

import org.jspecify.annotations.NullMarked;
