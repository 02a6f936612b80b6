/** A lab's own optimizer and taper, written against ArrayMend's public API alone. */
@NullMarked
package org.example.lab;

import org.jspecify.annotations.NullMarked;
