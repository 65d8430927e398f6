request-interceptor:
  client: { extensions: [requestInterceptor] }
  call: { op: createItem, body: &item { id: a, name: rex } }
  wire: { request: POST /api/item, headers: { x-intercepted: "yes" }, json: *item }
response-interceptor:
  client: { extensions: [responseInterceptor] }
  calls:
    - { op: getItem, expect: { value: *item, log: [intercepted 200] } }
    - { op: ping, expect: { error: { kind: http, status: 400 }, log: [intercepted 400] } }
  wire:
    [
      &get { request: GET /api/item, reply: { json: *item } },
      { request: GET /api/ping, reply: { status: 400 } },
    ]
logger:
  client: { extensions: [logger], auth: { bearer: b-s3cret } }
  call: { op: getItem, expect: { value: *item, log: [GET, /api/item, "200"] } }
  wire: { <<: *get, headers: { authorization: Bearer b-s3cret } }
validator:
  client: { extensions: [validator] }
  calls:
    [
      { op: getItem, expect: { value: *item } },
      { op: getItem, expect: { error: { kind: decoding } } },
    ]
  wire: [*get, { <<: *get, reply: { json: { id: invalid } } }]
transformer:
  client: { extensions: [transformer] }
  call: { op: getItem, expect: { value: { id: a, name: REX } } }
  wire: *get
transport:
  client: { extensions: [transport] }
  call: { op: getItem, expect: { value: *item } }
  wire: { <<: *get, headers: { x-transport: custom } }
