/**
 * Turns an owner's inputs and added channels into rows of a model. Start at {@code Inputs} and {@code AddedChannels};
 * {@code Entry} reads their notation, and the two {@code CommandSet}s say which codes are refused.
 */
package org.openhab.binding.serialprojector.internal.model.custom;
