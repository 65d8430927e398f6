numbers-as-text:
  edition: 2
  call:
    op: putTextRow
    path: { id: 1 }
    body: &row { count: 2, ratio: 0.5, big: 7, sizes: [3] }
    expect: { value: *row }
  wire:
    request: PUT /api/text-rows/1
    json: *row
    reply: { json: { count: "2", ratio: "5e-1", big: "7", sizes: ["3"] } }
numbers-as-numbers:
  edition: 2
  call: { op: putTextRow, path: { id: 1 }, body: *row, expect: { value: *row } }
  wire: { request: PUT /api/text-rows/1, json: *row, reply: { json: *row } }
text-that-is-no-number:
  edition: 2
  call:
    op: putTextRow
    path: { id: 1 }
    body: *row
    expect: { error: { kind: decoding }, says: [count] }
  wire: { request: PUT /api/text-rows/1, json: *row, reply: { json: { count: many, ratio: 1 } } }
typed-keys:
  edition: 2
  roundTrip:
    op: putStock
    request: PUT /api/stock
    send: { stock: { small: 1 } }
    values: [{ stock: { small: 1, large: 2 } }, { stock: { huge: 3 } }]
generic-by-dynamic-ref:
  edition: 2
  call: { op: getRowPage, expect: { value: { items: [{ count: 2, ratio: 1 }] } } }
  wire: { request: GET /api/text-rows, reply: { json: { items: [{ count: "2", ratio: 1 }] } } }
equal-inline-types:
  edition: 2
  calls: [&jar { op: putJar, expect: { value: { id: a } } }, *jar]
  wire:
    - { request: PUT /api/jar, reply: { json: { id: a } } }
    - { request: PUT /api/jar, reply: { status: 201, json: { id: a } } }
message-in-the-error:
  edition: 2
  call:
    op: putJar
    expect: { error: { kind: http, status: 500 }, says: [The lid is stuck.] }
  client: { retries: 0 }
  wire: { request: PUT /api/jar, reply: { status: 500, json: { message: The lid is stuck. } } }
unknown-auth-scheme:
  edition: 2
  spec: wire
  client: { auth: { baerer: s3cret } }
  call: { op: ping, expect: { error: { kind: invalidRequest }, says: [baerer, bearer] } }
