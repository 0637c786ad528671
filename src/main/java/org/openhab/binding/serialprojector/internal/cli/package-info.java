/**
 * The command-line tool, which has a jar of its own. Start at {@link Tool}, then {@link RunCommand}.
 */
package org.openhab.binding.serialprojector.internal.cli;
