/**
 * FkSO's public API: features in, features out. Start at {@link org.fkso.Fkso}.
 *
 * <p>This package and {@code org.fkso.process} are the whole API. Every other package is internal
 * and may change in any release. All types here are immutable or thread-safe. Nothing here prints,
 * exits, writes a file or changes its inputs.
 */
package org.fkso;
