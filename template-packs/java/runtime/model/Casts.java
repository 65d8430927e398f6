package sdk.runtime;

/** Casts that Java's generics cannot express. */
final class Casts {
    private Casts() {}

    /** For a value that was stored under a key of its own type, and a builder as its own class. */
    @SuppressWarnings("unchecked")
    static <T> T unchecked(Object value) {
        return (T) value;
    }
}
