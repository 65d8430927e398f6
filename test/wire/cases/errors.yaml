typed-body:
  call:
    op: getItem
    expect:
      {
        error:
          {
            kind: http,
            status: 404,
            headers: { x-request-id: r1 },
            body: '{ "title": "Gone" }',
            data: { title: Gone },
          },
        variant: Missing,
      }
  wire:
    {
      request: &get GET /api/item,
      reply:
        {
          status: 404,
          headers: { X-Request-Id: r1 },
          type: application/problem+json,
          text: '{ "title": "Gone" }',
        },
    }
typed-by-default:
  call:
    {
      op: getItem,
      expect: { error: { kind: http, status: 501, data: { code: 7 } }, variant: Failure },
    }
  wire: { request: *get, reply: { status: 501, json: { code: 7 } } }
with-response-fails-too:
  call:
    {
      op: getItem,
      mode: withResponse,
      expect: { error: { kind: http, status: 400, data: { code: 7 } } },
    }
  wire: { request: *get, reply: { status: 400, json: { code: 7 } } }
undocumented:
  call: { op: ping, expect: { error: { kind: http, status: 418, body: '{"code":7}' } } }
  wire: { request: GET /api/ping, reply: { status: 418, json: { code: 7 } } }
empty:
  call: { op: getItem, expect: { error: { kind: http, status: 404, body: "" } } }
  wire: { request: *get, reply: { status: 404 } }
proxy-page:
  client: &once { retries: 0 }
  call:
    {
      op: getItem,
      expect: { error: { kind: http, status: 502, body: &page <html>Bad gateway</html> } },
    }
  wire: { request: *get, reply: { status: 502, type: text/html, text: *page } }
proxy-page-labelled-json:
  call: { op: getItem, expect: { error: { kind: http, status: 404, body: *page } } }
  wire: { request: *get, reply: { status: 404, type: application/json, text: *page } }
body-of-another-shape:
  call: { op: getItem, expect: { error: { kind: http, status: 404, body: '{"other":1}' } } }
  wire: { request: *get, reply: { status: 404, json: { other: 1 } } }

connection-dropped:
  client: *once
  call: { op: getItem, expect: &connection { error: { kind: connection } } }
  wire: { request: *get, reply: drop }
connection-dropped-in-body:
  client: *once
  call: { op: getItem, expect: *connection }
  wire: { request: *get, reply: { type: application/json, text: '{"id":', end: drop } }

decoding-broken-json:
  call: { op: getItem, expect: &decoding { error: { kind: decoding } } }
  wire: { request: *get, reply: { type: application/json, text: '{"id":' } }
decoding-empty:
  call: { op: getItem, expect: *decoding }
  wire: { request: *get, reply: { type: application/json, text: "" } }
decoding-page:
  call: { op: getItem, expect: *decoding }
  wire: { request: *get, reply: { type: text/html, text: *page } }

# The harness looks for secrets in every case. These give them the most chances to leak.
no-secret-in-http-error:
  client:
    &keys {
      retries: 0,
      extensions: [logger],
      auth: { headerKey: h-s3cret, queryKey: q-s3cret, cookieKey: c-s3cret },
    }
  call: { op: needKeys, expect: { error: { kind: http, status: 403 } } }
  wire:
    {
      request: &keyed "GET /api/access/keys?api_key=q-s3cret",
      headers: &sent { x-api-key: h-s3cret, cookie: session=c-s3cret },
      reply: { status: 403 },
    }
no-secret-in-connection-error:
  client: *keys
  call: { op: needKeys, expect: *connection }
  wire: { request: *keyed, headers: *sent, reply: drop }
no-secret-in-timeout:
  client: *keys
  call: { op: needKeys, options: { timeout: 300 }, expect: { error: { kind: timeout } } }
  wire: { request: *keyed, headers: *sent, reply: hang }
