package org.meantime.workbench.internal.editors;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.internal.FormWords;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Movement;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.report.internal.ProjectReports;
import org.meantime.report.internal.Reports;
import org.meantime.workbench.internal.Analyses;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Commands;
import org.meantime.workbench.internal.Dialogs;
import org.meantime.workbench.internal.Item;
import org.meantime.workbench.internal.Menus;
import org.meantime.workbench.internal.Tasks;
import org.meantime.workbench.internal.Widgets;
import org.meantime.workbench.internal.forms.OptionForm;

/**
 * An analysis's options beside its result. A change of options recomputes; a change of data only
 * marks it stale.
 */
final class AnalysisPage implements ItemEditor.Page {
  private static final String INPUT = "input-";

  private final App app;
  private final Item item;
  private final Composite side;
  private final Label help;
  private final Composite banner;
  private final Label message;
  private final Button recompute;
  private final FindingsPane findings;
  private final ResultPane pane;
  private final NextSteps next;
  private final Tasks.Slot computing;
  private final Tasks.Slot reading;
  private Optional<OptionForm> form = Optional.empty();
  private List<Object> formBasis = List.of();
  private Optional<Setup> shown = Optional.empty();
  private final Runnable turnSlow;
  private boolean slow;
  private boolean wasStale;
  private boolean changedOptions;
  private String failure = "";

