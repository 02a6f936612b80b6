package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.MapPlot;
import org.arraymend.plots.Picture;
import org.arraymend.plots.Plot;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.plot.FigurePanel;
import org.arraymend.ui.plot.MapDrawing;
import org.arraymend.ui.plot.PlotChart;
import org.arraymend.ui.results.SummarySheet;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Control;

/**
 * A tab for each of some plots, and perhaps one of tables. The chosen tab stays when they change.
 */
final class Gallery {
  private final ViewFrame frame;
  private final CTabFolder tabs;
  private final List<Page> pages = new ArrayList<>();

  /** A figure is made when its tab is first chosen. */
  private static final class Page {
    private final CTabItem tab;
    private Illustration plot;
    private Optional<Control> footer = Optional.empty();
    private Optional<Consumer<Picture>> display = Optional.empty();

    Page(CTabItem tab, Illustration plot) {
      this.tab = tab;
      this.plot = plot;
    }
  }

  Gallery(ViewFrame frame) {
    this.frame = frame;
    tabs = new CTabFolder(frame.content(), SWT.BOTTOM | SWT.FLAT);
    tabs.setBackground(Palette.PAPER);
    tabs.setForeground(Palette.MUTED);
    tabs.setSelectionBackground(Palette.GRID);
    tabs.setSelectionForeground(Palette.INK);
    tabs.addListener(SWT.Selection, event -> fillChosen());
  }

  /** Adds a tab of tables, which comes after the plots. */
  SummarySheet addSheet(String title, List<Action> actions) {
    var sheet = new SummarySheet(tabs, actions);
    var item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(sheet.control());
    return sheet;
  }

  /** Brings the tables to the front. */
  void chooseSheet() {
    tabs.setSelection(tabs.getItemCount() - 1);
  }

  void show(List<Illustration> plots) {
    String chosen = tabs.getSelection() == null ? "" : tabs.getSelection().getText();
    if (!kindsOf(plots).equals(kindsOf(pages.stream().map(page -> page.plot).toList()))) {
      tabs.setTopRight(null);
      List<Page> old = List.copyOf(pages);
      pages.clear();
      for (Page page : old) {
        Optional.ofNullable(page.tab.getControl()).ifPresent(Control::dispose);
        page.tab.dispose();
      }
      for (Illustration plot : plots) {
        var item = new CTabItem(tabs, SWT.NONE, pages.size());
        item.setText(plot.label());
        pages.add(new Page(item, plot));
      }
    }
    for (int k = 0; k < plots.size(); k++) {
      Page page = pages.get(k);
      page.plot = plots.get(k);
      page.tab.setToolTipText(page.plot.caption());
      page.display.ifPresent(display -> display.accept(page.plot.picture()));
    }
    tabs.setSelection(
        Math.max(0, Stream.of(tabs.getItems()).map(CTabItem::getText).toList().indexOf(chosen)));
    fillChosen();
  }

  private void fillChosen() {
    for (Page page : pages) {
      if (page.tab == tabs.getSelection() && page.display.isEmpty()) {
        page.display = Optional.of(figureFor(page));
        page.display.get().accept(page.plot.picture());
      }
    }
    // The figure's tools share the row of the tabs, which leaves a low view more room to draw in.
    Optional<Control> footer =
        pages.stream()
            .filter(page -> page.tab == tabs.getSelection())
            .findFirst()
            .flatMap(page -> page.footer);
    tabs.setTopRight(footer.orElse(null), SWT.FILL);
    pages.forEach(page -> page.footer.ifPresent(own -> own.setVisible(page.footer.equals(footer))));
  }

  private Consumer<Picture> figureFor(Page page) {
    if (page.plot.picture() instanceof MapPlot) {
      FigurePanel<MapDrawing> panel = frame.figure(tabs, MapDrawing::new, "Scroll to zoom.");
      attach(page, panel);
      return picture -> panel.figure().show((MapPlot) picture);
    }
    FigurePanel<PlotChart> panel = frame.figure(tabs, PlotChart::new, "Drag to zoom.");
    attach(page, panel);
    return picture -> panel.figure().show((Plot) picture);
  }

  private void attach(Page page, FigurePanel<?> panel) {
    page.tab.setControl(panel.control());
    page.footer = Optional.of(panel.moveFooterTo(tabs));
  }

  private static List<String> kindsOf(List<Illustration> plots) {
    return plots.stream().map(plot -> plot.label() + plot.picture().getClass()).toList();
  }
}
