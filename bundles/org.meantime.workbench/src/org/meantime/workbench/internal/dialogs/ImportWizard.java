package org.meantime.workbench.internal.dialogs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Dataset;
import org.meantime.importer.Importer;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Reading;
import org.meantime.importer.internal.Role;
import org.meantime.importer.internal.Sheet;
import org.meantime.project.internal.Appending;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Dialogs;
import org.meantime.workbench.internal.Editing;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Tasks;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.forms.OptionForm;

/**
 * Shows what was understood of a file, lets the user correct that, and adds or appends the dataset.
 */
public final class ImportWizard extends PlainDialog {
  private static final String ROLE = "role-";

  private final App app;
  private final String source;
  private final Function<Imports, Sheet> cells;
  private final Optional<Item> target;
  private Map<String, String> options;
  private Optional<ImportPreview.Understood> understood = Optional.empty();
  private Map<String, String> destination = Map.of();
  private List<String> headings = List.of();
  private BooleanSupplier accepted = () -> false;

  private ImportWizard(
      App app, String source, Function<Imports, Sheet> cells, Optional<Item> target) {
    super(
        app,
        target.map(item -> "Append " + source + " to " + item.name()).orElse("Import " + source),
        target.isPresent() ? "&Append" : "&Import");
    this.app = app;
    this.source = source;
    this.cells = cells;
    this.target = target;
    options =
        target.flatMap(Item::node).map(node -> node.data().importOptions()).orElse(Map.of());
  }

  /** Asks for a file, to import or to append to a dataset. */
  public static void chooseFile(App app, Optional<Item> target) {
    Map<String, String> filters = new LinkedHashMap<>();
    filters.put(
        "Spreadsheets and text",
        app.services().all(Importer.class).stream()
            .flatMap(importer -> importer.extensions().stream())
            .map(ending -> "*." + ending + ";*." + ending.toUpperCase(Locale.ROOT))
            .collect(Collectors.joining(";")));
    filters.put("All files", "*");
    app.dialogs()
        .open(target.isPresent() ? "Append File" : "Import", filters)
        .ifPresent(file -> importFile(app, file, target));
  }

  public static void importFile(App app, Path file, Optional<Item> target) {
    new ImportWizard(
            app, String.valueOf(file.getFileName()), imports -> imports.sheet(file), target)
        .run();
  }

  public static void importClipboard(App app) {
    String text = Editing.clipboardText();
    new ImportWizard(
            app, "Pasted cells", imports -> imports.sheet("Pasted cells", text), Optional.empty())
        .run();
  }

  private void run() {
    if (open() != OK) {
      return;
    }
    Dataset dataset =
        understood.flatMap(ImportPreview.Understood::reading).orElseThrow().accept();
    Map<String, String> remembered = Imports.remembered(options);
    if (target.isPresent()) {
      Appending appending =
          understood.flatMap(ImportPreview.Understood::appending).orElseThrow();
      target
          .get()
          .owner()
          .edit(project -> appending.apply(
              project, Appending.origin(source), remembered, destination.containsKey("exclude")));
      app.editors().open(target.get());
    } else {
      app.editors()
          .add(
              app.files().currentOrNew(),
              destination.getOrDefault("name", usualName()),
              Data.of(dataset, Appending.origin(source), remembered));
    }
  }

