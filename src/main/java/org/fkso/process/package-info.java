/**
 * FkSO as GeoTools processes, built from {@code plugin.xml}. Ask {@link
 * org.geotools.process.Processors} for {@code fkso:Solve}, {@code fkso:Evaluate}, {@code
 * fkso:Cover} or {@code fkso:Sweep}; no class of this package needs naming.
 */
package org.fkso.process;
