package org.arraymend.ui.app;

import static java.util.Objects.requireNonNull;

import org.arraymend.report.Product;
import org.arraymend.ui.common.Actions;
import org.arraymend.ui.common.Icon;
import org.arraymend.ui.files.NewStudyWizard;
import org.arraymend.ui.files.Workspace;
import org.arraymend.ui.help.Manual;
import org.arraymend.ui.session.ActiveStudy;
import org.arraymend.ui.session.StudySession;
import org.arraymend.ui.views.Views;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.jspecify.annotations.Nullable;

/** The menu bar and the toolbar. */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;
  private final Action create;
  private final Action open;
  private final Action run;
  private final Action cancel;
  private final Action explain;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
    create = command("new", "&New Study…", Icon.NEW, () -> NewStudyWizard.open(window));
    open = command("open", "&Open Study…", Icon.PROJECT, () -> Workspace.askToOpen(window));
    run = command("run", "&Run", Icon.RUN, this::runActive);
    explain = command("help", "Help on &This", Icon.HELP, this::explain);
    cancel =
        Actions.of(
            "&Cancel", () -> ActiveStudy.of(window).session().ifPresent(StudySession::cancel));
  }

  @Override
  protected void makeActions(@Nullable IWorkbenchWindow same) {
    register(create);
    register(open);
    register(run);
    register(explain);
    ActiveStudy active = ActiveStudy.of(window);
    Runnable enable =
        () -> {
          run.setEnabled(active.session().isPresent());
          cancel.setEnabled(active.session().flatMap(StudySession::progress).isPresent());
        };
    enable.run();
    active.listen(enable);
  }

  @Override
  protected void fillMenuBar(@Nullable IMenuManager given) {
    IMenuManager bar = requireNonNull(given);
    bar.add(fileMenu());
    bar.add(editMenu());
    var study = new MenuManager("&Study", "study");
    study.add(run);
    study.add(cancel);
    bar.add(study);
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    var views = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    var shortcuts = new MenuManager("Show &View");
    shortcuts.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    views.add(shortcuts);
    views.add(standard(ActionFactory.RESET_PERSPECTIVE));
    views.add(new Separator());
    views.add(Actions.of("Pre&ferences…", () -> PreferencesPage.open(window)));
    bar.add(views);
    var help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    help.add(explain);
    help.add(Actions.of("&Manual", () -> Manual.open(window.getShell(), "README.md")));
    help.add(Actions.of("&Welcome and Examples", () -> Welcome.open(window.getActivePage())));
    help.add(Actions.of("&About ArrayMend", this::about));
    bar.add(help);
  }

  @Override
  protected void fillCoolBar(@Nullable ICoolBarManager bar) {
    var tools = new ToolBarManager();
    tools.add(create);
    tools.add(open);
    tools.add(standard(ActionFactory.SAVE));
    tools.add(new Separator());

    tools.add(run);
    requireNonNull(bar).add(new ToolBarContributionItem(tools, "org.arraymend.ui.tools"));
    requireNonNull(bar).add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    requireNonNull(bar).add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
  }

  private MenuManager fileMenu() {
    var menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    menu.add(create);
    menu.add(open);
    var recent = new MenuManager("Open &Recent");
    recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
    menu.add(recent);
    menu.add(new Separator());
    menu.add(standard(ActionFactory.CLOSE));
    menu.add(standard(ActionFactory.SAVE));
    menu.add(standard(ActionFactory.SAVE_AS));
    menu.add(standard(ActionFactory.SAVE_ALL));
    menu.add(new Separator());
    menu.add(standard(ActionFactory.IMPORT));
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    menu.add(alone(ActionFactory.QUIT));
    return menu;
  }

  private MenuManager editMenu() {
    var menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    menu.add(standard(ActionFactory.UNDO));
    menu.add(standard(ActionFactory.REDO));
    menu.add(new Separator());
    menu.add(standard(ActionFactory.CUT));
    menu.add(standard(ActionFactory.COPY));
    menu.add(standard(ActionFactory.PASTE));
    menu.add(standard(ActionFactory.DELETE));
    menu.add(alone(ActionFactory.SELECT_ALL));
    menu.add(new Separator());
    menu.add(standard(ActionFactory.FIND));
    // The text editor, which opens exported tables, fails without this place for its entries.
    menu.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    return menu;
  }

  /**
   * Under an id of its own, so that the platform finds no place for the entries that it puts beside
   * it.
   */
  private ActionContributionItem alone(ActionFactory factory) {
    var item = new ActionContributionItem(standard(factory));
    item.setId("org.arraymend.ui." + factory.getId());
    return item;
  }

  private IAction standard(ActionFactory factory) {
    IAction action = getAction(factory.getId());
    if (action == null) {
      action = factory.create(window);
      register(action);
    }
    return action;
  }

  private static Action command(String id, String text, Icon icon, Runnable effect) {
    Action action = Actions.of(text, icon, effect);
    action.setId("org.arraymend.ui." + id);
    action.setActionDefinitionId(action.getId());
    return action;
  }

  private void runActive() {
    ActiveStudy.of(window).session().ifPresent(s -> Views.run(window.getActivePage(), s));
  }

  /** Opens the manual at what has the focus. */
  private void explain() {
    IWorkbenchPartReference part = window.getActivePage().getActivePartReference();
    String ofPart =
        switch (part == null ? "" : part.getId()) {
          case Views.COMPARISON -> "methods.md";
          case Views.SWEEP -> "sweeps.md";
          case Views.DIAGNOSIS -> "diagnosis.md";
          case String id when id.startsWith("org.eclipse.sirius") -> "sirius.md";
          case String id when part instanceof IViewReference && id.startsWith("org.arraymend") ->
              "workbench.md#the-views";
          default -> "workbench.md";
        };
    Manual.open(
        window.getShell(), Manual.topicInFocus(window.getShell().getDisplay()).orElse(ofPart));
  }

  private void about() {
    MessageDialog.openInformation(
        window.getShell(),
        "About ArrayMend",
        "ArrayMend " + Product.VERSION + "\n\n" + Welcome.PURPOSE);
  }
}
