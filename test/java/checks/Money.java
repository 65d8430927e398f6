package checks;

/**
 * A class of the user's own, for typeMappings.
 *
 * @param cents the amount
 */
public record Money(long cents) {}
