package org.meantime.workbench.internal.dialogs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.meantime.workbench.PreferencePage;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Preferences;
import org.meantime.workbench.internal.Widgets;

/** Our preferences, and those of extensions on tabs beside them. */
public final class PreferencesDialog extends PlainDialog {
  private record Tab(PreferencePage page, CTabItem item, FormPanel form) {}

  private final App app;
  private final List<Tab> tabs = new ArrayList<>();

  public PreferencesDialog(App app) {
    super(app, "Preferences", "OK");
    this.app = app;
  }

  @Override
  void fill(Composite parent) {
    CTabFolder folder = Widgets.filling(new CTabFolder(parent, SWT.FLAT | SWT.BORDER));
    addTab(folder, Preferences.GENERAL);
    app.services().all(PreferencePage.class).forEach(page -> addTab(folder, page));
    folder.setSelection(0);
  }

  private void addTab(CTabFolder folder, PreferencePage page) {
    Composite panel = Widgets.panel(folder, 1, 8);
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(Widgets.literal(page.label()));
    item.setControl(panel);
    FormPanel form = new FormPanel(panel, page.options(), app.preferences().settings(page));
    tabs.add(new Tab(page, item, form));
  }

  @Override
  protected void okPressed() {
    Map<PreferencePage, Map<String, String>> accepted = new LinkedHashMap<>();
    for (Tab tab : tabs) {
      // The tab is turned to first, since the help of its first field would replace a complaint.
      tab.item().getParent().setSelection(tab.item());
      Optional<Map<String, String>> values = tab.form().accept();
      if (values.isEmpty()) {
        return;
      }
      accepted.put(tab.page(), values.get());
    }
    super.okPressed();
    app.dialogs().guard(() -> accepted.forEach(app.preferences()::set));
    app.applyPreferences();
  }
}
