package org.arraymend.plots;

/**
 * A picture with its words: a figure in a report, and a tab or a choice in the workbench.
 *
 * @param name of its file, without the extension
 * @param label a word or two, for a tab
 * @param caption sentences
 */
public record Illustration(String name, String label, String caption, Picture picture) {}
