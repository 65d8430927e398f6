package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Picks a union's variant by its tag, or else by the best structural match.
 *
 * @param <U> the union
 * @hidden
 */
public final class UnionCodec<U> extends JsonCodec<U> {
    private final Function<JsonNode, U> unknown;
    private final @Nullable String discriminator;
    private final List<UnionVariant<? extends U>> variants;
    private volatile @Nullable Set<String> tagKeys;

    private UnionCodec(
            Function<JsonNode, U> unknown,
            @Nullable String discriminator,
            List<UnionVariant<? extends U>> variants) {
        this.unknown = unknown;
        this.discriminator = discriminator;
        this.variants = variants;
    }

    public static <U> JsonCodec<U> untagged(
            Function<JsonNode, U> unknown, List<UnionVariant<? extends U>> variants) {
        return new UnionCodec<>(unknown, null, variants);
    }

    public static <U> JsonCodec<U> taggedBy(
            String key, Function<JsonNode, U> unknown, List<UnionVariant<? extends U>> variants) {
        return new UnionCodec<>(unknown, key, variants);
    }

    @Override
    public JsonNode encode(U value) {
        if (value instanceof UnknownVariant own) return own.json().deepCopy();
        UnionVariant<U> variant = variantOf(value);
        JsonNode json = variant.codec.encode(value);
        if (discriminator == null || !(json instanceof ObjectNode fields)) return json;
        JsonNode tag = json.has(discriminator) ? json.get(discriminator) : variant.tagToWrite();
        if (tag == null) return json;
        // Some servers look for an object's tag only at its start.
        return ApiJson.NODES.objectNode().<ObjectNode>set(discriminator, tag).setAll(fields);
    }

    @Override
    U read(JsonNode json, Reading reading) {
        if (json.isNull()) throw reading.mismatch(json, "one of its variants");
        List<UnionVariant<? extends U>> tagged = taggedFor(json);
        if (tagged.size() == 1) return tagged.get(0).codec.read(json, reading);
        Map<UnionVariant<? extends U>, Integer> fits = new LinkedHashMap<>();
        for (var variant : candidatesFor(json)) fits.put(variant, variant.fit(json, reading));
        fits.values().removeIf(fit -> fit == NO_FIT);
        List<UnionVariant<? extends U>> best = new ArrayList<>(fits.keySet());
        best.sort(Comparator.comparing(fits::get, Comparator.reverseOrder()));
        for (var variant : best) {
            U value = variant.readOrNull(json, reading);
            if (value != null) return value;
        }
        return unknown.apply(json);
    }

    /** A field may hold an unknown variant, and its holder still fits. */
    @Override
    int fit(JsonNode json, Reading reading) {
        return json.isNull() ? NO_FIT : Math.max(0, bestFit(json, reading));
    }

    @Override
    U frozen(U value) {
        return value instanceof WrappedValue<?> ? variantOf(value).codec.frozen(value) : value;
    }

    int bestFit(JsonNode json, Reading reading) {
        return reading.remembered(
                this,
                json,
                () -> {
                    int best = NO_FIT;
                    for (var variant : candidatesFor(json))
                        best = Math.max(best, variant.fit(json, reading));
                    return best == NO_FIT || taggedFor(json).isEmpty() ? best : best + TAG_FIT;
                });
    }

    private UnionVariant<U> variantOf(U value) {
        return Casts.unchecked(
                variants.stream()
                        .filter(variant -> variant.type.isInstance(value))
                        .findFirst()
                        .orElseThrow());
    }

    private List<UnionVariant<? extends U>> taggedFor(JsonNode json) {
        if (discriminator == null || !json.has(discriminator)) return List.of();
        Object tag = ApiJson.scalarOf(json.get(discriminator));
        return matching(variant -> variant.hasTag(tag));
    }

    /** An unlisted tag is a variant that is newer than this SDK, however familiar it looks. */
    private List<UnionVariant<? extends U>> candidatesFor(JsonNode json) {
        List<UnionVariant<? extends U>> found = taggedFor(json);
        if (found.isEmpty() && json.isObject()) found = matching(variant -> variant.isDefault);
        if (!found.isEmpty()) return found;
        boolean hasTag = discriminator != null && json.has(discriminator);
        return matching(variant -> !(hasTag && variant.isTagged()) && !hasOtherTag(json, variant));
    }

    private boolean hasOtherTag(JsonNode json, UnionVariant<?> variant) {
        for (String key : tagKeys()) {
            Object own = json.hasNonNull(key) ? variant.fixedValues().get(key) : null;
            if (own != null && !own.equals(ApiJson.scalarOf(json.get(key)))) return true;
        }
        return false;
    }

    /** The keys that act as tags, since variants fix them at different values. */
    private Set<String> tagKeys() {
        Set<String> known = tagKeys;
        if (known != null) return known;
        Set<String> keys = new HashSet<>();
        Map<String, Object> first = new HashMap<>();
        for (var variant : variants) {
            variant.fixedValues()
                    .forEach(
                            (key, value) -> {
                                if (!first.computeIfAbsent(key, absent -> value).equals(value))
                                    keys.add(key);
                            });
        }
        tagKeys = keys;
        return keys;
    }

    private List<UnionVariant<? extends U>> matching(Predicate<UnionVariant<?>> test) {
        return variants.stream().filter(test).toList();
    }
}
