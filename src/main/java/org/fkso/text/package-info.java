/**
 * The meaning of what users type, and the wording of what they read. Every medium takes its numbers
 * from here, so that one figure is rounded one way. Internal: no compatibility is promised.
 */
package org.fkso.text;
