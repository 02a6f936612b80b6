package org.arraymend.design;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListDialog;

/** Prompts in the workbench. */
final class Dialogs implements Prompts {
  @Override
  public Optional<String> choose(String title, Map<String, String> described) {
    var dialog = new ListDialog(shell());
    dialog.setTitle(title);
    dialog.setHelpAvailable(false);
    dialog.setWidthInChars(110);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(LabelProvider.createTextProvider(id -> id + ": " + described.get(id)));
    dialog.setInput(described.keySet());
    dialog.setInitialElementSelections(described.keySet().stream().limit(1).toList());
    return dialog.open() == Window.OK && dialog.getResult().length > 0
        ? Optional.of(dialog.getResult()[0].toString())
        : Optional.empty();
  }

  @Override
  public boolean confirm(String consequence) {
    return MessageDialog.openConfirm(
        shell(), "Change the study?", LegacyActionTools.escapeMnemonics(consequence));
  }

  /** Waits until the command has ended, so that the study is not locked while the user reads. */
  @Override
  public void refuse(String reason) {
    String text = LegacyActionTools.escapeMnemonics(reason);
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(() -> MessageDialog.openError(shell(), "Nothing was changed", text));
  }

  private static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
