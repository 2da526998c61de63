package com.example.fatigue;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meantime.data.Dataset;
import org.meantime.workbench.View;

/** A view that tells the size of the selected dataset. */
public final class CountsView implements View {
  @Override
  public String id() {
    return "counts";
  }

  @Override
  public String label() {
    return "Counts";
  }

  @Override
  public Consumer<Optional<Dataset>> create(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    return selected -> label.setText(
        selected.map(data -> data.rows() + " rows are included.").orElse("Select a dataset."));
  }
}
