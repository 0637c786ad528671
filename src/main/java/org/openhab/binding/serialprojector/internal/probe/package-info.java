/**
 * Finds out, with reads only, which projectors are on a port. Start at {@link Prober}.
 */
package org.openhab.binding.serialprojector.internal.probe;
