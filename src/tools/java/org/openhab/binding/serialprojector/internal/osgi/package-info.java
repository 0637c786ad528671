/**
 * Runs the built bundle without openHAB, for ./demo, ./bench and tests. Start at {@link Demo} or {@link OsgiRuntime}.
 */
package org.openhab.binding.serialprojector.internal.osgi;
