package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a server says about an error, documented or not. */
final class ErrorDetails {
    /** Where the usual shapes of error have their message, RFC 9457's among them. */
    private static final String MESSAGE_PLACES =
            "/error/message /message /detail /detail/message /detail/0/msg /error_description"
                    + " /errors/0/message /errors/0/detail /errors/0 /error /title /msg /Message /errorMessage";

    private static final int LONGEST_QUOTE = 200;
    private static final Pattern REQUEST_ID =
            Pattern.compile(".*request-?id", Pattern.CASE_INSENSITIVE);
    private static final Pattern SECRET_HEADER =
            Pattern.compile("auth|key|token|secret|cookie", Pattern.CASE_INSENSITIVE);

    private ErrorDetails() {}

    static Optional<String> serverMessage(HttpHeaders headers, String body) {
        JsonNode json = ApiJson.parseOrNull(body);
        if (json != null) return textOf(json).or(() -> firstTextAt(json, MESSAGE_PLACES));
        boolean isPlain =
                MediaTypes.essenceOf(headers.firstValue("Content-Type").orElse(""))
                        .equals("text/plain");
        return Optional.of(body.strip()).filter(text -> isPlain && !text.isEmpty());
    }

    static Optional<String> requestId(HttpHeaders headers, String body) {
        List<String> names = new ArrayList<>(List.of("x-request-id"));
        headers.map().keySet().stream().filter(REQUEST_ID.asMatchPredicate()).forEach(names::add);
        names.add("x-correlation-id");
        return names.stream()
                .flatMap(name -> headers.firstValue(name).stream())
                .filter(id -> !id.isBlank())
                .findFirst()
                .or(
                        () ->
                                Optional.ofNullable(ApiJson.parseOrNull(body))
                                        .flatMap(
                                                json ->
                                                        firstTextAt(
                                                                json, "/request_id /requestId")));
    }

    static Stream<String> secretsIn(Map<String, String> headers) {
        return headers.entrySet().stream()
                .filter(header -> SECRET_HEADER.matcher(header.getKey()).find())
                .map(header -> header.getValue().substring(header.getValue().indexOf(' ') + 1));
    }

    /** A message on one line, cut short, and without any secret that it may repeat. */
    static String masked(String message, List<String> secrets) {
        List<String> longestFirst = new ArrayList<>(secrets);
        longestFirst.sort(Comparator.comparing(String::length).reversed());
        String text = message;
        for (String secret : longestFirst) {
            if (!secret.isEmpty())
                text = text.replace(secret, "***").replace(Urls.encode(secret), "***");
        }
        text = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) return text;
        return text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "\u2026";
    }

    private static Optional<String> firstTextAt(JsonNode json, String places) {
        return Stream.of(places.split(" "))
                .flatMap(place -> textOf(json.at(place)).stream())
                .findFirst();
    }

    private static Optional<String> textOf(JsonNode json) {
        return Optional.ofNullable(json.textValue())
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }
}
