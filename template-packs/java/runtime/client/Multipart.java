package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes a multipart body, whose files are read only while it is sent. */
final class Multipart {
    private final String boundary = UUID.randomUUID().toString();
    private final List<UploadSource> pieces = new ArrayList<>();
    private final Map<String, FormField> rules;

    Multipart(Map<String, FormField> rules) {
        this.rules = rules;
    }

    static boolean holdsFile(JsonNode value) {
        return UploadSource.in(value) != null
                || ParameterStyle.entriesOf(value).stream()
                        .anyMatch(entry -> holdsFile(entry.getValue()));
    }

    UploadSource write(JsonNode body, String mediaType) {
        if (body.isObject())
            ParameterStyle.entriesOf(body)
                    .forEach(entry -> addField(entry.getKey(), entry.getValue()));
        else Forms.itemsOf(body).forEach(item -> addPart(null, item, FormField.USUAL));
        addText("--" + boundary + "--\r\n");
        boolean isOneShot = pieces.stream().anyMatch(piece -> piece.size() < 0);
        long size = isOneShot ? -1 : pieces.stream().mapToLong(UploadSource::size).sum();
        return new UploadSource(this::open, () -> size, null, mediaType + "; boundary=" + boundary);
    }

    private void addField(String name, JsonNode value) {
        FormField rule = rules.getOrDefault(name, FormField.USUAL);
        List<JsonNode> items = Forms.itemsOf(value);
        if (items.stream().anyMatch(item -> item.isContainerNode() && holdsFile(item))) {
            // JSON cannot hold a file, so an object with one is spread over parts such as
            // item[file].
            ParameterStyle.entriesOf(value)
                    .forEach(
                            entry -> addField(name + "[" + entry.getKey() + "]", entry.getValue()));
        } else if (rule.style != null && !holdsFile(value)) {
            rule.style
                    .pairs(name, value, false)
                    .forEach(
                            pair ->
                                    addPart(
                                            pair.getKey(),
                                            TextNode.valueOf(pair.getValue()),
                                            FormField.USUAL));
        } else {
            items.forEach(item -> addPart(name, item, rule));
        }
    }

    private void addPart(@Nullable String name, JsonNode value, FormField rule) {
        UploadSource file = UploadSource.in(value);
        String type = rule.contentType;
        if (file != null)
            type = file.contentType().orElse(Objects.toString(type, MediaTypes.BYTES));
        else if (type == null && value.isContainerNode()) type = MediaTypes.JSON;
        ApiException.require(
                type == null || type.chars().noneMatch(Character::isISOControl),
                "a part's media type holds a line break");
        StringBuilder head = new StringBuilder("--" + boundary + "\r\n");
        if (name != null) {
            head.append("Content-Disposition: form-data; name=").append(quoted(name));
            if (file != null)
                head.append("; filename=").append(quoted(file.fileName().orElse(name)));
            head.append("\r\n");
        }
        if (type != null) head.append("Content-Type: ").append(type).append("\r\n");
        addText(head + "\r\n");
        pieces.add(
                file != null
                        ? file
                        : UploadSource.of(
                                Forms.textOf(value, rule).getBytes(MediaTypes.charsetOf(type))));
        addText("\r\n");
    }

    private void addText(String text) {
        pieces.add(UploadSource.of(text.getBytes(StandardCharsets.UTF_8)));
    }

    private InputStream open() throws IOException {
        List<InputStream> streams = new ArrayList<>();
        try {
            for (UploadSource piece : pieces) streams.add(piece.open());
        } catch (IOException failure) {
            for (InputStream stream : streams) stream.close();
            throw failure;
        }
        return new SequenceInputStream(Collections.enumeration(streams));
    }

    /** As browsers escape it. */
    private static String quoted(String text) {
        return '"' + text.replace("\n", "%0A").replace("\r", "%0D").replace("\"", "%22") + '"';
    }
}
