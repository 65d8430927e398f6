backward-by-id:
  call:
    op: listCrates
    mode: paginated
    query: { ending_before: c9 }
    expect: { items: [&b { id: b }, &c { id: c }, &a { id: a }] }
  wire:
    - {
        request: "GET /api/crates?ending_before=c9",
        reply: { json: { data: [*b, *c], has_more: true } },
      }
    - {
        request: "GET /api/crates?ending_before=b",
        reply: { json: { data: [*a], has_more: false } },
      }
forward-within-a-range:
  call:
    op: listCrates
    mode: paginated
    query: { starting_after: "0", ending_before: z }
    expect: &ab { items: [*a, *b] }
  wire:
    - request: GET /api/crates?starting_after=0&ending_before=z
      reply: { json: { data: [*a], has_more: true } }
    - request: GET /api/crates?starting_after=a&ending_before=z
      reply: { json: { data: [*b], has_more: false } }
backward-by-cursor:
  call: { op: listTins, mode: paginated, query: { before: x }, expect: *ab }
  wire:
    - request: GET /api/tins?before=x
      reply: { json: { data: [*a], next_cursor: x, previous_cursor: w } }
    - { request: "GET /api/tins?before=w", reply: { json: { data: [*b], next_cursor: w } } }
next-url-by-get-after-a-post:
  call: { op: findBirds, mode: paginated, body: { limit: 1 }, expect: *ab }
  wire:
    - request: POST /api/birds/find
      json: { limit: 1 }
      reply: { json: { data: [*a], next_page: "$origin/birds/more?t=1" } }
    - { request: "GET /birds/more?t=1", reply: &last { json: { data: [*b] } } }
next-url-in-a-header:
  call: { op: listStones, mode: paginated, expect: *ab }
  wire:
    - request: GET /api/stones
      reply: { headers: { more-at: "$origin/api/stones?resume=1" }, json: { data: [*a] } }
    - { request: "GET /api/stones?resume=1", reply: *last }
cursor-in-a-header:
  call: { op: listShells, mode: paginated, expect: *ab }
  wire:
    - { request: GET /api/shells, reply: { headers: { Resume-At: a+b }, json: { data: [*a] } } }
    - { request: "GET /api/shells?resume=a%2Bb", reply: *last }
one-of-several-lists:
  call: { op: listFans, mode: paginated, expect: { items: [*a, { parts: [x] }] } }
  wire:
    - {
        request: GET /api/fans,
        reply: { headers: { Link: '<?cursor=2>; rel="next"' }, json: [*a] },
      }
    - { request: "GET /api/fans?cursor=2", reply: { json: [{ parts: [x] }] } }
