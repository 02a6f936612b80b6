package org.arraymend.report.html;

/** How a report looks, on screen and on paper. */
final class Style {
  static final String SHEET =
      """
      * { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
      html { font: 15px/1.45 Helvetica, Arial, sans-serif; color: #1b1f24; background: #fff; }
      body { max-width: 58rem; margin: 0 auto; padding: 2rem 1.5rem; overflow-wrap: break-word; }
      header p, figcaption, footer, .tiles span { color: #555b63; }
      header p { margin: 0; }
      .kind { font-size: .85rem; letter-spacing: .06em; text-transform: uppercase; }
      h1 { margin: .15rem 0; font-size: 1.9rem; line-height: 1.2; }
      h2 { margin: 2rem 0 .8rem; padding-bottom: .25rem; font-size: 1.2rem;
        border-bottom: 1px solid #d5d9de; break-after: avoid; }
      .verdict { margin: 1.2rem 0 .8rem; padding: .8rem 1.1rem; border-left: 5px solid #0072b2;
        background: #eef5fa; }
      .verdict.good { border-color: #00805d; background: #edf8f3; }
      .verdict.bad { border-color: #c24e00; background: #fdf1e8; }
      .verdict h2 { margin: 0; padding: 0; border: 0; }
      .verdict p { margin: .3rem 0 0; }
      .tiles { display: flex; flex-wrap: wrap; gap: .7rem; }
      .tiles div { flex: 1 1 9rem; padding: .6rem .8rem; border: 1px solid #d5d9de; }
      .tiles span, .tiles b { display: block; }
      .tiles span { font-size: .85rem; }
      .tiles b { font-size: 1.45rem; }
      .warnings { padding: .6rem 1.1rem; list-style: none; border-left: 5px solid #e69f00;
        background: #fff8e6; }
      figure { margin: 1rem 0 1.4rem; break-inside: avoid; }
      figure div { display: flex; justify-content: center; align-items: flex-start; gap: 1rem; }
      figure svg { flex: 1 1 auto; min-width: 0; height: auto; }
      figure svg:only-child:not([width="180mm"]) { max-height: 25rem; }
      figcaption, footer { margin-top: .4rem; font-size: .87rem; }
      table { width: 100%; margin: 1rem 0; border-collapse: collapse;
        font-variant-numeric: tabular-nums; }
      th, td { padding: .22rem .6rem; text-align: right; vertical-align: top;
        border-bottom: 1px solid #e8eaed; }
      td:not(:first-child) { white-space: nowrap; }
      .halves { display: flex; flex-wrap: wrap; align-items: flex-start; column-gap: 2rem; }
      .halves table { flex: 1; width: auto; font-size: .9rem; white-space: nowrap; }
      .halves th, .halves td { padding: .12rem .35rem; }
      .halves th { white-space: normal; }
      pre span { display: inline-block; max-width: 100%; }
      th { border-bottom-color: #555b63; vertical-align: bottom; }
      th:first-child, td:first-child, .notes td { text-align: left; }
      table.notes td { border: 0; white-space: normal; overflow-wrap: anywhere; }
      .notes td:first-child { width: 8rem; color: #555b63; }
      tr, pre, .halves table, .notes, .verdict, .tiles { break-inside: avoid; }
      table:not(:has(tr:nth-child(16))) { break-inside: avoid; }
      pre { padding: .7rem .9rem; font-size: .87rem; white-space: pre-wrap; background: #f3f4f6; }
      footer { margin-top: 2rem; }
      @page { margin: 16mm; }
      @media screen and (max-width: 40rem) {
        figure div { flex-wrap: wrap; }
        table { display: block; overflow-x: auto; }
      }
      @media print { html { font-size: 9.5pt; } body { max-width: none; padding: 0; } }
      """;

  private Style() {}
}
