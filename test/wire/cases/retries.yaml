two-by-default:
  call: { op: ping, expect: { error: { kind: http, status: 500, body: last } } }
  wire:
    - &busy {
        request: &ping GET /api/ping,
        reply: &503 { status: 503, headers: &now { Retry-After: "0" } },
      }
    - *busy
    - { request: *ping, reply: { status: 500, headers: *now, text: last } }
each-status:
  client: { retries: 6 }
  call: { op: ping }
  wire:
    - { request: *ping, reply: { status: 408, headers: *now } }
    - { request: *ping, reply: &429 { status: 429, headers: *now } }
    - { request: *ping, reply: { status: 500, headers: *now } }
    - { request: *ping, reply: { status: 502, headers: *now } }
    - *busy
    - { request: *ping, reply: { status: 504, headers: *now } }
    - *ping
no-other-status:
  calls:
    - { op: ping, expect: { error: { kind: http, status: 400 } } }
    - { op: ping, expect: { error: { kind: http, status: 409 } } }
    - { op: ping, expect: { error: { kind: http, status: 501 } } }
  wire:
    - { request: *ping, reply: { status: 400, headers: *now } }
    - { request: *ping, reply: { status: 409, headers: *now } }
    - { request: *ping, reply: { status: 501, headers: *now } }
connection-error:
  call: { op: ping }
  wire: [{ request: *ping, reply: drop }, { request: *ping, after: 240 }]
idempotent-methods:
  calls:
    [
      { op: replaceItem, body: &item { id: a } },
      { op: deleteItem },
      { op: search, body: *item, expect: { value: *item } },
    ]
  wire:
    - { request: PUT /api/item, json: *item, reply: *503 }
    - { request: PUT /api/item, json: *item }
    - { request: DELETE /api/item, reply: *503 }
    - DELETE /api/item
    - { request: QUERY /api/search, json: *item, reply: *503 }
    - { request: QUERY /api/search, json: *item, reply: { json: *item } }

post-and-patch-are-not-retried:
  calls:
    - { op: createItem, body: *item, expect: &failed { error: { kind: http, status: 503 } } }
    - { op: updateItem, body: *item, expect: *failed }
    - { op: createItem, body: *item, expect: { error: { kind: connection } } }
  wire:
    - { <<: &post { request: POST /api/item, json: *item }, reply: *503 }
    - { <<: &patch { request: PATCH /api/item, json: *item }, reply: *503 }
    - { <<: *post, reply: drop }
post-and-patch-on-429:
  calls: [{ op: createItem, body: *item }, { op: updateItem, body: *item }]
  wire: [{ <<: *post, reply: *429 }, *post, { <<: *patch, reply: *429 }, *patch]
idempotency-key-as-parameter:
  call: { op: createItem, headers: { Idempotency-Key: k }, body: *item }
  wire:
    [{ <<: *post, headers: &key { idempotency-key: k }, reply: *503 }, { <<: *post, headers: *key }]
idempotency-key-as-option:
  call: { op: updateItem, body: *item, options: { headers: { idempotency-key: k } } }
  wire: [{ <<: *patch, headers: *key, reply: *503 }, { <<: *patch, headers: *key }]
opt-in-on-client:
  client: { retryUnsafe: true }
  call: { op: createItem, body: *item }
  wire: [{ <<: *post, reply: *503 }, *post]
opt-in-on-call:
  call: { op: updateItem, body: *item, options: { retryUnsafe: true } }
  wire: [{ <<: *patch, reply: *503 }, *patch]
upload-is-sent-again:
  call: { op: sendMultipart, body: { file: { $bytes: 00ff, name: a } } }
  wire:
    - {
        <<:
          &upload {
            request: POST /api/bodies/multipart,
            parts: [{ name: file, filename: a, bytes: 00ff }],
          },
        reply: *429,
      }
    - *upload
streamed-body-never:
  client: { retryUnsafe: true }
  call: { op: sendBytes, body: { $stream: [00ff] }, expect: { error: { kind: http, status: 429 } } }
  wire: { request: PUT /api/bodies/bytes, bytes: 00ff, reply: *429 }

# Jitter may take off up to half of a wait.
backoff-grows:
  client: { retries: 3 }
  call: { op: ping }
  wire:
    - { request: *ping, reply: { status: 503 } }
    - { request: *ping, after: 240, reply: { status: 503 } }
    - { request: *ping, after: 490, reply: { status: 503 } }
    - { request: *ping, after: 990 }
retry-after-seconds:
  call: { op: ping }
  wire:
    [
      { request: *ping, reply: { status: 429, headers: { Retry-After: "1" } } },
      { request: *ping, after: 990 },
    ]
retry-after-date:
  call: { op: ping }
  wire:
    [
      { request: *ping, reply: { status: 503, headers: { Retry-After: $inTwoSeconds } } },
      { request: *ping, after: 990 },
    ]
retry-after-nonsense:
  call: { op: ping }
  wire:
    [
      { request: *ping, reply: { status: 503, headers: { Retry-After: soon } } },
      { request: *ping, after: 240 },
    ]
retry-after-too-long:
  calls: [{ op: ping, expect: *failed }, { op: ping, expect: *failed }]
  wire:
    - { request: *ping, reply: { status: 503, headers: { Retry-After: "61" } } }
    - {
        request: *ping,
        reply: { status: 503, headers: { Retry-After: "Fri, 01 Jan 2100 00:00:00 GMT" } },
      }
