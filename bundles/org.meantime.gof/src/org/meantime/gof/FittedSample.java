package org.meantime.gof;

import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;

/**
 * A sample with the model that was fitted to it. It must not be kept beyond the call it is given
 * to.
 */
public interface FittedSample {
  /** The observed sample, or one that was simulated like it. */
  LifeData data();

  /** The family that is being tested. */
  Family family();

  /** The family's member that was fitted to this sample. */
  Distribution distribution();

  /** The number of parameters that were estimated from this sample. */
  int estimated();

  /** Whether the failure times are taken as rounded. */
  boolean isRounded();
}
