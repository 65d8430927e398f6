cursor:
  call:
    {
      op: listByCursor,
      mode: paginated,
      query: { limit: 2 },
      options: { headers: { X-Mine: m } },
      expect: &abc { items: [&a { id: a, name: A }, &b { id: b, name: B }, &c { id: c, name: C }] },
    }
  wire:
    - {
        request: "GET /api/pages/cursor?limit=2",
        headers: &mine { x-mine: m },
        reply: &more { json: { items: [*a, *b], next_cursor: n+1= } },
      }
    - {
        request: "GET /api/pages/cursor?limit=2&cursor=n%2B1%3D",
        headers: *mine,
        reply: { json: { items: [*c], next_cursor: null } },
      }
cursor-goes-past-an-empty-page:
  call: { op: listByCursor, mode: paginated, query: { cursor: x }, expect: { items: [*a] } }
  wire:
    - { request: "GET /api/pages/cursor?cursor=x", reply: { json: { items: [], next_cursor: y } } }
    - { request: "GET /api/pages/cursor?cursor=y", reply: { json: { items: [*a] } } }
cursor-ends-when-empty:
  call: { op: listByCursor, mode: paginated, expect: { items: [*a] } }
  wire:
    { request: &cursor GET /api/pages/cursor, reply: { json: { items: [*a], next_cursor: "" } } }
cursor-repeats:
  call:
    { op: listByCursor, mode: paginated, expect: &loop { items: [*a], error: { kind: decoding } } }
  wire:
    - { request: *cursor, reply: { json: { items: [*a], next_cursor: x } } }
    - { request: "GET /api/pages/cursor?cursor=x", reply: { json: { items: [], next_cursor: y } } }
    - { request: "GET /api/pages/cursor?cursor=y", reply: { json: { items: [], next_cursor: x } } }
lazy:
  calls: [{ op: listByCursor, mode: paginated, take: 2, expect: { items: [*a, *b] } }, { op: ping }]
  wire: [{ request: *cursor, reply: *more }, GET /api/ping]
plain-method-gives-one-page:
  call: { op: listByCursor, expect: { value: { items: [*a, *b], next_cursor: n+1= } } }
  wire: { request: *cursor, reply: *more }
failure-on-a-later-page:
  call:
    {
      op: listByCursor,
      mode: paginated,
      expect: { items: [*a, *b], error: { kind: http, status: 400 } },
    }
  wire:
    [
      { request: *cursor, reply: *more },
      { request: "GET /api/pages/cursor?cursor=n%2B1%3D", reply: { status: 400 } },
    ]

starting-after:
  call: { op: listStartingAfter, mode: paginated, expect: *abc }
  wire:
    - {
        request: GET /api/pages/starting-after,
        reply: &has-more { json: { data: [*a, *b], has_more: true } },
      }
    - {
        request: "GET /api/pages/starting-after?starting_after=b",
        reply: &no-more { json: { data: [*c], has_more: false } },
      }
after:
  call: { op: listAfter, mode: paginated, expect: *abc }
  wire:
    [
      { request: GET /api/pages/after, reply: *has-more },
      { request: "GET /api/pages/after?after=b", reply: *no-more },
    ]
page:
  call: { op: listByPage, mode: paginated, query: { per_page: 2 }, expect: *abc }
  wire:
    - { request: "GET /api/pages/page?per_page=2", reply: { json: [*a, *b] } }
    - { request: "GET /api/pages/page?per_page=2&page=2", reply: { json: [*c] } }
    - { request: "GET /api/pages/page?per_page=2&page=3", reply: &empty { json: [] } }
page-from-the-callers:
  call: { op: listByPage, mode: paginated, query: { page: 5 }, expect: { items: [*a] } }
  wire:
    [
      { request: "GET /api/pages/page?page=5", reply: { json: [*a] } },
      { request: "GET /api/pages/page?page=6", reply: *empty },
    ]
offset:
  call: { op: listByOffset, mode: paginated, query: { offset: 10, limit: 5 }, expect: *abc }
  wire:
    - { request: "GET /api/pages/offset?limit=5&offset=10", reply: { json: [*a, *b] } }
    - { request: "GET /api/pages/offset?limit=5&offset=12", reply: { json: [*c] } }
    - { request: "GET /api/pages/offset?limit=5&offset=13", reply: *empty }

next-url:
  client: &token { auth: { bearer: b-s3cret } }
  call: { op: listByNextUrl, mode: paginated, query: { limit: 2 }, expect: *abc }
  wire:
    - {
        request: "GET /api/pages/next?limit=2",
        headers: &bearer { authorization: Bearer b-s3cret },
        reply: { json: { results: [*a, *b], next: "$origin/more/a?p=%2F" } },
      }
    - {
        request: "GET /more/a?p=%2F",
        headers: *bearer,
        reply: { json: { results: [], next: "/more/b?p=3" } },
      }
    - {
        request: "GET /more/b?p=3",
        headers: *bearer,
        reply: &last { json: { results: [*c], next: null } },
      }
