message-of-the-usual-shapes:
  calls:
    - &said { op: ping, expect: { error: { kind: http, status: 400, serverMessage: Said. } } }
    - *said
    - *said
    - *said
    - *said
    - *said
    - *said
    - *said
    - *said
    - *said
  wire:
    - { request: GET /api/ping, reply: { status: 400, json: { error: { message: Said. } } } }
    - { request: GET /api/ping, reply: { status: 400, json: { message: " Said. " } } }
    - { request: GET /api/ping, reply: { status: 400, json: { title: Other., detail: Said. } } }
    - { request: GET /api/ping, reply: { status: 400, json: { detail: [{ msg: Said. }] } } }
    - {
        request: GET /api/ping,
        reply: { status: 400, json: { error: invalid_grant, error_description: Said. } },
      }
    - { request: GET /api/ping, reply: { status: 400, json: { errors: [{ message: Said. }] } } }
    - { request: GET /api/ping, reply: { status: 400, json: { errors: [Said.] } } }
    - { request: GET /api/ping, reply: { status: 400, json: { message: 7, error: Said. } } }
    - { request: GET /api/ping, reply: { status: 400, json: Said. } }
    - { request: GET /api/ping, reply: { status: 400, text: "Said.\n" } }
undocumented-body-is-parsed:
  call:
    op: ping
    expect: { error: { kind: http, status: 409, json: &body { a: [1, b] }, serverMessage: null } }
  wire: { request: GET /api/ping, reply: { status: 409, json: *body } }
page-has-no-details:
  call:
    op: ping
    expect: { error: { kind: http, status: 403, json: null, serverMessage: null, requestId: null } }
  wire: { request: GET /api/ping, reply: { status: 403, type: text/html, text: <p>No</p> } }
request-id:
  calls:
    - &known { op: ping, expect: { error: { kind: http, status: 400, requestId: r1 } } }
    - *known
    - *known
    - *known
  wire:
    - request: GET /api/ping
      reply: { status: 400, headers: { A-Request-Id: other, X-Request-Id: r1 } }
    - { request: GET /api/ping, reply: { status: 400, headers: { X-Amzn-RequestId: r1 } } }
    - { request: GET /api/ping, reply: { status: 400, headers: { X-Correlation-Id: r1 } } }
    - { request: GET /api/ping, reply: { status: 400, json: { request_id: r1 } } }
