/**
 * The binding as openHAB sees it: things, discovery and the console. Only this package and those below it use openHAB's
 * API. Start at {@link SerialProjectorHandler}.
 */
package org.openhab.binding.serialprojector.internal.openhab;
