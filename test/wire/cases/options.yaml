headers:
  client: { headers: { X-One: client, X-Two: client } }
  calls: [{ op: ping, options: { headers: { x-two: call, X-Three: call } } }, { op: ping }]
  wire:
    - { request: &ping GET /api/ping, headers: { x-one: client, x-two: call, x-three: call } }
    - { request: *ping, headers: { x-one: client, x-two: client } }
parameter-beats-client-header:
  client: { headers: { X-Text: client } }
  call: { op: sendHeaders, headers: { X-Text: parameter } }
  wire: { request: GET /api/headers, headers: { x-text: parameter } }
base-url:
  calls: [{ op: ping, options: { baseUrl: $other/mine } }, { op: ping }]
  wire: [GET $other/mine/ping, *ping]
retries:
  client: { retries: 0 }
  calls:
    [
      { op: ping, expect: &failed { error: { kind: http, status: 503 } } },
      { op: ping, options: { retries: 1 }, expect: *failed },
    ]
  wire:
    [&busy { request: *ping, reply: { status: 503, headers: { Retry-After: "0" } } }, *busy, *busy]
no-retries-on-call:
  call: { op: ping, options: { retries: 0 }, expect: *failed }
  wire: *busy

timeout-on-client:
  client: { timeout: 300, retries: 0 }
  call: { op: ping, expect: &timeout { error: { kind: timeout } } }
  wire: { request: *ping, reply: hang }
timeout-on-call:
  call: { op: ping, options: { timeout: 300, retries: 0 }, expect: *timeout }
  wire: { request: *ping, reply: hang }
longer-timeout-on-call:
  client: { timeout: 100, retries: 0 }
  call: { op: ping, options: { timeout: 30000 } }
  wire: { request: *ping, reply: { delay: 400 } }
timeout-covers-the-body:
  call: { op: getItem, options: { timeout: 500, retries: 0 }, expect: *timeout }
  wire: { request: GET /api/item, reply: { type: application/json, text: "{", end: hang } }
timeout-before-a-stream:
  call: { op: watchLines, mode: stream, options: { timeout: 300, retries: 0 }, expect: *timeout }
  wire: { request: &lines GET /api/streams/lines, reply: hang }
timeout-ends-at-a-streams-headers:
  call:
    {
      op: watchLines,
      mode: stream,
      options: { timeout: 2000, retries: 0 },
      expect: { items: [{ id: a }, { id: b }] },
    }
  wire:
    {
      request: *lines,
      reply: { type: application/jsonl, chunks: ["{\"id\":\"a\"}\n", 2200, "{\"id\":\"b\"}\n"] },
    }

cancel:
  calls:
    [{ op: getItem, cancel: 300, expect: &cancelled { error: { kind: cancelled } } }, { op: ping }]
  wire: [{ request: GET /api/item, reply: hang }, *ping]
cancel-while-waiting-to-retry:
  call: { op: ping, cancel: 2000, expect: *cancelled }
  wire: { request: *ping, reply: { status: 503, headers: { Retry-After: "20" } } }
cancel-a-stream:
  calls: [{ op: watchLines, mode: stream, cancel: 500, expect: *cancelled }, { op: ping }]
  wire: [{ request: *lines, reply: { type: application/jsonl, text: "{", end: hang } }, *ping]
