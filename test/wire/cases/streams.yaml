sse-fields: &fields
  call:
    op: watchText
    mode: stream
    expect:
      items:
        - { event: message, data: é😀 }
        - { event: add, id: "1", data: "a\n b\n\nc: d" }
        - { event: message, id: "1", data: "" }
        - { event: message, id: "2", data: kept }
        - { event: message, data: '{"id":1}' }
  wire:
    request: &text GET /api/streams/text
    accept: &sse text/event-stream
    reply: &events
      type: *sse
      text: "\uFEFFdata: é😀\n\n\
        : a comment\r\nevent: add\r\nid: 1\r\nretry: 10\r\nother: x\r\ndata:a\r\ndata:  b\r\ndata\r\ndata: c: d\r\n\r\n\
        data:\r\r\
        event: lost\nid: 2\n\n\
        id: a\0b\nData: no\ndata: kept\n\n\n\
        id\ndata: {\"id\":1}\n\n\
        data: unfinished\n"
sse-byte-by-byte:
  <<: *fields
  wire: { request: *text, reply: { <<: *events, split: 1 } }
sse-split-in-line-end-and-character:
  call: { op: watchText, mode: stream, expect: { items: [{ event: message, data: "a\né" }] } }
  wire:
    {
      request: *text,
      reply:
        {
          type: *sse,
          chunks: ["data: a\r", 50, "\ndata: ", { $bytes: c3 }, 50, { $bytes: a9 }, "\r\r"],
        },
    }
sse-other-line-separators-are-data:
  call:
    {
      op: watchText,
      mode: stream,
      expect: { items: [{ event: message, data: "a\u2028b\u0085c\fd" }] },
    }
  wire: { request: *text, reply: { type: *sse, text: "data: a\u2028b\u0085c\fd\n\n" } }
sse-typed:
  call:
    {
      op: watchItems,
      mode: stream,
      expect: { items: [{ event: add, id: "7", data: &a { id: a } }] },
    }
  wire:
    {
      request: &items GET /api/streams/events,
      reply:
        {
          type: text/event-stream; charset=utf-8,
          text: "event: add\nid: 7\ndata: {\"id\":\ndata: \"a\"}\n\n",
        },
    }
sse-empty-data-keeps-alive:
  call: { op: watchItems, mode: stream, expect: { items: [{ event: message, data: *a }] } }
  wire: { request: *items, reply: { type: *sse, text: "data:\n\ndata: {\"id\":\"a\"}\n\n" } }
sse-page-is-no-stream:
  call: { op: watchItems, mode: stream, expect: { error: { kind: decoding } } }
  wire: { request: *items, reply: { type: text/html, text: "<p>Log in</p>" } }
sse-done:
  calls:
    [
      {
        op: watchItems,
        mode: stream,
        expect: &one { items: [&event { event: message, data: *a }] },
      },
      { op: ping },
    ]
  wire:
    [
      {
        request: *items,
        reply:
          {
            type: *sse,
            text: "data: {\"id\":\"a\"}\n\ndata: [DONE]\n\ndata: {\"id\":\"b\"}\n\n",
            end: hang,
          },
      },
      GET /api/ping,
    ]
sse-leaving-closes:
  calls: [{ op: watchItems, mode: stream, take: 1, expect: *one }, { op: ping }]
  wire:
    [
      {
        request: *items,
        reply: { type: *sse, text: &first "data: {\"id\":\"a\"}\n\n", end: hang },
      },
      GET /api/ping,
    ]
sse-broken-json:
  calls:
    [
      { op: watchItems, mode: stream, expect: { items: [*event], error: { kind: decoding } } },
      { op: ping },
    ]
  wire:
    [
      { request: *items, reply: { type: *sse, chunks: [*first, "data: {\n\n"], end: hang } },
      GET /api/ping,
    ]
sse-dropped:
  call: { op: watchItems, mode: stream, expect: { items: [*event], error: { kind: connection } } }
  wire: { request: *items, reply: { type: *sse, chunks: [*first, 1000], end: drop } }
