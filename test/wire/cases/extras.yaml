default-user-agent:
  call: { op: ping }
  wire:
    - request: GET /api/ping
      headers: &agent { user-agent: $defaultAgent }
      reply: { status: 302, headers: { Location: $other/a } }
    - { request: GET $other/a, headers: *agent }
query:
  call: { op: ping, options: { extraQuery: { a: "x y", b: [1, 2], c: { d: true }, e: null } } }
  wire: GET /api/ping?a=x%20y&b=1&b=2&c%5Bd%5D=true
query-replaces-and-removes:
  call:
    op: listByCursor
    query: { limit: 2, cursor: c }
    options: { extraQuery: { limit: all, cursor: null } }
    expect: { includes: { items: [] } }
  wire: { request: GET /api/pages/cursor?limit=all, reply: { json: { items: [] } } }
query-on-every-page:
  call:
    op: listByCursor
    mode: paginated
    options: { extraQuery: { beta: true } }
    expect: { items: [&a { id: a, name: A }, *a] }
  wire:
    - { request: GET /api/pages/cursor?beta=true, reply: { json: { items: [*a], next_cursor: c } } }
    - { request: GET /api/pages/cursor?beta=true&cursor=c, reply: { json: { items: [*a] } } }
body:
  call:
    op: replaceItem
    body: { id: a, name: A }
    options: { extraBody: { name: B, more: { list: [1] }, none: null } }
  wire: { request: PUT /api/item, json: { id: a, name: B, more: { list: [1] }, none: null } }
body-where-the-spec-has-none:
  call: { op: deleteItem, options: { extraBody: { force: true } } }
  wire: { request: DELETE /api/item, json: { force: true } }
body-that-cannot-take-fields:
  calls:
    - {
        op: ping,
        options: &extra { extraBody: { a: 1 } },
        expect: &refused { error: { kind: invalidRequest } },
      }
    - { op: sendText, body: words, options: *extra, expect: *refused }
