package sdk.runtime;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a body into events, lines or records. It never waits for more than it needs. */
final class StreamFraming {
    private static final Pattern JSON_TOKEN = Pattern.compile("\\\\.|[\"\\[\\]{}]");

    private final InputStream body;
    private final Deque<String> pieces = new ArrayDeque<>();
    private boolean isFirstLine = true;
    private boolean isAfterReturn;
    private String lastId = "";

    StreamFraming(InputStream body) {
        this.body = new BufferedInputStream(body);
    }

    static String withoutByteOrderMark(String text) {
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Parses by the WHATWG rules, up to {@code [DONE]}. */
    @Nullable ServerSentEvent<String> nextEvent() throws IOException {
        List<String> data = new ArrayList<>();
        String event = "";
        for (String line = nextLine(true); line != null; line = nextLine(true)) {
            String[] parts = line.split(": ?", 2);
            String value = parts.length > 1 ? parts[1] : "";
            if (parts[0].equals("data")) data.add(value);
            else if (parts[0].equals("event")) event = value;
            else if (parts[0].equals("id") && value.indexOf(0) < 0) lastId = value;
            if (!line.isEmpty()) continue;
            if (data.equals(List.of("[DONE]"))) return null;
            if (!data.isEmpty()) {
                return new ServerSentEvent<>(
                        String.join("\n", data),
                        event.isEmpty() ? "message" : event,
                        Optional.of(lastId).filter(id -> !id.isEmpty()));
            }
            event = "";
        }
        return null;
    }

    @Nullable String nextJsonLine() throws IOException {
        String line = nextLine(false);
        while (line != null && line.isBlank()) line = nextLine(false);
        return line;
    }

    /**
     * RFC 7464. A record may span lines. It is given at the line that closes its last bracket,
     * because the next separator comes only with the next record, which may be long in coming.
     */
    @Nullable String nextJsonRecord() throws IOException {
        StringBuilder record = new StringBuilder();
        int depth = 0;
        while (true) {
            if (pieces.isEmpty()) {
                String line = nextLine(false);
                if (line == null) return record.isEmpty() ? null : record.toString();
                pieces.addAll(List.of(line.split("(?=\u001e)")));
            }
            if (pieces.element().startsWith("\u001e") && !record.isEmpty())
                return record.toString();
            String piece = pieces.remove().replace("\u001e", "");
            if (piece.isBlank()) continue;
            record.append(piece).append('\n');
            depth += depthChange(piece);
            if (depth <= 0) return record.toString();
        }
    }

    /** A JSON string cannot span lines, so each line starts outside one. */
    private static int depthChange(String line) {
        int change = 0;
        boolean isInString = false;
        for (Matcher token = JSON_TOKEN.matcher(line); token.find(); ) {
            if (token.group().equals("\"")) isInString = !isInString;
            else if (!isInString) change += "[{".contains(token.group()) ? 1 : -1;
        }
        return change;
    }

    /** Cuts bytes, not text, since a chunk may end within a character. */
    private @Nullable String nextLine(boolean endsAtReturn) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int code = body.read();
        if (isAfterReturn && code == '\n') code = body.read();
        for (; code >= 0 && code != '\n' && !(endsAtReturn && code == '\r'); code = body.read())
            line.write(code);
        isAfterReturn = code == '\r';
        if (code < 0 && line.size() == 0) return null;
        String text = line.toString(StandardCharsets.UTF_8);
        if (isFirstLine) text = withoutByteOrderMark(text);
        isFirstLine = false;
        return text;
    }
}
