package checks;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers one request on loopback with fixed bytes, and then waits for the client to hang up. */
final class Server implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final CompletableFuture<String> request = new CompletableFuture<>();
    private final CompletableFuture<Boolean> isHungUp = new CompletableFuture<>();

    Server(String reply) throws IOException {
        Thread thread = new Thread(() -> serve(reply));
        thread.setDaemon(true);
        thread.start();
    }

    static String reply(int status, String type, String body) {
        return "HTTP/1.1 %d X\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n%s"
                .formatted(status, type, body.length(), body);
    }

    String url() {
        return "http://127.0.0.1:" + listener.getLocalPort();
    }

    String request() {
        return request.orTimeout(60, TimeUnit.SECONDS).join();
    }

    boolean isHungUp() {
        return isHungUp.completeOnTimeout(false, 30, TimeUnit.SECONDS).join();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void serve(String reply) {
        try (Socket socket = listener.accept()) {
            InputStream input = socket.getInputStream();
            StringBuilder head = new StringBuilder();
            while (head.indexOf("\r\n\r\n") < 0)
                head.append(new String(input.readNBytes(1), StandardCharsets.UTF_8));
            Matcher length = Pattern.compile("(?i)content-length: (\\d+)").matcher(head);
            byte[] body = input.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0);
            request.complete(head + new String(body, StandardCharsets.UTF_8));
            socket.getOutputStream().write(reply.getBytes(StandardCharsets.UTF_8));
            isHungUp.complete(input.read() < 0);
        } catch (IOException reset) {
            isHungUp.complete(true);
        }
    }
}
