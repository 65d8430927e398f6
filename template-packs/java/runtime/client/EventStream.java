package sdk.runtime;

import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Items as the server sends them. It can be read once. Close it if you may leave before its end.
 *
 * @param <T> the type of an item
 */
public final class EventStream<T> implements Iterable<T>, AutoCloseable {
    private final Supplier<@Nullable T> source;
    private final Runnable release;
    private final Executor executor;
    private final AtomicBoolean isTaken = new AtomicBoolean();
    private volatile boolean isClosed;

    EventStream(Supplier<@Nullable T> source, Runnable release, Executor executor) {
        this.source = source;
        this.release = release;
        this.executor = executor;
    }

    /** For a fake. */
    public static <T> EventStream<T> of(Iterable<T> items) {
        Iterator<T> rest = items.iterator();
        return new EventStream<>(
                () -> rest.hasNext() ? rest.next() : null, () -> {}, AsyncCall.SHARED_THREADS);
    }

    @Override
    public Iterator<T> iterator() {
        if (isTaken.getAndSet(true))
            throw new IllegalStateException("A stream can be read only once");
        return new LazyIterator<>(this::next);
    }

    /** The items. Closing the result closes this. */
    public Stream<T> stream() {
        return LazyIterator.streamOf(this).onClose(this::close);
    }

    /** Reads the items on another thread, and then closes this. Cancelling the result stops it. */
    public CompletableFuture<@Nullable Void> forEachAsync(Consumer<? super T> action) {
        CompletableFuture<@Nullable Void> done = LazyIterator.forEachAsync(this, action, executor);
        done.whenComplete((nothing, failure) -> close());
        return done;
    }

    /** Lets the connection go. A loop on another thread ends. */
    @Override
    public void close() {
        isClosed = true;
        release.run();
    }

    private @Nullable T next() {
        T item = null;
        try {
            if (!isClosed) item = source.get();
        } catch (ApiException.Connection failure) {
            if (!isClosed) throw failure;
        } finally {
            if (item == null) close();
        }
        return item;
    }
}
