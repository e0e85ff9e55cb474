/**
 * FkSO's public API. {@link org.fkso.Fkso} takes features and gives features; {@link org.fkso.Job}
 * takes files and writes files.
 *
 * <p>This package and {@code org.fkso.process} are the whole API. Every other package is internal
 * and may change in any release. All types here are immutable or thread-safe. Nothing here prints,
 * exits or changes its inputs.
 */
package org.fkso;
