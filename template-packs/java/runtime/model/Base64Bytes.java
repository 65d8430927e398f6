package sdk.runtime;

import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Immutable bytes, which are base64 text on the wire. */
public final class Base64Bytes {
    private final byte[] bytes;

    private Base64Bytes(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Base64Bytes of(byte[] bytes) {
        return new Base64Bytes(bytes.clone());
    }

    /** Reads either alphabet, with or without padding and line breaks. */
    public static Base64Bytes parse(String base64) {
        String usual = base64.replaceAll("\\s", "").replace('-', '+').replace('_', '/');
        return new Base64Bytes(Base64.getDecoder().decode(usual));
    }

    public byte[] toByteArray() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Base64Bytes own && Arrays.equals(own.bytes, bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    /** The bytes in base64. */
    @Override
    public String toString() {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
