/**
 * The words in which a projector is described: channels, values, rows and timings. No I/O and no clock. Start at
 * {@link Model} and {@link Feature}.
 */
package org.openhab.binding.serialprojector.internal.model;
