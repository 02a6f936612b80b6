package org.arraymend.core.sky;

import java.util.List;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;

/** A part of a zone that has coordinates of its own: an arc or a patch. */
interface Piece {
  /** Directions on the piece, about so many for each sidelobe's width. */
  List<Vector3> samples(double perLobe);

  /** One candidate or more near each peak on the piece. */
  List<Candidate> scan(Pattern pattern);

  /** The peaks to which the candidates climb. One that climbs off the piece is dropped. */
  List<Peak> refine(Pattern pattern, List<Candidate> candidates);
}
