package sdk.runtime;

/** A delivery that cannot be trusted. Answer it with a 400, and do not act on it. */
public final class WebhookException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WebhookException(String message) {
        super(message);
    }
}
