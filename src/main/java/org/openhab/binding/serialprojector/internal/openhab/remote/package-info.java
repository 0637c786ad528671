/**
 * A remote control for each projector, as a widget for Main UI. Start reading at {@link RemoteLayout}, which draws a
 * {@link Remote}; {@link RemoteProvider} hands the result to openHAB.
 */
package org.openhab.binding.serialprojector.internal.openhab.remote;
