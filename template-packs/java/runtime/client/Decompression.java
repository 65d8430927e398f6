package sdk.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.net.http.HttpHeaders;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks a body. Its first bytes may be long in coming, so that starts with the first read. */
final class Decompression extends InputStream {
    private final InputStream packed;
    private final boolean isDeflate;
    private @Nullable InputStream unpacked;

    private Decompression(InputStream packed, boolean isDeflate) {
        this.packed = packed;
        this.isDeflate = isDeflate;
    }

    static RawResponse of(RawResponse response) {
        String coding =
                response.headers()
                        .firstValue("Content-Encoding")
                        .orElse("")
                        .toLowerCase(Locale.ROOT);
        // A part of a packed body cannot be unpacked alone.
        if (!Set.of("gzip", "x-gzip", "deflate").contains(coding) || response.status() == 206)
            return response;
        HttpHeaders headers =
                HttpHeaders.of(
                        response.headers().map(),
                        (name, value) ->
                                !name.equalsIgnoreCase("Content-Encoding")
                                        && !name.equalsIgnoreCase("Content-Length"));
        return new RawResponse(
                response.status(),
                headers,
                new Decompression(response.body(), coding.equals("deflate")));
    }

    @Override
    public int read() throws IOException {
        return unpacked().read();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = unpacked().read(target, offset, length);
        // Only a connection whose body was read to its very end is used again.
        if (count < 0) packed.readAllBytes();
        return count;
    }

    @Override
    public void close() throws IOException {
        packed.close();
    }

    private InputStream unpacked() throws IOException {
        if (unpacked != null) return unpacked;
        PushbackInputStream source =
                new PushbackInputStream(packed) {
                    // Before Java 23, gzip looks for a further member only where this promises
                    // bytes.
                    @Override
                    public int available() {
                        return 1;
                    }
                };
        int first = source.read();
        if (first >= 0) source.unread(first);
        // Some servers leave out the zlib header.
        if (first >= 0 && isDeflate)
            unpacked = new InflaterInputStream(source, new Inflater((first & 0x0f) != 8));
        else unpacked = first < 0 ? source : new GZIPInputStream(source, 8192);
        return unpacked;
    }
}
