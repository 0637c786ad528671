/**
 * What ./generate runs: every file that follows from the model tables. Start at {@link Generator}.
 */
package org.openhab.binding.serialprojector.internal.generator;
