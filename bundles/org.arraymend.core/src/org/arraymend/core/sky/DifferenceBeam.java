package org.arraymend.core.sky;

import org.arraymend.core.Vector3;

/**
 * A monopulse pattern: a null, with a lobe on each side.
 *
 * @param beam its peak is the higher lobe. Its first widths span both lobes, and on an area the
 *     second run across the higher one
 * @param region the one that holds both lobes, out to their first minima
 * @param nullDirection the unit vector of the minimum between the lobes
 * @since 1.1
 */
public record DifferenceBeam(Beam beam, Region region, Vector3 nullDirection) {}
