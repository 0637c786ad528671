/**
 * One table for each model, to be checked line by line against its manual. Start at {@link Models}, then
 * {@link MitsubishiHc6000}.
 */
package org.openhab.binding.serialprojector.internal.model.table;
