/**
 * The frames, replies and pauses of each command set. No I/O and no clock. Start at {@link Dialect}.
 */
package org.openhab.binding.serialprojector.internal.protocol;
