package checks;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;

/** Runs each static method of the other classes here, and prints how it went. */
public final class Checks {
    private Checks() {}

    public static void main(String[] args) throws IllegalAccessException {
        for (Class<?> type : List.of(Models.class, Clients.class)) {
            for (Method check : type.getDeclaredMethods()) {
                if (Modifier.isPrivate(check.getModifiers())) continue;
                try {
                    check.invoke(null);
                    System.out.println(check.getName() + ": ok");
                } catch (InvocationTargetException failure) {
                    System.out.println(check.getName() + ": " + failure.getCause());
                }
            }
        }
    }

    static void same(Object actual, Object expected) {
        if (!Objects.equals(actual, expected))
            throw new AssertionError("got " + actual + ", wanted " + expected);
    }

    static <E extends Exception> E thrown(Class<E> type, Callable<?> work) {
        try {
            throw new AssertionError("it gave " + work.call());
        } catch (Exception failure) {
            if (type.isInstance(failure)) return type.cast(failure);
            throw new AssertionError(failure);
        }
    }
}