  AnalysisPage(Composite parent, App app, Item item) {
    this.app = app;
    this.item = item;
    Composite page = Widgets.panel(parent, 1, 0);
    ((GridLayout) page.getLayout()).verticalSpacing = 0;
    findings = new FindingsPane(page, app, item);
    SashForm sash = Widgets.filling(new SashForm(page, SWT.HORIZONTAL));
    Composite left = Widgets.panel(sash, 1, 0);
    ((GridLayout) left.getLayout()).verticalSpacing = 0;
    side = Widgets.scrolling(left, 8);
    Widgets.filling(side.getParent());
    next = new NextSteps(left, app, item);
    Composite foot = Widgets.across(Widgets.panel(left, 2, 6));
    help = Widgets.text(foot, "", "muted");
    ToolBar tools = new ToolBar(foot, SWT.FLAT);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.END).applyTo(tools);
    Menus.tool(
        tools, "help", "Help on This Analysis (F1)", () -> app.commands().run(Commands.HELP));
    Composite right = Widgets.panel(sash, 1, 0);
    banner = Widgets.across(Widgets.styled(Widgets.panel(right, 2, 6), "banner"));
    message = Widgets.across(Widgets.text(banner, "", "banner"));
    recompute = Widgets.button(banner, "Recompute", () -> compute(Optional.empty()));
    pane = new ResultPane(right, app, item);
    Widgets.keepWidth(sash, left, 42);
    computing = app.tasks().slot(sash);
    reading = app.tasks().slot(sash);
    // A banner that came and went with every quick result would make the figure jump.
    turnSlow = Widgets.debounced(sash, 700, () -> {
      slow = true;
      updateBanner();
    });
    if (setup().outcome().isEmpty() && analysis().isPresent()) {
      compute(Optional.of(item.project()));
    }
  }

  @Override
  public void refresh() {
    Setup setup = setup();
    List<Object> basis = List.of(
        analysis().isPresent(),
        datasets().stream()
            .map(node ->
                List.of(node.id(), item.project().path(node), node.data().shape()))
            .toList(),
        fits().stream()
            .map(node -> List.of(node.id(), item.project().path(node)))
            .toList(),
        data().map(d -> List.of(d.unit(), d.headings())));
    boolean rebuilt = !basis.equals(formBasis);
    if (rebuilt) {
      formBasis = basis;
      buildForm();
    }
    if (rebuilt
        || shown
            .filter(before ->
                before.options().equals(setup.options()) && before.inputs().equals(setup.inputs()))
            .isEmpty()) {
      Map<String, String> values = new LinkedHashMap<>(setup.options());
      setup.inputs().forEach((input, ids) -> values.put(INPUT + input, String.join(",", ids)));
      form.ifPresent(fields -> fields.setValues(values));
      failure = "";
    }
    if (shown.filter(before -> before.outcome().equals(setup.outcome())).isEmpty()) {
      read(
          shown.filter(
              before -> wasStale && before.options().equals(setup.options()) && !changedOptions),
          setup);
      changedOptions = false;
      failure = "";
    }
    shown = Optional.of(setup);
    wasStale = item.project().isStale(item.project().get(item.id()));
    pane.restyle();
    updateBanner();
  }

  @Override
  public void focus() {
    if (!pane.focus()) {
      side.setFocus();
    }
  }

  private void buildForm() {
    Widgets.clear(side);
    form = analysis().map(analysis -> {
      List<Option> own = new ArrayList<>(Runner.options(analysis, app.services()));
      List<Option> options = new ArrayList<>();
      for (Input input : analysis.inputs()) {
        options.add(inputOption(input));
        if (input.takesModel()) {
          own.removeIf(option -> option.name().equals(input.name()));
          options.add(Option.of(
                  Option.Kind.TEXT,
                  input.name(),
                  "or typed",
                  "A distribution, as in weibull:shape=2,scale=1000,unit=h. It is taken as certain.")
              .withHint("weibull:shape=2,scale=1000")
              .onlyWith(INPUT + input.name(), ""));
        }
      }
      options.addAll(own);
      return new OptionForm(side, options, data(), this::showHelp, this::apply);
    });
    showHelp(
        analysis().map(analysis -> analysis.summary().split("(?<=\\.) ")[0]).orElse(""));
    if (form.isEmpty()) {
      Widgets.text(
          side,
          "The extension that provides " + Formats.quote(setup().analysis())
              + " is not installed. Its options and result are kept.",
          "muted");
    }
    Widgets.reflow(side);
  }

  private Option inputOption(Input input) {
    List<Option.Choice> choices = Stream.concat(
            input.takesModel() ? fits().stream() : Stream.<Node>empty(),
            datasets().stream().filter(node -> Runner.takes(input, node.data().shape())))
        .map(node -> new Option.Choice(node.id(), item.project().shortName(node)))
        .toList();
    return Option.of(
            input.arity() == Input.Arity.ONE_OR_MORE ? Option.Kind.CHOICES : Option.Kind.CHOICE,
            INPUT + input.name(),
            input.label(),
            input.arity() == Input.Arity.ONE_OR_MORE
                ? "The data to analyse. Tick several datasets to overlay them."
                : input.takesModel()
                    ? "A fit, whose model and uncertainty are taken, or data to fit here."
                    : "The data to analyse.")
        .withChoices(choices);
  }

  private void showHelp(String text) {
    help.setText(Widgets.literal(text));
    help.requestLayout();
  }

  /** Stores the form's values, if they are valid and new, and recomputes. */
  private void apply() {
    OptionForm fields = form.orElseThrow();
    failure = fields.problem().orElse("");
    Map<String, String> options = fields.values();
    Map<String, List<String>> inputs = new LinkedHashMap<>();
    for (String name : List.copyOf(options.keySet())) {
      if (name.startsWith(INPUT)) {
        inputs.put(name.substring(INPUT.length()), List.of(options.remove(name).split(",")));
      }
    }
    // A fit or dataset that is chosen takes the place of a typed distribution.
    analysis().stream()
        .flatMap(analysis -> analysis.inputs().stream())
        .filter(input -> input.takesModel() && inputs.containsKey(input.name()))
        .forEach(input -> options.remove(input.name()));
    if (failure.isEmpty()
        && !(options.equals(setup().options()) && inputs.equals(setup().inputs()))) {
      changedOptions = true;
      try {
        item.owner()
            .edit(project -> Computations.change(
                project, item.id(), setup().with(inputs, options), app.services()));
        compute(Optional.of(item.project()));
      } catch (InputException e) {
        failure = Dialogs.explain(e);
      }
    }
    updateBanner();
  }

  /**
   * Computes. The result is undone together with the edit that led to a given state, if there was
   * one.
   */
  private void compute(Optional<Project> begun) {
    Project project = item.project();
    failure = "";
    slow = false;
    turnSlow.run();
    computing.start(
        "Computing " + item.name(),
        progress -> Computations.computeWithBasis(
            project, project.get(item.id()), app.services(), progress),
        computed -> {
          Analyses.store(item, computed, begun.orElse(Project.EMPTY));
          updateBanner();
        },
        error -> {
          failure = Dialogs.explain(error);
          updateBanner();
        });
    updateBanner();
  }

  /** Shows a setup's result, with what moved since an earlier one if there is one to compare. */
  private void read(Optional<Setup> earlier, Setup setup) {
    FormWords words = FormWords.of(setup.analysis(), app.services());
    reading.start(
        "Reading " + item.name(),
        progress -> {
          Result result = setup
              .outcome()
              .map(outcome -> words.result(outcome.result().get()))
              .orElseGet(() -> new Result.Builder().build());
          List<Table> tables = new ArrayList<>(Reports.tables(result));
          earlier
              .map(before -> Movement.between(before, setup))
              .filter(moved -> !moved.isEmpty())
              .ifPresent(
                  moved -> tables.add(0, Movement.table(Movement.TITLE, moved).build()));
          return result.withTables(tables);
        },
        result -> {
          findings.show(result);
          pane.show(result);
          next.show(setup.outcome().isPresent());
        },
        error -> {
          failure = Dialogs.explain(error);
          updateBanner();
        });
  }

  private void updateBanner() {
    boolean stale = item.node().filter(item.project()::isStale).isPresent();
    boolean hasResult =
        item.node().filter(node -> node.setup().outcome().isPresent()).isPresent();
    String text = bannerText(stale, hasResult);
    message.setText(Widgets.literal(inFormWords(text)));
    Widgets.show(recompute, stale && !computing.isBusy() && analysis().isPresent());
    Widgets.show(banner, !text.isEmpty());
  }

  private String bannerText(boolean stale, boolean hasResult) {
    if (!failure.isEmpty()) {
      return failure + (hasResult && stale ? " The result shown is the earlier one." : "");
    }
    if (computing.isBusy()) {
      return slow || !hasResult ? "Computing…" : "";
    }
    if (!stale) {
      return "";
    }
    return hasResult ? ProjectReports.STALE : ProjectReports.NOT_COMPUTED;
  }

  private String inFormWords(String text) {
    return text.contains("--")
        ? FormWords.of(setup().analysis(), app.services()).text(text)
        : text;
  }

  private Setup setup() {
    return item.project().get(item.id()).setup();
  }

  private Optional<Analysis> analysis() {
    return app.services().find(Analysis.class, setup().analysis());
  }

  private Optional<Data> data() {
    return item.datasets().stream().findFirst().map(Node::data);
  }

  private List<Node> fits() {
    return item.project().nodes().stream()
        .filter(node -> !node.id().equals(item.id())
            && (Computations.yieldsModel(node, app.services())
                || node.content() instanceof Setup && setup().basis().contains(node.id())))
        .toList();
  }

  private List<Node> datasets() {
    return item.project().nodes().stream()
        .filter(node -> node.content() instanceof Data)
        .toList();
  }
}
