import java.util.Objects;

/** What the programs share. */
class Steps {
    /** Makes a call, and prints how it went. */
    static void step(String name, Runnable call) {
        try {
            call.run();
            System.out.println("ok " + name);
        } catch (RuntimeException failure) {
            System.out.println(("failed " + name + ": " + failure).replace('\n', ' '));
        }
    }

    static void same(Object actual, Object expected) {
        if (!Objects.equals(actual, expected))
            throw new IllegalStateException("got " + actual + ", wanted " + expected);
    }

    /** The error of a call that must fail. */
    static <E extends RuntimeException> E errorOf(Class<E> type, Runnable call) {
        try {
            call.run();
        } catch (RuntimeException failure) {
            if (type.isInstance(failure)) return type.cast(failure);
            throw failure;
        }
        throw new IllegalStateException("the call succeeded");
    }
}
