bearer:
  client: &all
    auth:
      {
        bearer: b-s3cret,
        basic: &basic { username: al, password: "pé:s3cret" },
        headerKey: h-s3cret,
        queryKey: q-s3cret+/,
        cookieKey: c-s3cret,
      }
  call: { op: ping }
  wire: { request: &ping GET /api/ping, headers: &bearer { authorization: Bearer b-s3cret } }
basic:
  client: *all
  call: { op: needBasic }
  wire:
    {
      request: GET /api/access/basic,
      headers: { authorization: &encoded "Basic $base64(al:pé:s3cret)" },
    }
keys-combined:
  client: *all
  call: { op: needKeys, query: { text: a } }
  wire:
    {
      request: "GET /api/access/keys?text=a&api_key=q-s3cret%2B%2F",
      headers: &keys { x-api-key: h-s3cret, cookie: session=c-s3cret },
    }
key-beside-cookies:
  client: *all
  call: { op: sendCookies, cookies: { text: a } }
  wire: { request: GET /api/cookies, headers: { cookie: text=a; session=c-s3cret } }
key-beside-querystring:
  client: *all
  call: { op: querystringForm, querystring: { text: a } }
  wire: GET /api/querystring/form?text=a&api_key=q-s3cret%2B%2F
none-asked:
  client: *all
  call: { op: needNothing }
  wire: GET /api/access/open
first-alternative:
  client: *all
  call: { op: needEither }
  wire:
    { request: GET /api/access/either, headers: { authorization: *encoded, x-api-key: h-s3cret } }
first-complete-alternative:
  client: { auth: { basic: *basic, bearer: b-s3cret } }
  call: { op: needEither }
  wire: { request: GET /api/access/either, headers: *bearer }
empty-alternative:
  client: { auth: { headerKey: h-s3cret } }
  call: { op: needEither }
  wire: GET /api/access/either
callback:
  client: { auth: { bearer: { callback: [one-s3cret, two-s3cret] } } }
  calls: [{ op: ping }, { op: needNothing }, { op: ping }]
  wire:
    - { request: *ping, headers: { authorization: Bearer one-s3cret } }
    - GET /api/access/open
    - { request: *ping, headers: { authorization: Bearer two-s3cret } }
callback-for-a-key:
  client: { auth: { queryKey: { callback: [q-s3cret] } } }
  call: { op: needEither }
  wire: GET /api/access/either?api_key=q-s3cret
bearer-without-a-scheme:
  spec: path-with-colon
  client: { auth: { bearerAuth: b-s3cret } }
  call: { op: "POST /bells:tune" }
  wire: { request: "POST /api/bells:tune", headers: *bearer }
fixed-token-is-not-renewed:
  client: *all
  call: { op: ping, expect: { error: { kind: http, status: 401 } } }
  wire: { request: *ping, headers: *bearer, reply: { status: 401 } }

redirect-within-origin:
  client: *all
  call: { op: ping, options: { headers: { X-Mine: m } } }
  wire:
    - {
        request: *ping,
        headers: &mine { authorization: Bearer b-s3cret, x-mine: m },
        reply: { status: 302, headers: { Location: /moved } },
      }
    - { request: GET /moved, headers: *mine }
redirect-to-another-origin:
  client: *all
  call: { op: ping, options: { headers: { X-Mine: m } } }
  wire:
    - { request: *ping, headers: *mine, reply: { status: 302, headers: { Location: $other/a } } }
    - { request: GET $other/a, reply: { status: 302, headers: { Location: /b } } }
    - GET $other/b
redirect-to-another-origin-with-keys:
  client: *all
  call: { op: needKeys }
  wire:
    - {
        request: "GET /api/access/keys?api_key=q-s3cret%2B%2F",
        headers: *keys,
        reply: { status: 307, headers: { Location: $other/a } },
      }
    - GET $other/a

line-break-in-parameter:
  call:
    {
      op: sendHeaders,
      headers: { X-Text: "a\r\nX-Evil: 1" },
      expect: &refused { error: { kind: invalidRequest } },
    }
line-break-in-option:
  call: { op: ping, options: { headers: { X-Mine: "a\nb" } }, expect: *refused }
line-break-in-cookie:
  call: { op: sendCookies, cookies: { text: "a\rb" }, expect: *refused }
line-break-in-token:
  client: { auth: { bearer: "b-s3cret\n" } }
  call: { op: ping, expect: *refused }
