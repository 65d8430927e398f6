package sdk.runtime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A body that has not been read yet. Read it once, in one of the three ways, or close it. */
public final class Download implements AutoCloseable {
    private static final Pattern PARAMETER =
            Pattern.compile("([\\w*]+)\\s*=\\s*(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|([^;]*))");
    private static final Pattern EXTENDED_VALUE =
            Pattern.compile(
                    "(utf-8|iso-8859-1)'[^']*'((?:[^%]|%\\p{XDigit}{2})++)",
                    Pattern.CASE_INSENSITIVE);

    private final RawResponse response;
    private final @Nullable String fileName;
    private final Function<IOException, RuntimeException> broken;

    Download(Exchange exchange) {
        this(
                exchange.response,
                fileNameIn(Objects.toString(exchange.response.header("Content-Disposition"), "")),
                exchange.call::broken);
    }

    private Download(
            RawResponse response,
            @Nullable String fileName,
            Function<IOException, RuntimeException> broken) {
        this.response = response;
        this.fileName = fileName;
        this.broken = broken;
    }

    /** For a fake. */
    public static Download of(byte[] bytes, @Nullable String fileName) {
        return new Download(
                new RawResponse(
                        200, RawResponse.headersOf(Map.of()), new ByteArrayInputStream(bytes)),
                fileName,
                UncheckedIOException::new);
    }

    /** From Content-Disposition, without any folders. */
    public Optional<String> fileName() {
        return Optional.ofNullable(fileName);
    }

    public Optional<String> contentType() {
        return response.headers().firstValue("Content-Type");
    }

    /** The bytes as they arrive. */
    public InputStream inputStream() {
        return response.body();
    }

    /** Reads all of it, and closes it. */
    public byte[] bytes() {
        try (response) {
            return response.body().readAllBytes();
        } catch (IOException failure) {
            throw broken.apply(failure);
        }
    }

    /**
     * Writes all of it to a file, and closes it. An existing file is replaced only on success.
     *
     * @throws UncheckedIOException if the file cannot be written
     */
    public void writeTo(Path file) {
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try (response) {
            try {
                copyTo(partial);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        response.close();
    }

    private void copyTo(Path file) throws IOException {
        try (var output = Files.newOutputStream(file)) {
            byte[] buffer = new byte[16 * 1024];
            for (int count = read(buffer); count >= 0; count = read(buffer))
                output.write(buffer, 0, count);
        }
    }

    private int read(byte[] buffer) {
        try {
            return response.body().read(buffer);
        } catch (IOException failure) {
            throw broken.apply(failure);
        }
    }

    private static @Nullable String fileNameIn(String disposition) {
        Map<String, String> parameters = new HashMap<>();
        for (Matcher match = PARAMETER.matcher(disposition); match.find(); ) {
            String value =
                    match.group(2) == null
                            ? match.group(3).strip()
                            : match.group(2).replaceAll("\\\\([\"\\\\])", "$1");
            parameters.put(match.group(1).toLowerCase(Locale.ROOT), value);
        }
        // RFC 8187: a character set, a language and percent-encoded bytes.
        Matcher extended = EXTENDED_VALUE.matcher(parameters.getOrDefault("filename*", ""));
        String name =
                extended.matches()
                        ? URLDecoder.decode(
                                extended.group(2).replace("+", "%2B"),
                                Charset.forName(extended.group(1)))
                        : parameters.getOrDefault("filename", "");
        // Callers will use it as a path.
        String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return last.matches("\\.{0,2}") ? null : last;
    }
}
