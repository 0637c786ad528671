/**
 * What ./bench runs: the built bundle, measured against its targets. Start at {@link Benchmark}.
 */
package org.openhab.binding.serialprojector.internal.benchmark;
