/**
 * The command line: it reads files into features, calls the public API, and writes the result. Only
 * this package prints, exits, or sets anything for the whole JVM. Its classes are internal; its
 * commands, options and exit codes are in {@code docs/commands.md}.
 */
package org.fkso.cli;
