package sdk.runtime;

import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The items of all pages. Each page is fetched when the items of the one before have been taken,
 * and each new loop starts again.
 *
 * @param <T> the type of an item
 */
public final class PagedItems<T> implements Iterable<T> {
    private final Supplier<Iterator<T>> walk;
    private final Executor executor;
    private final AtomicReference<@Nullable Iterator<T>> started = new AtomicReference<>();

    PagedItems(Supplier<Supplier<@Nullable T>> pages, Executor executor) {
        this.walk = () -> new LazyIterator<>(pages.get());
        this.executor = executor;
    }

    /** For a fake. */
    public static <T> PagedItems<T> of(Iterable<T> items) {
        return new PagedItems<>(
                () -> {
                    Iterator<T> rest = items.iterator();
                    return () -> rest.hasNext() ? rest.next() : null;
                },
                AsyncCall.SHARED_THREADS);
    }

    @Override
    public Iterator<T> iterator() {
        return Objects.requireNonNullElseGet(started.getAndSet(null), walk);
    }

    public Stream<T> stream() {
        return LazyIterator.streamOf(this);
    }

    /** Goes through the items on another thread. Cancelling the result stops it. */
    public CompletableFuture<@Nullable Void> forEachAsync(Consumer<? super T> action) {
        return LazyIterator.forEachAsync(this, action, executor);
    }

    /** Fetches the first page for the next loop. */
    PagedItems<T> started() {
        Iterator<T> items = walk.get();
        items.hasNext();
        started.set(items);
        return this;
    }
}
