package driver;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import sdk.runtime.ApiJson;

/** Makes the calls of job.json through the public methods, and prints their outcomes. */
public final class Driver {
    private static final PrintStream OUT =
            new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private Driver() {}

    public static void main(String[] args) throws Exception {
        JsonNode job = ApiJson.read(Files.readString(Path.of("job.json")), JsonNode.class);
        ExecutorService turns = Executors.newFixedThreadPool(12);
        List<Future<?>> cases = new ArrayList<>();
        for (JsonNode given : job.get("cases")) {
            JsonNode sdk = job.get("sdks").get(given.get("spec").asText());
            cases.add(
                    turns.submit(
                            () ->
                                    run(
                                            given,
                                            new Calls(
                                                    sdk,
                                                    given.get("client"),
                                                    job.get("isAsync").asBoolean()))));
        }
        turns.shutdown();
        for (Future<?> one : cases) one.get();
    }

    private static Void run(JsonNode given, Calls calls) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (JsonNode call : given.get("calls")) {
            int index = threads.size();
            Thread thread = new Thread(() -> report(given, index, call, calls));
            threads.add(thread);
            thread.start();
            if (call.has("cancel")) {
                Thread.sleep(call.get("cancel").asLong());
                thread.interrupt();
            }
            if (!given.get("concurrent").asBoolean()) thread.join();
        }
        for (Thread thread : threads) thread.join();
        return null;
    }

    private static void report(JsonNode given, int index, JsonNode call, Calls calls) {
        Outcome outcome = new Outcome(call, calls.routeOf(call));
        try {
            outcome.record(calls.make(call), calls);
            calls.remember(index, outcome.fields.get("value"));
        } catch (Throwable failure) {
            outcome.fail(failure);
        }
        outcome.fields.putAll(
                Map.of("case", given.get("id"), "call", index, "log", calls.takeLog()));
        OUT.println(ApiJson.write(outcome.fields));
    }
}
