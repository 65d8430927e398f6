package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;

/** A variant that the server added after this SDK was made. It is sent back as it came. */
public interface UnknownVariant extends ApiValue {
    JsonNode json();
}
