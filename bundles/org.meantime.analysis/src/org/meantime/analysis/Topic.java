package org.meantime.analysis;

/** The user's question that an analysis answers. Menus and help group analyses by it. */
public enum Topic {
  LIFE("How long does it last?"),
  STRESS("What does its life depend on?"),
  REPAIR("How long do repairs take?"),
  TREND("Is it improving?"),
  DECISION("What lies ahead, and what should we do?"),
  SYSTEM("Will the system work?"),
  TEST("How should we test it?"),
  METHOD("How good is the method?"),
  OTHER("Other questions");

  private final String question;

  Topic(String question) {
    this.question = question;
  }

  /** The heading of its group. */
  public String question() {
    return question;
  }
}
