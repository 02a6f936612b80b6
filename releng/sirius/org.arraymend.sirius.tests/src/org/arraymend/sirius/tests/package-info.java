/** The viewpoint in real Sirius, on copies of the example project. They run in the UI thread. */
@NullMarked
package org.arraymend.sirius.tests;

import org.jspecify.annotations.NullMarked;
