package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Bytes to send: a body, or a file within one. */
public final class UploadSource {
    interface Opener {
        InputStream open() throws IOException;
    }

    interface Measure {
        long size() throws IOException;
    }

    private final Opener opener;
    private final Measure measure;
    private final @Nullable String fileName;
    private final @Nullable String contentType;

    UploadSource(
            Opener opener,
            Measure measure,
            @Nullable String fileName,
            @Nullable String contentType) {
        this.opener = opener;
        this.measure = measure;
        this.fileName = fileName;
        this.contentType = contentType;
    }

    /** A file, under its own name. It is read while the request is sent. */
    public static UploadSource of(Path file) {
        Measure measure =
                () -> {
                    long size = Files.size(file);
                    // A pipe has no size.
                    if (!Files.isRegularFile(file)) return -1;
                    // Some files, such as those of /proc, have bytes all the same.
                    return size > 0 ? size : Files.readAllBytes(file).length;
                };
        return new UploadSource(
                () -> Files.newInputStream(file),
                measure,
                String.valueOf(file.getFileName()),
                null);
    }

    public static UploadSource of(byte[] bytes) {
        byte[] copy = bytes.clone();
        return new UploadSource(
                () -> new ByteArrayInputStream(copy), () -> copy.length, null, null);
    }

    /** A stream, which is read once and closed. Its request is never retried. */
    public static UploadSource of(InputStream stream) {
        AtomicBoolean isTaken = new AtomicBoolean();
        Measure measure =
                () -> {
                    if (isTaken.get()) throw new IOException("A stream can be read only once");
                    return -1;
                };
        Opener opener =
                () -> {
                    measure.size();
                    isTaken.set(true);
                    return stream;
                };
        return new UploadSource(opener, measure, null, null);
    }

    public UploadSource withFileName(String name) {
        return new UploadSource(opener, measure, name, contentType);
    }

    public UploadSource withContentType(String mediaType) {
        return new UploadSource(opener, measure, fileName, mediaType);
    }

    public Optional<String> fileName() {
        return Optional.ofNullable(fileName);
    }

    public Optional<String> contentType() {
        return Optional.ofNullable(contentType);
    }

    /**
     * The number of bytes, or -1 for a source that can be read only once.
     *
     * @throws IllegalArgumentException if it is a file that is not there, or a stream that was read
     */
    public long size() {
        try {
            return measure.size();
        } catch (IOException failure) {
            throw new IllegalArgumentException("the upload cannot be read: " + failure, failure);
        }
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    /** The same at its present size, which a request's attempts all go by. */
    UploadSource measured() {
        long size = size();
        return new UploadSource(opener, () -> size, fileName, contentType);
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
