package org.meantime.analysis;

import java.util.List;
import org.meantime.data.Dataset;

/** What one run of an analysis is given. */
public interface Request {
  /** The datasets of an input, filtered and without their excluded rows. */
  List<Dataset> datasets(String input);

  /** The first dataset of the input named {@link Input#DATA}. */
  default Dataset dataset() {
    return datasets(Input.DATA).get(0);
  }

  /** The models that an {@link Input#model} was given in place of data. */
  default List<ModelSpec> models(String input) {
    return List.of();
  }

  /** The values of the options that the analysis declared, already checked. */
  Options options();

  /** The installed families, estimators and other services. */
  Services services();

  /** Where to report progress, and learn of cancelling. */
  Progress progress();

  /** Whether anyone will look at figures. If not, an analysis may skip making them. */
  boolean wantsFigures();

  /** Whether the result may be kept for other analyses. If not, an analysis may skip its models. */
  default boolean wantsModels() {
    return wantsFigures();
  }

  /** The seed of any simulation. */
  default long seed() {
    return options().integer("seed");
  }
}
