/**
 * Values that every part of ArrayMend shares: directions, weights, decibels and failures to
 * proceed.
 */
@NullMarked
package org.arraymend.core;

import org.jspecify.annotations.NullMarked;
