package driver;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reaches only what is public. */
final class Reflection {
    private Reflection() {}

    static Class<?> type(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException failure) {
            throw new AssertionError(failure);
        }
    }

    static Object constant(Class<?> type, String name) {
        try {
            return type.getField(name).get(null);
        } catch (ReflectiveOperationException failure) {
            throw new AssertionError(failure);
        }
    }

    /** Calls a method of an object, or a static one of a class. */
    static Object call(Object receiver, String name, Object... args) {
        Class<?> type = receiver instanceof Class<?> own ? own : receiver.getClass();
        if (!Modifier.isPublic(type.getModifiers())) type = type.getInterfaces()[0];
        Method method =
                Stream.of(type.getMethods())
                        .filter(
                                own ->
                                        own.getName().equals(name)
                                                && takes(own.getParameterTypes(), args))
                        .min(Comparator.comparing(Method::isDefault))
                        .orElseThrow(() -> new AssertionError("There is no method " + name));
        try {
            return method.invoke(receiver, args);
        } catch (InvocationTargetException failure) {
            if (failure.getCause() instanceof Error error) throw error;
            throw (RuntimeException) failure.getCause();
        } catch (IllegalAccessException failure) {
            throw new AssertionError(failure);
        }
    }

    private static boolean takes(Class<?>[] types, Object[] args) {
        return types.length == args.length
                && IntStream.range(0, args.length)
                        .allMatch(at -> args[at] == null || types[at].isInstance(args[at]));
    }
}
