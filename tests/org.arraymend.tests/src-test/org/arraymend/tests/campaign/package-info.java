@NullMarked
package org.arraymend.tests.campaign;

import org.jspecify.annotations.NullMarked;
