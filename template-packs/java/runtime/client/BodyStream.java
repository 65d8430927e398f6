package sdk.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** A body as it arrives. The JDK's own stream ignores an interrupt before Java 20. */
final class BodyStream extends InputStream implements HttpResponse.BodySubscriber<InputStream> {
    private static final List<ByteBuffer> END = List.of(ByteBuffer.allocate(0));

    private final BlockingQueue<List<ByteBuffer>> arrived = new LinkedBlockingQueue<>();
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final Deque<ByteBuffer> unread = new ArrayDeque<>();
    private volatile @Nullable Throwable failure;
    private volatile boolean isClosed;
    private volatile boolean isComplete;
    private boolean isAtEnd;

    @Override
    public CompletionStage<InputStream> getBody() {
        return CompletableFuture.completedStage(this);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription.complete(given);
        given.request(1);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        arrived.add(buffers);
    }

    @Override
    public void onError(Throwable cause) {
        failure = cause;
        arrived.add(END);
    }

    @Override
    public void onComplete() {
        isComplete = true;
        arrived.add(END);
    }

    @Override
    public int read() throws IOException {
        ByteBuffer buffer = next();
        return buffer == null ? -1 : buffer.get() & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (length == 0) return 0;
        ByteBuffer buffer = next();
        if (buffer == null) return -1;
        int count = Math.min(length, buffer.remaining());
        buffer.get(target, offset, count);
        return count;
    }

    @Override
    public void close() {
        isClosed = true;
        arrived.add(END);
        if (!isComplete) subscription.thenAccept(Flow.Subscription::cancel);
    }

    private @Nullable ByteBuffer next() throws IOException {
        while (!isClosed) {
            ByteBuffer first = unread.peek();
            if (first != null && first.hasRemaining()) return first;
            if (first != null) unread.remove();
            else if (!isAtEnd) receive();
            else if (failure == null) return null;
            else throw new IOException("The body broke off", failure);
        }
        throw new IOException("The body is closed");
    }

    private void receive() throws InterruptedIOException {
        try {
            List<ByteBuffer> buffers = arrived.take();
            isAtEnd = buffers == END;
            if (isAtEnd) return;
            unread.addAll(buffers);
            subscription.join().request(1);
        } catch (InterruptedException interruption) {
            close();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
