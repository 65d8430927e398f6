parameters-of-the-client:
  client: &set { parameters: { tenant: a/b c, X-Version: "2", locale: de } }
  call: { op: getNote, path: { id: n } }
  wire: { request: GET /api/tenants/a%2Fb%20c/notes/n?locale=de, headers: { x-version: "2" } }
parameters-of-the-call-win:
  client: *set
  call:
    op: getNote
    path: { tenant: mine, id: n }
    headers: { x-version: 3 }
    query: { locale: en }
  wire: { request: GET /api/tenants/mine/notes/n?locale=en, headers: { x-version: "3" } }
parameters-go-only-where-they-are-taken:
  client: *set
  call: { op: request }
  wire: GET /api/status
parameters-on-every-page:
  client: { parameters: { tenant: t, locale: de } }
  call: { op: listNotes, mode: paginated, expect: { items: [a, b] } }
  wire:
    - request: GET /api/tenants/t/notes
      headers: &cookie { cookie: locale=de }
      reply: { json: { items: [a], next_cursor: c } }
    - {
        request: GET /api/tenants/t/notes?cursor=c,
        headers: *cookie,
        reply: { json: { items: [b] } },
      }
optional-parameter-unset:
  client: { parameters: { tenant: t, X-Version: "2" } }
  call: { op: getNote, path: { id: n } }
  wire: { request: GET /api/tenants/t/notes/n, headers: { x-version: "2" } }
required-parameter-unset:
  calls:
    - op: getNote
      path: { tenant: t, id: n }
      expect: { error: { kind: invalidRequest }, says: [X-Version] }
    - op: getNote
      path: { id: n }
      headers: { x-version: 1 }
      expect: { error: { kind: invalidRequest }, says: [tenant] }
parameter-is-checked-like-any-other:
  client: { parameters: { tenant: "..", X-Version: "2" } }
  call: { op: getNote, path: { id: n }, expect: { error: { kind: invalidRequest } } }
server-by-name:
  client: { baseUrl: null, server: live, serverVariables: &port { port: $port } }
  call: { op: request }
  wire: GET /live/status
server-by-description:
  client: { baseUrl: null, server: sandbox, serverVariables: *port }
  calls: [{ op: request }, { op: listUploads }]
  wire: [GET /eu/sandbox/status, GET /own/uploads]
server-takes-its-variables:
  client: { baseUrl: null, server: sandbox, serverVariables: { port: $port, region: us } }
  call: { op: request }
  wire: GET /us/sandbox/status
base-url-wins-over-server:
  client: { server: sandbox }
  call: { op: request }
  wire: GET /api/status
unknown-server:
  client: { baseUrl: null, server: staging, serverVariables: *port }
  call: { op: request, expect: { error: { kind: invalidRequest }, says: [staging, live, sandbox] } }
