package org.meantime.workbench.internal.dialogs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.meantime.analysis.Option;
import org.meantime.importer.Importer;
import org.meantime.importer.internal.Holds;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Reading;
import org.meantime.importer.internal.Sheet;
import org.meantime.project.internal.Appending;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Importing;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Source;
import org.meantime.project.internal.Updates;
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
  private static final String NEW_PROJECT = "new";

  private final App app;
  private final String source;
  private final Optional<Path> file;
  private final Function<Imports, Sheet> cells;
  private final Optional<Item> target;
  private final List<Item> places;
  private Map<String, String> options;
  private Understood understood = Understood.failed("");
  private Map<String, String> destination = Map.of();
  private BooleanSupplier accepted = () -> false;

  private ImportWizard(
      App app,
      String source,
      Optional<Path> file,
      Function<Imports, Sheet> cells,
      Optional<Item> target) {
    super(
        app,
        target.map(item -> "Append " + source + " to " + item.name()).orElse("Import " + source),
        target.isPresent() ? "&Append" : "&Import");
    this.app = app;
    this.source = source;
    this.file = file;
    this.cells = cells;
    this.target = target;
    places = app.workspace().projects().stream()
        .flatMap(open -> Stream.concat(
            Stream.of(open.root()),
            open.root().tops().stream()
                .flatMap(top -> open.project().subtree(top).stream())
                .filter(Node::isEquipment)
                .map(node -> new Item(open, node.id()))))
        .toList();
    options = importing().remembered();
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
            app,
            String.valueOf(file.getFileName()),
            Optional.of(file),
            imports -> imports.sheet(file),
            target)
        .run();
  }

  public static void importClipboard(App app) {
    String text = Editing.clipboardText();
    new ImportWizard(
            app,
            "Pasted cells",
            Optional.empty(),
            imports -> imports.sheet("Pasted cells", text),
            Optional.empty())
        .run();
  }

  private void run() {
    if (open() != OK) {
      return;
    }
    Reading reading = understood.reading().orElseThrow();
    Source from = Source.of(reading, file);
    if (target.isPresent()) {
      Appending appending = understood.appending().orElseThrow();
      target
          .get()
          .owner()
          .editRows(
              app.tasks(),
              project -> appending.apply(
                  project,
                  from.withKey(options.getOrDefault(Updates.KEY.name(), "")),
                  destination.containsKey("exclude")));
      app.editors().open(target.get());
    } else {
      String place = destination.getOrDefault("into", usualPlace());
      Data data = app.tasks().await(() -> Data.of(reading.accept(), from));
      app.editors()
          .add(
              place.equals(NEW_PROJECT)
                  ? app.files().create("Untitled").root()
                  : places.get(Integer.parseInt(place)),
              destination.getOrDefault("name", usualName()),
              data);
    }
  }

  private Importing importing() {
    return new Importing(app.services(), target.flatMap(Item::node));
  }

  /** Beside the item that is being worked on. */
  private String usualPlace() {
    return app.workspace()
        .current()
        .map(item -> Integer.toString(places.indexOf(item.sibling(item.container()))))
        .orElse(NEW_PROJECT);
  }

  private static String path(Item item) {
    return item.owner().name()
        + item.node().map(node -> "/" + item.project().path(node)).orElse("");
  }

  private List<Option> destinationOptions() {
    if (target.isPresent()) {
      return List.of(Option.of(
          Option.Kind.FLAG,
          "exclude",
          "Exclude duplicates",
          "Appends rows that equal earlier ones as excluded rows."));
    }
    List<Option.Choice> choices = new ArrayList<>();
    places.forEach(
        place -> choices.add(new Option.Choice(Integer.toString(choices.size()), path(place))));
    choices.add(new Option.Choice(NEW_PROJECT, "A new project"));
    return List.of(
        Option.of(Option.Kind.TEXT, "name", "Name", "The name of the new dataset.")
            .withDefault(usualName()),
        Option.of(
                Option.Kind.CHOICE,
                "into",
                "Goes to",
                "The project, and the equipment in it, that gets the data.")
            .withChoices(choices)
            .withDefault(usualPlace()));
  }

  private String usualName() {
    return source.replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  @Override
  void fill(Composite page) {
    SashForm sash = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1040, 560).applyTo(sash);
    Composite side = Widgets.scrolling(sash, 4);
    Controls controls = new Controls(side, sash);
    sash.setWeights(32, 68);
    page.getDisplay().asyncExec(controls::read);
  }

  /** The forms and questions, and the reading that each change of them starts. */
  private final class Controls {
    private final ImportPreview preview;
    private final Tasks.Slot reading;
    private final Composite mapping;
    private final OptionForm how;
    private final Map<String, String> remembered = options;
    private Optional<RoleForm> roles = Optional.empty();

    Controls(Composite side, SashForm sash) {
      preview = new ImportPreview(sash, app, this::read);
      reading = app.tasks().slot(side);
      target.ifPresent(item -> Widgets.text(side, "Goes to " + path(item), ""));
      OptionForm where =
          new OptionForm(side, destinationOptions(), Optional.empty(), preview::showHelp, () -> {});
      Set<String> usual = target.isPresent()
          ? Set.of("unit", "exclude-bad-rows")
          : Set.of(Holds.OPTION, "unit", "exclude-bad-rows");
      List<Option> general = Stream.concat(
              Imports.options(app.services()).stream(), target.stream().map(item -> Updates.KEY))
          .filter(option -> !option.name().equals("column"))
          .map(option ->
              usual.contains(option.name()) ? option : option.inGroup("").asAdvanced())
          .toList();
      how = new OptionForm(side, general, Optional.empty(), preview::showHelp, this::read);
      how.setValues(options);
      mapping = Widgets.across(Widgets.panel(side, 1, 0));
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
      Importing importing = importing();
      reading.start(
          "Reading " + source,
          progress -> Understood.of(importing, given, cells),
          this::show,
          error -> show(Understood.failed(Dialogs.explain(error))));
    }

    private Map<String, String> gather() {
      Map<String, String> given = how.values();
      roles.ifPresent(form -> {
        given.remove("column");
        given.putAll(form.options());
      });
      return preview.questions().over(given);
    }

    private void show(Understood result) {
      understood = result;
      if (!result.headings().isEmpty()
          && roles.filter(form -> form.headings().equals(result.headings())).isEmpty()) {
        Widgets.clear(mapping);
        roles = Optional.of(
            new RoleForm(mapping, app.services(), result, remembered, preview::showHelp, () -> {
              preview.questions().clear();
              read();
            }));
      }
      preview.show(result);
      roles.ifPresent(form -> form.show(result.reading().map(Reading::roles).orElse(Map.of())));
      if (!result.error().isEmpty()) {
        how.unfold();
      }
      Widgets.reflow(mapping);
      getButton(IDialogConstants.OK_ID).setEnabled(result.isAcceptable());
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
