package sdk.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What the builders of models share.
 *
 * @param <M> the model
 * @param <B> the builder itself
 */
public abstract class ModelBuilder<M extends ApiModel<M>, B extends ModelBuilder<M, B>>
        extends FieldsBuilder<M, B> {
    protected ModelBuilder(ModelCodec<M> codec, @Nullable M source) {
        super(codec, source);
    }

    /** Sets a key that the spec does not name, to any value that can be written as JSON. */
    public final B additionalProperty(String key, @Nullable Object value) {
        values.others.put(key, ApiJson.tree(value).deepCopy());
        return Casts.unchecked(this);
    }

    /** Leaves out a key that the spec does not name, such as one that a reply had. */
    public final B removeAdditionalProperty(String key) {
        values.others.remove(key);
        return Casts.unchecked(this);
    }
}
