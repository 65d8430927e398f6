package sdk.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Asks for each item only when it is needed. Null ends it. */
final class LazyIterator<T> implements Iterator<T> {
    private final Supplier<@Nullable T> source;
    private @Nullable T ahead;
    private boolean isDone;

    LazyIterator(Supplier<@Nullable T> source) {
        this.source = source;
    }

    @Override
    public boolean hasNext() {
        if (ahead == null && !isDone) {
            ahead = source.get();
            isDone = ahead == null;
        }
        return !isDone;
    }

    @Override
    public T next() {
        if (!hasNext()) throw new NoSuchElementException();
        T item = Objects.requireNonNull(ahead);
        ahead = null;
        return item;
    }

    static <T> Stream<T> streamOf(Iterable<T> items) {
        int traits = Spliterator.ORDERED | Spliterator.NONNULL;
        return StreamSupport.stream(
                () -> Spliterators.spliteratorUnknownSize(items.iterator(), traits), traits, false);
    }

    /** Items that have arrived already need no wait, so an interrupt alone would not stop them. */
    static <T> CompletableFuture<@Nullable Void> forEachAsync(
            Iterable<T> items, Consumer<? super T> action, Executor executor) {
        Callable<@Nullable Void> work =
                () -> {
                    for (T item : items) {
                        if (Thread.currentThread().isInterrupted())
                            throw new CancellationException();
                        action.accept(item);
                    }
                    return null;
                };
        return AsyncCall.start(executor, work, nothing -> {});
    }
}
