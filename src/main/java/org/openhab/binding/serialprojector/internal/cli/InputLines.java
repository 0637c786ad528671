package org.openhab.binding.serialprojector.internal.cli;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Lines of text in bounded memory, each as soon as it is complete. The text is UTF-8 unless its first bytes show that
 * it is UTF-16 or UTF-32. LF, CRLF and CR all end a line.
 */
@NonNullByDefault
final class InputLines {
    static final int LONGEST = 1000;

    /** @param cut whether the line was longer than {@link #LONGEST}, so that the text is only its start */
    record Line(long number, String text, boolean cut) {}

    private static final char UNDECODABLE = '\uFFFD';

    private final InputStream in;
    private @Nullable Reader reader;
    private long number;
    private boolean afterCr;
    private boolean inCutLine;

    InputLines(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** Empty at the end of input. */
    Optional<Line> next() throws IOException {
        Reader characters = reader();
        StringBuilder text = new StringBuilder();
        for (int c = characters.read(); c >= 0; c = characters.read()) {
            boolean secondHalfOfCrLf = afterCr && c == '\n';
            afterCr = c == '\r';
            if (secondHalfOfCrLf) {
                continue;
            }
            boolean ends = c == '\r' || c == '\n';
            if (inCutLine) {
                inCutLine = !ends;
            } else if (ends || text.length() == LONGEST) {
                inCutLine = !ends;
                return line(text.toString(), inCutLine);
            } else {
                text.append((char) c);
            }
        }
        return text.isEmpty() ? Optional.empty() : line(text.toString(), false);
    }

    /** Started with its standard input closed, the JVM puts one of its own binary files there. */
    private Optional<Line> line(String text, boolean cut) throws IOException {
        if (++number == 1 && text.indexOf(0) >= 0 && text.indexOf(UNDECODABLE) >= 0) {
            throw new IOException("it is closed, or is not text. For no input, use < /dev/null.");
        }
        return Optional.of(new Line(number, text, cut));
    }

    private Reader reader() throws IOException {
        Reader open = reader;
        if (open == null) {
            in.mark(Integer.BYTES);
            Charset charset = detectCharset();
            in.reset();
            open = new BufferedReader(new InputStreamReader(in, charset));
            reader = open;
        }
        return open;
    }

    /** Looks at no more bytes than it must, since someone may be typing. A zero is half of an ASCII character. */
    private Charset detectCharset() throws IOException {
        int first = in.read();
        int second = first < 0 ? first : in.read();
        if (first == 0 && second == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (second == 0 || (first == 0xFF && second == 0xFE)) {
            return in.read() == 0 && in.read() == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
