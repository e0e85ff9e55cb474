/**
 * The command line: arguments, the terminal and exit codes. Only this package prints, exits, or
 * sets anything for the whole JVM. Its classes are internal; its commands, options and exit codes
 * are in {@code docs/commands.md}.
 */
package org.fkso.cli;
