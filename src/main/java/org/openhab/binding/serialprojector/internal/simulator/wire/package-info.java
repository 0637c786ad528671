/**
 * A simulated projector's end of the wire, whatever its protocol: the buffers in both directions, the record of frames,
 * and the {@code Referee}, which notes a frame that comes too soon. Start there.
 */
package org.openhab.binding.serialprojector.internal.simulator.wire;
