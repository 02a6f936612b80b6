package org.arraymend.ui.common;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;

/** Menu and toolbar entries from lambdas. */
public final class Actions {
  private Actions() {}

  public static Action of(String text, Runnable effect) {
    return new Action(text) {
      @Override
      public void run() {
        effect.run();
      }
    };
  }

  public static Action of(String text, Icon icon, Runnable effect) {
    Action action = of(text, effect);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }

  /** A switch, which tells its new state. */
  public static Action toggle(String text, Icon icon, boolean on, Consumer<Boolean> effect) {
    Action action =
        new Action(text, IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            effect.accept(isChecked());
          }
        };
    action.setImageDescriptor(icon.descriptor());
    action.setChecked(on);
    return action;
  }

  /** A toolbar entry that drops a menu down. */
  public static Action menu(String text, Icon icon, Supplier<List<Action>> entries) {
    return new Action(text, icon.descriptor()) {
      @Override
      public void runWithEvent(@Nullable Event event) {
        var item = (ToolItem) requireNonNull(event).widget;
        var manager = new MenuManager();
        entries.get().forEach(manager::add);
        Menu menu = manager.createContextMenu(item.getParent());
        menu.addListener(SWT.Hide, hidden -> Ui.later(manager::dispose));
        menu.setLocation(item.getParent().toDisplay(item.getBounds().x, item.getBounds().height));
        menu.setVisible(true);
      }
    };
  }

  /** A toolbar entry that shows its text beside its icon. */
  public static ActionContributionItem labelled(Action action) {
    var item = new ActionContributionItem(action);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    return item;
  }
}
