/**
 * Controls RS-232 projectors. A command comes from {@code openhab} or {@code cli}, and goes through {@code control} to
 * a {@code transport}, in the frames that {@code model} and {@code protocol} give. {@link Wiring} puts these together.
 */
package org.openhab.binding.serialprojector.internal;
