/**
 * Bytes in and out, with no knowledge of frames: a serial device, plain TCP with Sanyo's login, and RFC 2217. Every
 * failure is a {@link org.openhab.binding.serialprojector.internal.transport.TransportException} with a cause that a
 * user can act on.
 *
 * <p>Start at {@code Transport}, the contract, and {@code Transports}, which makes one for a {@code Port}.
 * {@code PortLock} keeps us off a serial port that someone else has claimed.
 */
package org.openhab.binding.serialprojector.internal.transport;