http-error:
  call: { op: watchItems, mode: stream, expect: { error: { kind: http, status: 403, body: "No" } } }
  wire: { request: *items, reply: { status: 403, text: "No" } }
retried-before-it-starts:
  call: { op: watchItems, mode: stream, expect: *one }
  wire:
    [
      { request: *items, reply: { status: 503, headers: { Retry-After: "0" } } },
      { request: *items, reply: { type: *sse, text: *first } },
    ]

json-lines:
  call:
    &lines-call {
      op: watchLines,
      mode: stream,
      expect: &three { items: [*a, { id: "é\u2028" }, { id: c }] },
    }
  wire:
    {
      request: &lines GET /api/streams/lines,
      reply:
        &jsonl {
          type: application/jsonl,
          text: "{\"id\":\"a\"}\r\n\n{\"id\":\"é\u2028\"}\n{\"id\":\"c\"}",
        },
    }
json-lines-byte-by-byte:
  call: *lines-call
  wire: { request: *lines, reply: { <<: *jsonl, split: 1 } }
json-lines-empty:
  call: { op: watchLines, mode: stream, expect: { items: [] } }
  wire: { request: *lines, reply: { <<: *jsonl, text: "" } }
json-lines-cut-short:
  call: { op: watchLines, mode: stream, expect: { items: [*a], error: { kind: decoding } } }
  wire: { request: *lines, reply: { <<: *jsonl, text: "{\"id\":\"a\"}\n{\"id\":" } }
json-lines-leaving-closes:
  calls: [{ op: watchLines, mode: stream, take: 1, expect: { items: [*a] } }, { op: ping }]
  wire: [{ request: *lines, reply: { <<: *jsonl, end: hang } }, GET /api/ping]
typed-by-schema:
  call:
    {
      op: watchProfiles,
      mode: stream,
      expect: { items: [{ seen: "2031-05-06T07:08:09Z" }, { big: 5 }] },
    }
  wire:
    {
      request: &profiles GET /api/streams/ndjson,
      reply:
        { type: application/x-ndjson, text: "{\"seen\":\"2031-05-06T07:08:09Z\"}\n{\"big\":5}\n" },
    }
int64:
  call:
    { op: watchProfiles, mode: stream, expect: { items: [{ big: { $int: "9007199254740993" } }] } }
  wire:
    {
      request: *profiles,
      reply: { type: application/x-ndjson, text: "{\"big\":9007199254740993}\n" },
    }
json-seq:
  call: &seq-call { op: watchSequence, mode: stream, expect: *three }
  wire:
    {
      request: &sequence GET /api/streams/sequence,
      reply:
        &seq {
          type: application/json-seq,
          text: "\x1e{\"id\":\"a\"}\n\x1e\x1e{\n\"id\":\"é\u2028\"\n}\n\x1e{\"id\":\"c\"}\n",
        },
    }
json-seq-byte-by-byte:
  call: *seq-call
  wire: { request: *sequence, reply: { <<: *seq, split: 1 } }
json-seq-yields-before-the-next-record:
  calls: [{ op: watchSequence, mode: stream, take: 1, expect: { items: [*a] } }, { op: ping }]
  wire:
    [
      { request: *sequence, reply: { <<: *seq, text: "\x1e{\"id\":\"a\"}\n", end: hang } },
      GET /api/ping,
    ]

sibling-sets-the-flag:
  call:
    {
      op: complete,
      mode: stream,
      body: { prompt: p },
      expect: { items: [{ event: message, data: { text: t } }] },
    }
  wire:
    {
      request: POST /api/streams/complete,
      accept: *sse,
      json: { prompt: p, stream: true },
      reply: { type: *sse, text: "data: {\"text\":\"t\"}\n\ndata: [DONE]\n\n" },
    }
plain-method-beside-a-sibling:
  call: { op: complete, body: { prompt: p }, expect: { value: *a } }
  wire:
    {
      request: POST /api/streams/complete,
      accept: application/json,
      json: { prompt: p },
      reply: { json: *a },
    }
