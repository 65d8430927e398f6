events-answered-with-another-type:
  calls:
    - { op: hum, mode: stream, expect: { error: &decoding { kind: decoding }, says: [audio/mpeg] } }
    - { op: hum, mode: stream, expect: { error: *decoding, says: [application/octet-stream] } }
  wire:
    - { request: POST /api/hums, reply: { type: audio/mpeg, bytes: fffb90 } }
    - { request: POST /api/hums, reply: { bytes: fffb90 } }
lines-answered-with-another-type:
  call: { op: followLines, mode: stream, expect: { error: *decoding, says: [text/html] } }
  wire: { request: &lines GET /api/lines, reply: { type: text/html, text: "" } }
events-labelled-as-plain-text:
  call:
    { op: recite, mode: stream, expect: { items: [&verse { event: message, data: &a { id: a } }] } }
  wire: { request: &verses GET /api/verses, reply: { text: &first "data: {\"id\":\"a\"}\n\n" } }

error-among-events:
  call:
    op: recite
    mode: stream
    expect:
      { items: [*verse], error: &boom { kind: decoding, body: '{"error":{"message":"boom"}}' } }
  wire:
    request: *verses
    reply:
      type: &sse text/event-stream
      chunks: [*first, "data: {\"error\":{\"message\":\"boom\"}}\n\n", *first]
event-named-error:
  call:
    op: recite
    mode: stream
    expect: { items: [*verse], error: { kind: decoding, body: Overloaded } }
  wire:
    {
      request: *verses,
      reply: { type: *sse, chunks: [*first, "event: error\ndata: Overloaded\n\n"] },
    }
error-among-lines:
  call:
    op: followLines
    mode: stream
    expect: { items: [*a], error: { kind: decoding, body: '{"id":"b","error":"boom"}' } }
  wire:
    request: *lines
    reply:
      {
        type: &ndjson application/x-ndjson,
        text: "{\"id\":\"a\"}\n{\"id\":\"b\",\"error\":\"boom\"}\n",
      }
error-among-untyped-lines:
  call:
    op: followLogs
    mode: stream
    expect: { items: [{ line: 1, error: late }, { error: null }], error: *boom }
  wire:
    request: GET /api/logs
    reply:
      type: *ndjson
      text: "{\"line\":1,\"error\":\"late\"}\n{\"error\":null}\n{\"error\":{\"message\":\"boom\"}}\n"
error-that-the-spec-describes:
  call:
    { op: followJob, mode: stream, expect: { items: [{ event: error, data: { error: boom } }] } }
  wire:
    {
      request: GET /api/jobs,
      reply: { type: *sse, text: "event: error\ndata: {\"error\":\"boom\"}\n\n" },
    }

grpc-gateway:
  calls:
    - {
        op: followTicks,
        mode: stream,
        take: 2,
        expect: { items: [{ result: *a }, { result: *a }] },
      }
    - { op: followTicks, mode: stream, expect: { items: [{ result: *a }], error: *boom } }
  wire:
    - request: POST /api/ticks
      reply:
        {
          type: application/json,
          chunks: [&tick "{\"result\":{\"id\":\"a\"}}\n", *tick],
          end: hang,
        }
    - request: POST /api/ticks
      reply: { type: application/json, chunks: [*tick, "{\"error\":{\"message\":\"boom\"}}\n"] }
