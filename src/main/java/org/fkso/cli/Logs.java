package org.fkso.cli;

/**
 * Sends the logs of FkSO, GeoTools and slf4j through Log4j to standard error. Log4j Core takes
 * longer to start than a small job takes to solve, so it runs only for a configuration file of the
 * user's; the API's simple logger serves otherwise. All this must precede the first logger.
 */
final class Logs {
  private static final String LEVEL = "log4j2.simplelogLevel";

  private Logs() {}

  static void route() {
    setUnlessSet("java.util.logging.manager", "org.apache.logging.log4j.jul.LogManager");
    setUnlessSet("hsqldb.reconfig_logging", "false");
    if (System.getProperty("log4j2.configurationFile") == null
        && System.getProperty("log4j.configurationFile") == null) {
      setUnlessSet("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
      setUnlessSet("log4j2.julLoggerAdapter", "org.apache.logging.log4j.jul.ApiLoggerAdapter");
      // It logs stack traces when the temporary folder is full, which Failure says in a sentence.
      setUnlessSet("org.apache.logging.log4j.simplelog.org.sqlite.SQLiteJDBCLoader.level", "OFF");
    }
  }

  static void verbose() {
    setUnlessSet(LEVEL, "INFO");
  }

  private static void setUnlessSet(String key, String value) {
    System.getProperties().putIfAbsent(key, value);
  }
}
