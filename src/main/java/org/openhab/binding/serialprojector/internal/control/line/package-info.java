/**
 * The port, its thread and the locks: one exchange at a time. Start at {@link Line#turn}.
 */
package org.openhab.binding.serialprojector.internal.control.line;
