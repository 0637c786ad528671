/** Runs the built jar in a real openHAB, for the acceptance tests. Start reading at {@link OpenHab}. */
package org.openhab.binding.serialprojector.internal.acceptance.harness;
