/**
 * Turns what waits and what fails into the channels {@code message} and {@code failure}. Start at {@link
 * org.openhab.binding.serialprojector.internal.notice.Notices}.
 */
package org.openhab.binding.serialprojector.internal.notice;
