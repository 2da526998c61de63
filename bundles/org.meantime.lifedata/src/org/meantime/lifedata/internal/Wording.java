package org.meantime.lifedata.internal;

import org.meantime.analysis.Input;
import org.meantime.analysis.Request;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.estimators.Part;

/** The names of things, for lives or for repair times in some unit. */
public record Wording(Contents contents, String unit) {
  /** The words for a request's datasets, which are repair times only if all of them are. */
  public static Wording of(Request request) {
    boolean repairs = request.datasets(Input.DATA).stream()
        .allMatch(dataset -> dataset.contents() == Contents.REPAIR_TIMES);
    return new Wording(repairs ? Contents.REPAIR_TIMES : Contents.LIVES, Part.unit(request));
  }

  public boolean isRepairs() {
    return contents == Contents.REPAIR_TIMES;
  }

  /**
   * One of our own messages about failures, for these contents. It must not quote the user's names.
   */
  public String reword(String message) {
    return isRepairs()
        ? message
            .replace("failure time", "repair time")
            .replace("failure", "repair")
            .replace("suspension", "unfinished repair")
            .replace("life distribution", "distribution")
            .replace("bound on life", "bound on the time")
        : message;
  }

  /** One of our own reasons, reworded, as a sentence. */
  public String sentence(String reason) {
    return Formats.capitalize(reword(reason)) + (reason.endsWith(".") ? "" : ".");
  }

  public String amount(double time) {
    return Formats.amount(time, unit);
  }

  /** A heading with the unit of time. */
  public String label(String quantity) {
    return Formats.label(quantity, unit);
  }

  /** "B10 life", or "10th percentile". */
  public String percentile(double percent) {
    return Formats.percentile(percent, contents);
  }

  public String percentiles() {
    return isRepairs() ? "percentiles" : "B-lives";
  }

  public String reliability() {
    return isRepairs() ? "Still under repair" : "Reliability";
  }

  public String failed() {
    return isRepairs() ? "Repaired" : "Failed";
  }

  public String hazard() {
    return isRepairs() ? "Repair rate" : "Hazard";
  }

  /** What the data's last time is. */
  public String end() {
    return isRepairs() ? "the longest time in the data" : "the greatest age in the data";
  }
}