next-url-with-keys:
  client:
    {
      headers: { X-Mine: m },
      auth: { headerKey: h-s3cret, queryKey: q-s3cret, cookieKey: c-s3cret },
    }
  call: { op: listByNextUrl, mode: paginated, expect: *abc }
  wire:
    - {
        request: "GET /api/pages/next?api_key=q-s3cret",
        headers: &keys { x-mine: m, x-api-key: h-s3cret, cookie: session=c-s3cret },
        reply: { json: { results: [*a], next: "$origin/more?p=2" } },
      }
    - {
        request: "GET /more?p=2&api_key=q-s3cret",
        headers: *keys,
        reply: { json: { results: [], next: "$origin/more?p=3&api_key=q-s3cret" } },
      }
    - {
        request: "GET /more?p=3&api_key=q-s3cret",
        headers: *keys,
        reply: { json: { results: [*b], next: "$other/more?p=4" } },
      }
    - { request: "GET $other/more?p=4", reply: { json: { results: [], next: "$other/more?p=5" } } }
    - { request: "GET $other/more?p=5", reply: *last }
next-url-repeats:
  call: { op: listByNextUrl, mode: paginated, expect: *loop }
  wire:
    - { request: GET /api/pages/next, reply: { json: { results: [*a], next: $origin/more } } }
    - { request: GET /more, reply: { json: { results: [], next: $origin/more } } }
link:
  client: *token
  call: { op: listByLink, mode: paginated, expect: *abc }
  wire:
    - {
        request: GET /api/pages/link,
        headers: *bearer,
        reply:
          {
            headers:
              { Link: '<$origin/z>; rel="last", <$origin/more?ids=1,2>; title="a, b"; rel="next"' },
            json: [*a, *b],
          },
      }
    - {
        request: "GET /more?ids=1,2",
        headers: *bearer,
        reply: { headers: { Link: "<?p=3>; rel=next" }, json: [] },
      }
    - {
        request: "GET /more?p=3",
        headers: *bearer,
        reply: { headers: { Link: '<$origin/next>; rel="prev"' }, json: [*c] },
      }
link-to-another-origin:
  client: *token
  call: { op: listByLink, mode: paginated, expect: *abc }
  wire:
    - {
        request: GET /api/pages/link,
        headers: *bearer,
        reply: { headers: { Link: '<$other/more>; rel="next"' }, json: [*a, *b] },
      }
    - { request: GET $other/more, reply: { json: [*c] } }

set-cursor-in-body:
  call: { op: scanByBody, mode: paginated, body: { term: t }, expect: *abc }
  wire:
    - {
        request: POST /api/pages/set/cursor,
        json: { term: t },
        reply: &scan { json: { found: { rows: [*a, *b] }, meta: { resume: x, more: true } } },
      }
    - {
        request: POST /api/pages/set/cursor,
        json: { term: t, resume: x },
        reply: &scanned { json: { found: { rows: [*c] }, meta: { resume: y, more: false } } },
      }
set-cursor-in-header:
  call: { op: scanByHeader, mode: paginated, expect: { items: [*a, *b] } }
  wire:
    - { request: GET /api/pages/set/cursor, reply: *scan }
    - { request: GET /api/pages/set/cursor, headers: { x-resume: x }, reply: { json: {} } }
set-last-id:
  call: { op: scanByName, mode: paginated, expect: *abc }
  wire:
    [
      { request: GET /api/pages/set/last-id, reply: *scan },
      { request: "GET /api/pages/set/last-id?beyond=B", reply: *scanned },
    ]
set-page-with-total:
  call: { op: scanBySheet, mode: paginated, expect: *abc }
  wire:
    - {
        request: GET /api/pages/set/page,
        reply: { json: { found: { rows: [*a, *b] }, meta: { extent: 2 } } },
      }
    - {
        request: "GET /api/pages/set/page?sheet=1",
        reply: { json: { found: { rows: [*c] }, meta: { extent: 2 } } },
      }
set-page-with-unknown-total:
  call: { op: scanBySheet, mode: paginated, expect: *abc }
  wire:
    - request: GET /api/pages/set/page
      reply: { json: { found: { rows: [*a, *b] }, meta: { extent: -1 } } }
    - request: "GET /api/pages/set/page?sheet=1"
      reply: { json: { found: { rows: [*c] }, meta: { extent: 2 } } }
set-offset-with-total:
  call: { op: scanByRow, mode: paginated, expect: *abc }
  wire:
    - {
        request: GET /api/pages/set/offset,
        reply: { json: { found: { rows: [*a, *b] }, meta: { extent: 3 } } },
      }
    - {
        request: "GET /api/pages/set/offset?row=2",
        reply: { json: { found: { rows: [*c] }, meta: { extent: 3 } } },
      }
