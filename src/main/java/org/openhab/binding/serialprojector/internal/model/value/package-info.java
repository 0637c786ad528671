/**
 * What a channel can hold, and how that is typed by people and coded on the wire. Start at {@link Value} and
 * {@link Codec}.
 */
package org.openhab.binding.serialprojector.internal.model.value;
