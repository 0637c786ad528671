package org.openhab.binding.serialprojector.internal.transport;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.OptionalInt;
import org.openhab.binding.serialprojector.internal.transport.TelnetCodec.Agreement;

/** Feeds any bytes to the Telnet layer, as a server's stream and as data to send. */
public final class TelnetFuzzTarget {
    /** The opening, the five settings, and the most answers that all options together can get. */
    private static final int MOST_OUTPUT = 15 + 38 + 256 * TelnetCodec.MOST_ANSWERS_PER_OPTION * 3;

    private record Outcome(String data, String output, Agreement option, OptionalInt speed) {}

    private TelnetFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        Outcome whole = decode(data, Math.max(1, data.length));
        check(whole.equals(decode(data, 1)), "reading byte by byte changes the outcome");
        check(whole.equals(decode(data, 2 + data.length % 7)), "reading in pieces changes the outcome");
        check(whole.output().length() <= MOST_OUTPUT, "a server can make the output grow without bound");

        byte[] thenText = Arrays.copyOf(data, data.length + TelnetCodec.LONGEST_SUB + 2);
        Arrays.fill(thenText, data.length, thenText.length, (byte) 'x');
        check(decode(thenText, thenText.length).data().endsWith("x"), "the stream never comes back to data");

        checkRoundTrip(data, new byte[0]);
        checkRoundTrip(data, HexFormat.of().parseHex("fffd00fffb00"));
    }

    private static void checkRoundTrip(byte[] data, byte[] negotiation) {
        TelnetCodec codec = new TelnetCodec(9600);
        codec.decode(negotiation, negotiation.length);
        codec.takeOutput();
        codec.encode(data);
        byte[] wire = codec.takeOutput();
        check(Arrays.equals(wire, 0, codec.decode(wire, wire.length), data, 0, data.length), "data is changed");
        check(codec.takeOutput().length == 0, "data became a command");
    }

    private static Outcome decode(byte[] stream, int pieceLength) {
        TelnetCodec codec = new TelnetCodec(9600);
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int start = 0; start < stream.length; start += pieceLength) {
            byte[] piece = Arrays.copyOfRange(stream, start, Math.min(stream.length, start + pieceLength));
            data.write(piece, 0, codec.decode(piece, piece.length));
        }
        return new Outcome(
                data.toString(StandardCharsets.ISO_8859_1),
                new String(codec.takeOutput(), StandardCharsets.ISO_8859_1),
                codec.comPortOption(),
                codec.confirmedBaudRate());
    }

    private static void check(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(fault);
        }
    }
}
