/**
 * What an option is, and which options go together. Those about the question are declared in {@link
 * org.fkso.Option} and those about files in {@link org.fkso.option.FileOption}; the help, {@code
 * plugin.xml} and the manual's tables are made from them. Internal: no compatibility is promised.
 */
package org.fkso.option;
