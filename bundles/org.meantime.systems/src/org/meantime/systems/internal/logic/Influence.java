package org.meantime.systems.internal.logic;

/**
 * What one part does to the chance that the system has failed.
 *
 * @param ifPerfect that chance while the part works
 * @param ifFailed that chance once it has failed
 * @param slope their difference, found without the loss of digits: Birnbaum's importance
 */
public record Influence(double ifPerfect, double ifFailed, double slope) {
  /** The chance that the system has failed, given the part's chances of working and of not. */
  public double failure(double works, double failed) {
    return works * ifPerfect + failed * ifFailed;
  }
}
