/** An answer as layers, figures and sentences. */
package org.fkso.study.result;
