package org.fkso.option;

/** The groups in which help texts, dialogs and the manual list the options, in this order. */
public enum Topic {
  LAYERS("Layers"),
  QUESTION("The question"),
  RULES("Further rules"),
  COSTS("Costs"),
  ROADS("Roads"),
  FIELDS("Reading the layers"),
  STUDY("The study"),
  EFFORT("Effort"),
  OUTPUT("Output"),
  BATCH("Batches"),
  MESSAGES("Messages");

  public final String heading;

  Topic(String heading) {
    this.heading = heading;
  }
}
