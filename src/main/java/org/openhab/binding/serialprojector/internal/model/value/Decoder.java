package org.openhab.binding.serialprojector.internal.model.value;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads a value from a reply's data. Empty when the data does not fit the grammar. */
@NonNullByDefault
public record Decoder(Domain domain, Function<String, Optional<Value>> decode) {}
