/**
 * Turns the channels that an owner adds to a generic thing into rows of its model. Start at {@code AddedChannels}; the
 * two {@code CommandSet}s say which codes are refused.
 */
package org.openhab.binding.serialprojector.internal.model.custom;
