json:
  client: &token { auth: { bearer: b-s3cret } }
  call:
    mode: request
    route: POST /unlisted/{a}?x=1
    body: { name: Rex, gone: null, tags: [1] }
    options: { extraQuery: { y: 2 }, headers: { x-mine: "yes" } }
    expect: { value: { id: 7 } }
  wire:
    request: POST /api/unlisted/%7Ba%7D?x=1&y=2
    headers: { authorization: Bearer b-s3cret, x-mine: "yes" }
    json: { name: Rex, gone: null, tags: [1] }
    reply: { status: 201, json: { id: 7 } }
no-body:
  call: { mode: request, route: DELETE /unlisted, expect: { nothing: true } }
  wire: DELETE /api/unlisted
text:
  call: { mode: request, route: GET /unlisted, expect: { value: pong } }
  wire: { request: GET /api/unlisted, reply: { type: text/plain, text: pong } }
another-credential-of-the-api:
  client: { auth: { basic: { username: al, password: s3cret } } }
  call: { mode: request, route: GET /unlisted, expect: { nothing: true } }
  wire: { request: GET /api/unlisted, headers: { authorization: Basic $base64(al:s3cret) } }
retries-and-errors:
  call:
    mode: request
    route: GET /unlisted?key=s3cret
    expect: { error: { kind: http, status: 404, serverMessage: Gone. } }
  wire:
    - {
        request: GET /api/unlisted?key=s3cret,
        reply: { status: 503, headers: { Retry-After: "0" } },
      }
    - { request: GET /api/unlisted?key=s3cret, reply: { status: 404, json: { message: Gone. } } }
url-of-the-same-origin:
  client: *token
  call: { mode: request, route: GET $origin/elsewhere?a=1, expect: { nothing: true } }
  wire: { request: GET /elsewhere?a=1, headers: { authorization: Bearer b-s3cret } }
other-origin-is-refused:
  client: *token
  calls:
    - { mode: request, route: GET $other/a, expect: &refused { error: { kind: invalidRequest } } }
    - { mode: request, route: GET //127.0.0.1:$otherPort/a, expect: *refused }
    - { mode: request, route: GET $origin@127.0.0.1:$otherPort/a, expect: *refused }
beside-an-operation-of-its-name:
  spec: tenants
  client: { baseUrl: null, server: sandbox, serverVariables: { port: $port } }
  call: { mode: request, route: GET unlisted, expect: { nothing: true } }
  wire: GET /eu/sandbox/unlisted
raw-is-not-decoded:
  client: *token
  call:
    op: getItem
    mode: raw
    expect: { status: 200, headers: { x-seen: "1" }, download: { bytes: 7bff00 } }
  wire:
    request: GET /api/item
    headers: { authorization: Bearer b-s3cret }
    reply: { type: image/png, headers: { X-Seen: "1" }, bytes: 7bff00 }
raw-has-any-status-after-retries:
  call: { op: getItem, mode: raw, expect: { status: 404, download: { bytes: ff01 } } }
  wire:
    - { request: GET /api/item, reply: { status: 503, headers: { Retry-After: "0" }, text: busy } }
    - { request: GET /api/item, reply: { status: 404, type: image/png, bytes: ff01 } }
raw-keeps-other-errors:
  client: { retries: 0 }
  call: { op: getItem, mode: raw, expect: { error: { kind: connection } } }
  wire: { request: GET /api/item, reply: drop }
raw-beside-a-plain-call:
  calls:
    - { op: getItem, mode: raw, expect: { status: 200, download: { bytes: "7b7d" } } }
    - { op: getItem, expect: { value: { id: a } } }
  wire:
    - { request: GET /api/item, reply: { type: application/json, text: "{}" } }
    - { request: GET /api/item, reply: { json: { id: a } } }
field-that-the-spec-lacks:
  call: { op: getItem, mode: field, field: wings, expect: { value: { count: 2 } } }
  wire: { request: GET /api/item, reply: { json: { id: a, wings: { count: 2 } } } }
