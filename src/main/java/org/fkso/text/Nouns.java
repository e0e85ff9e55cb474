package org.fkso.text;

/** What the planner calls the clients and the sites, in the plural. */
public record Nouns(String clients, String sites) {
  /** From "homes,stations"; empty text gives FkSO's own words. */
  public static Nouns of(String pair) {
    String[] words = (pair.isEmpty() ? "clients,sites" : pair).split(",", 2);
    return new Nouns(words[0], words[1]);
  }

  public String client() {
    return singular(clients);
  }

  public String site() {
    return singular(sites);
  }

  /** Such as "1 home" or "1,250 homes". */
  public String clients(long count) {
    return Words.number((double) count) + " " + (count == 1 ? client() : clients);
  }

  public String sites(long count) {
    return sites(count, "");
  }

  /** Such as "3 new stations". */
  public String sites(long count, String adjective) {
    return (Words.number((double) count) + " " + adjective).strip()
        + " "
        + (count == 1 ? site() : sites);
  }

  /** By the rules of English. A word that follows none of them stays as it is. */
  private static String singular(String plural) {
    if (plural.endsWith("ies")) {
      return plural.replaceFirst("ies$", "y");
    }
    return plural.replaceFirst("(?<=ss|ch|sh|x)es$|(?<!s)s$", "");
  }
}
