package sdk.runtime;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes and resolves URLs. {@link URI} alone refuses much of what servers send. */
final class Urls {
    // What allowReserved leaves alone. Whatever would end the value is still encoded.
    static final String QUERY_SAFE = ":/?@!$'()*,;=";
    static final String PATH_SAFE = ":/@!$&'()*+,;=";

    static final Pattern DOT_SEGMENT =
            Pattern.compile("(^|/)(\\.|%2e){1,2}($|/)", Pattern.CASE_INSENSITIVE);

    private static final Pattern DOUBLE_ESCAPE = Pattern.compile("%25(?=\\p{XDigit}{2})");

    /** A scheme and a host, a path, a query and a fragment. */
    private static final Pattern PARTS =
            Pattern.compile(
                    "((?:[a-zA-Z][\\w+.-]*:)?//[^/?#]*)?([^?#]*)(\\?[^#]*)?.*", Pattern.DOTALL);

    private Urls() {}

    static String encode(String text) {
        return encode(text, "");
    }

    static String encode(String text, String safe) {
        StringBuilder encoded = new StringBuilder();
        for (byte code : text.getBytes(StandardCharsets.UTF_8)) {
            if (code > 0
                    && (Character.isLetterOrDigit(code)
                            || "-._~".indexOf(code) >= 0
                            || safe.indexOf(code) >= 0)) {
                encoded.append((char) code);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(code));
            }
        }
        return encoded.toString();
    }

    /** Also keeps the escapes that the text already has. */
    static String encodeOnce(String text, String safe) {
        return DOUBLE_ESCAPE.matcher(encode(text, safe)).replaceAll("%");
    }

    static String legalQuery(String query) {
        return encodeOnce(query, PATH_SAFE + "?[]");
    }

    /** Null unless the result is an HTTP URL. */
    static @Nullable URI resolve(@Nullable URI base, String reference) {
        Matcher parts = PARTS.matcher(reference.strip());
        if (!parts.matches()) return null;
        String host = Objects.requireNonNullElse(parts.group(1), "");
        String path = encodeOnce(parts.group(2), PATH_SAFE);
        String query = legalQuery(Objects.requireNonNullElse(parts.group(3), ""));
        // URI would drop the base's last segment before a lone query.
        if (host.isEmpty() && path.isEmpty() && base != null) {
            if (query.isEmpty()) return base;
            path = base.getRawPath();
        }
        try {
            URI own = new URI(host + (path.isEmpty() && !host.isEmpty() ? "/" : path) + query);
            URI uri = base == null ? own : base.resolve(own);
            return uri.getHost() != null && String.valueOf(uri.getScheme()).matches("(?i)https?")
                    ? uri
                    : null;
        } catch (URISyntaxException malformed) {
            return null;
        }
    }

    static String originOf(URI uri) {
        return uri.getScheme()
                + "://"
                + uri.getHost()
                + (uri.getPort() < 0 ? "" : ":" + uri.getPort());
    }

    static boolean haveOneOrigin(URI one, URI other) {
        return one.getScheme().equalsIgnoreCase(other.getScheme())
                && one.getHost().equalsIgnoreCase(other.getHost())
                && portOf(one) == portOf(other);
    }

    /** Appends a path and a query, both encoded already. */
    static URI extended(URI base, String path, List<String> query) {
        String start = base.getRawPath();
        String whole =
                path.isEmpty()
                        ? start
                        : start.replaceFirst("/+$", "") + (path.startsWith("/") ? "" : "/") + path;
        String search =
                Stream.concat(Stream.ofNullable(base.getRawQuery()), query.stream())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("&"));
        return URI.create(
                originOf(base) + whole + (search.isEmpty() ? "" : "?" + legalQuery(search)));
    }

    private static int portOf(URI uri) {
        return uri.getPort() >= 0
                ? uri.getPort()
                : uri.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    }
}
