package sdk.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A field of a form that has a style, or else says what its value is sent as.
 *
 * @hidden
 */
public final class FormField {
    static final FormField USUAL = new FormField("", null, null);

    final String name;
    final @Nullable ParameterStyle style;
    final @Nullable String contentType;

    private FormField(String name, @Nullable ParameterStyle style, @Nullable String contentType) {
        this.name = name;
        this.style = style;
        this.contentType = contentType;
    }

    public static FormField of(String name, ParameterStyle style) {
        return new FormField(name, style, null);
    }

    public static FormField of(String name, String contentType) {
        return new FormField(name, null, contentType);
    }
}
