/**
 * One table for each model, to be checked line by line against its manual. Start at {@link Models}, then
 * {@link MitsubishiHc6000}.
 *
 * <p>Where a manual is silent or contradicts itself, a comment that starts with "Assumed" says what we chose and why.
 * The dialects use the same mark. No such assumption has been checked on a projector.
 */
package org.openhab.binding.serialprojector.internal.model.table;
