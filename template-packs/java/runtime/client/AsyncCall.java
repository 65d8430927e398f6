package sdk.runtime;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A call on another thread. Cancelling it, or a stage that depends on it, stops its request. */
final class AsyncCall<T extends @Nullable Object> extends CompletableFuture<T> {
    /** Virtual threads from Java 21 on, and before that daemons. */
    static final Executor SHARED_THREADS = sharedThreads();

    private final Future<?> source;

    private AsyncCall(Future<?> source) {
        this.source = source;
    }

    /** A result that comes after the call has ended goes to {@code discard}. */
    static <T extends @Nullable Object> CompletableFuture<T> start(
            Executor executor, Callable<T> work, Consumer<T> discard) {
        Task<T> task = new Task<>(work, discard);
        // It may be completed from outside, as by completeOnTimeout.
        task.result.whenComplete((value, failure) -> task.cancel(true));
        executor.execute(task);
        return task.result;
    }

    @Override
    public <U extends @Nullable Object> CompletableFuture<U> newIncompleteFuture() {
        return new AsyncCall<>(this);
    }

    @Override
    public boolean cancel(boolean mayInterruptIfRunning) {
        boolean isCancelled = super.cancel(mayInterruptIfRunning);
        if (isCancelled) source.cancel(true);
        return isCancelled;
    }

    /** This is how {@code orTimeout} ends a stage. */
    @Override
    public boolean completeExceptionally(Throwable failure) {
        boolean isEnded = super.completeExceptionally(failure);
        if (isEnded) source.cancel(true);
        return isEnded;
    }

    /** A copy is for sharing, so nothing that is done to it reaches the request. */
    @Override
    public CompletableFuture<T> copy() {
        return CompletableFuture.completedFuture(this).thenCompose(own -> own);
    }

    private static Executor sharedThreads() {
        try {
            return (Executor)
                    Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        } catch (ReflectiveOperationException olderJava) {
            return Executors.newCachedThreadPool(
                    work -> {
                        Thread thread = new Thread(work, "sdk-call");
                        thread.setDaemon(true);
                        return thread;
                    });
        }
    }

    /**
     * It completes the result only once it can no longer be interrupted, since stages run on it.
     */
    private static final class Task<T extends @Nullable Object> extends FutureTask<T> {
        final CompletableFuture<T> result = new AsyncCall<>(this);
        private final Consumer<T> discard;

        Task(Callable<T> work, Consumer<T> discard) {
            super(work);
            this.discard = discard;
        }

        @Override
        protected void set(T value) {
            super.set(value);
            if (isCancelled() || !result.complete(value)) discard.accept(value);
        }

        @Override
        protected void setException(Throwable failure) {
            super.setException(failure);
            result.completeExceptionally(failure);
        }
    }
}
