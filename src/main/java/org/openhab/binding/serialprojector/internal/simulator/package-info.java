/**
 * Simulated projectors, written from the manuals alone: they share no table or codec with the binding. What a manual
 * states is the default; what only related models show is switched on by a method of the simulator.
 *
 * <p>Start at {@code Simulators}, which makes them, and {@code SimulatedProjector}, which has what all of them share.
 * {@code SimulatedEiki} speaks Sanyo's protocol and {@code SimulatedMitsubishi} Mitsubishi's.
 * {@code SimulatorTransport} and {@code SimulatorServer} put one on the port {@code simulator} or on a TCP port.
 */
package org.openhab.binding.serialprojector.internal.simulator;