  private String usualName() {
    return source.replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  @Override
  void fill(Composite page) {
    SashForm sash = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(960, 540).applyTo(sash);
    Composite side = Widgets.scrolling(sash, 4);
    Controls controls = new Controls(side, new ImportPreview(sash, app));
    sash.setWeights(32, 68);
    page.getDisplay().asyncExec(controls::read);
  }

  /** The forms, and the reading that each change of them starts. */
  private final class Controls {
    private final ImportPreview preview;
    private final Tasks.Slot reading;
    private final Composite mapping;
    private final OptionForm where;
    private final OptionForm how;
    private Optional<OptionForm> roles = Optional.empty();

    Controls(Composite side, ImportPreview preview) {
      this.preview = preview;
      reading = app.tasks().slot(side);
      Option place = target.isPresent()
          ? Option.of(
              Option.Kind.FLAG,
              "exclude",
              "Exclude duplicates",
              "Appends rows that equal earlier ones as excluded rows.")
          : Option.of(Option.Kind.TEXT, "name", "Name", "The name of the new dataset.")
              .withDefault(usualName());
      where = new OptionForm(side, List.of(place), Optional.empty(), preview::showHelp, () -> {});
      List<Option> general = Imports.options(app.services()).stream()
          .filter(option -> !option.name().equals("column"))
          .map(option -> Set.of("unit", "exclude-bad-rows").contains(option.name())
              ? option
              : option.asAdvanced())
          .toList();
      mapping = Widgets.across(Widgets.panel(side, 1, 0));
      how = new OptionForm(side, general, Optional.empty(), preview::showHelp, this::read);
      how.setValues(options);

      accepted = () -> {
        destination = where.values();
        boolean current = !reading.isBusy() && gather().equals(options);
        if (!current) {
          read();
        }
        return current;
      };
    }

    /** Reads the file as the forms now say. */
    void read() {
      if (mapping.isDisposed()) {
        return;
      }
      getButton(IDialogConstants.OK_ID).setEnabled(false);
      options = gather();
      Map<String, String> given = options;
      Optional<Node> existing = target.flatMap(Item::node);
      reading.start(
          "Reading " + source,
          progress -> ImportPreview.Understood.of(
              () -> new Imports(app.services(), given), cells, existing),
          this::show,
          error -> show(ImportPreview.Understood.failed(Dialogs.explain(error))));
    }

    private Map<String, String> gather() {
      Map<String, String> given = how.values();
      roles.ifPresent(form -> {
        given.remove("column");
        form.values()
            .forEach((role, column) -> given.merge(
                "column",
                role.substring(ROLE.length()) + "="
                    + (column.equals("none")
                        ? column
                        : headings.get(Integer.parseInt(column) - 1).replace(';', ',')),
                (a, b) -> a + ";" + b));
      });
      return given;
    }

    private void show(ImportPreview.Understood result) {
      understood = Optional.of(result);
      preview.show(result);
      if (!result.headings().equals(headings) && !result.headings().isEmpty()) {
        headings = result.headings();
        Widgets.clear(mapping);
        roles = Optional.of(roleForm(result));
      }
      Map<Role, String> found = result.reading().map(Reading::roles).orElse(Map.of());
      roles.ifPresent(form -> Arrays.stream(Role.values())
          .forEach(role -> form.nameFirstChoice(
              ROLE + role.id(),
              found.containsKey(role) && !form.values().containsKey(ROLE + role.id())
                  ? "Automatic: " + found.get(role)
                  : "Automatic")));
      if (!result.error().isEmpty()) {
        how.unfold();
      }
      Widgets.reflow(mapping);
      getButton(IDialogConstants.OK_ID).setEnabled(result.isAcceptable());
    }

    private OptionForm roleForm(ImportPreview.Understood result) {
      Map<Role, String> found = result.reading().map(Reading::roles).orElse(Map.of());
      List<Option> fields = new ArrayList<>();
      for (Role role : Role.values()) {
        List<Option.Choice> choices = new ArrayList<>(List.of(
            new Option.Choice("auto", "Automatic"), new Option.Choice("none", "No column")));
        IntStream.range(0, headings.size())
            .forEach(i -> choices.add(new Option.Choice(Integer.toString(i + 1), headings.get(i))));
        Option field = Option.of(
                Option.Kind.CHOICE,
                ROLE + role.id(),
                role.label() + " column",
                "The column to read as " + role.id() + ".")
            .withChoices(choices)
            .withDefault("auto");
        fields.add(
            found.containsKey(role) || role.ordinal() <= Role.COUNT.ordinal()
                ? field
                : field.asAdvanced());
      }
      OptionForm form =
          new OptionForm(mapping, fields, Optional.empty(), preview::showHelp, this::read);
      form.nameFold("More columns");
      Map<String, String> stated = new LinkedHashMap<>();
      new Options(
              Imports.options(app.services()), Map.of("column", options.getOrDefault("column", "")))
          .pairs("column")
          .forEach((role, name) -> {
            int index = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).replace(';', ',').equalsIgnoreCase(name)
                    || name.equals(Integer.toString(i + 1)))
                .findFirst()
                .orElse(-1);
            if (index >= 0 || name.equals("none")) {
              stated.put(ROLE + role, index >= 0 ? Integer.toString(index + 1) : name);
            }
          });
      form.setValues(stated);
      return form;
    }
  }

  /** What was typed a moment ago may not have been read yet. It is then read first, and shown. */
  @Override
  protected void okPressed() {
    if (accepted.getAsBoolean()) {
      super.okPressed();
    }
  }
}
