package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bytes to send: a body, or a file within one. */
public final class UploadSource {
    interface Opener {
        InputStream open() throws IOException;
    }

    private final Opener opener;
    private final long size;
    private final @Nullable String fileName;
    private final @Nullable String contentType;

    UploadSource(
            Opener opener, long size, @Nullable String fileName, @Nullable String contentType) {
        this.opener = opener;
        this.size = size;
        this.fileName = fileName;
        this.contentType = contentType;
    }

    /**
     * A file, under its own name. It is read while the request is sent.
     *
     * @throws UncheckedIOException if it cannot be found
     */
    public static UploadSource of(Path file) {
        try {
            // A pipe has no size.
            long size = Files.size(file);
            return new UploadSource(
                    () -> Files.newInputStream(file),
                    Files.isRegularFile(file) ? size : -1,
                    String.valueOf(file.getFileName()),
                    null);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static UploadSource of(byte[] bytes) {
        byte[] copy = bytes.clone();
        return new UploadSource(() -> new ByteArrayInputStream(copy), copy.length, null, null);
    }

    /** A stream, which is read once and closed. Its request is never retried. */
    public static UploadSource of(InputStream stream) {
        return new UploadSource(() -> stream, -1, null, null);
    }

    public UploadSource withFileName(String name) {
        return new UploadSource(opener, size, name, contentType);
    }

    public UploadSource withContentType(String mediaType) {
        return new UploadSource(opener, size, fileName, mediaType);
    }

    public Optional<String> fileName() {
        return Optional.ofNullable(fileName);
    }

    public Optional<String> contentType() {
        return Optional.ofNullable(contentType);
    }

    /** The number of bytes, or -1 for a source that can be read only once. */
    public long size() {
        return size;
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    /** The file that stands in a tree in place of a value. */
    static @Nullable UploadSource in(JsonNode json) {
        return json instanceof POJONode node && node.getPojo() instanceof UploadSource file
                ? file
                : null;
    }

    @Override
    public String toString() {
        return "UploadSource{" + fileName().orElse("") + "}";
    }
}
