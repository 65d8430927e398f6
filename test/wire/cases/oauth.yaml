token-is-cached:
  client:
    &machine {
      extensions: [logger],
      auth: { machine: { clientId: app, clientSecret: "s3cret:/+" } },
    }
  calls: [&call { op: needMachine }, *call]
  wire:
    - &first-token
      request: POST /oauth/token
      headers: { authorization: Basic $base64(app:s3cret%3A%2F%2B) }
      form: grant_type=client_credentials
      reply: { json: { access_token: one-s3cret, token_type: bearer, expires_in: 3600 } }
    - &first { request: GET /api/access/machine, headers: { authorization: Bearer one-s3cret } }
    - *first
scopes:
  client: { auth: { machine: { clientId: app, clientSecret: "s3cret:/+", scopes: [read, write] } } }
  call: *call
  wire: [{ <<: *first-token, form: grant_type=client_credentials&scope=read%20write }, *first]
token-without-expiry:
  client: *machine
  calls: [*call, *call]
  wire:
    [
      { <<: *first-token, reply: { json: { access_token: one-s3cret, token_type: Bearer } } },
      *first,
      *first,
    ]
token-expires:
  client: *machine
  calls: [*call, *call]
  wire:
    - {
        <<: *first-token,
        reply: { json: { access_token: one-s3cret, token_type: Bearer, expires_in: 1 } },
      }
    - { <<: *first, reply: { delay: 1100 } }
    - &second-token {
        <<: *first-token,
        reply: { json: { access_token: two-s3cret, token_type: Bearer, expires_in: 3600 } },
      }
    - &second { request: GET /api/access/machine, headers: { authorization: Bearer two-s3cret } }
one-fetch-for-concurrent-calls:
  client: *machine
  concurrent: true
  calls: [*call, *call, *call]
  wire:
    - &slow-token {
        <<: *first-token,
        reply:
          { delay: 300, json: { access_token: one-s3cret, token_type: Bearer, expires_in: 3600 } },
      }
    - *first
    - *first
    - *first
renewed-on-401:
  client: *machine
  call: { op: postAsMachine, body: { id: a }, options: { retries: 0 } }
  wire:
    - *first-token
    - { <<: *first, request: POST /api/access/machine, json: { id: a }, reply: { status: 401 } }
    - *second-token
    - { <<: *second, request: POST /api/access/machine, json: { id: a } }
renewed-only-once:
  client: *machine
  call: { op: needMachine, expect: &unauthorized { error: { kind: http, status: 401 } } }
  wire:
    [
      *first-token,
      &rejected { <<: *first, reply: { status: 401 } },
      *second-token,
      { <<: *second, reply: { status: 401 } },
    ]
one-renewal-for-concurrent-calls:
  client: *machine
  concurrent: true
  calls: [*call, *call]
  wire: [
      *slow-token,
      # Both calls have the first token before either is refused, even on a busy machine.
      { <<: *first, reply: { status: 401, delay: 1500 } },
      { <<: *first, reply: { status: 401, delay: 1800 } },
      *second-token,
      *second,
      *second,
    ]
not-renewed-for-another-origin:
  client: *machine
  call: { op: needMachine, expect: *unauthorized }
  wire:
    - *first-token
    - { <<: *first, reply: { status: 302, headers: { Location: $other/a } } }
    - { request: GET $other/a, reply: { status: 401 } }
refusal-is-not-cached:
  client: *machine
  calls: [{ op: needMachine, expect: { error: { kind: http, status: 400 } } }, *call]
  wire:
    [
      { <<: *first-token, reply: { status: 400, json: { error: invalid_client } } },
      *first-token,
      *first,
    ]
refusal-is-shared-by-concurrent-calls:
  client: *machine
  concurrent: true
  calls: [&refused { op: needMachine, expect: { error: { kind: http, status: 400 } } }, *refused]
  wire: { <<: *first-token, reply: { status: 400, json: { error: invalid_client }, delay: 1500 } }
reply-without-token:
  client: *machine
  call: { op: needMachine, expect: { error: { kind: decoding } } }
  wire: { <<: *first-token, reply: { json: { token: one-s3cret } } }
ready-made-token:
  client: { auth: { machine: one-s3cret } }
  call: *call
  wire: *first

refresh-token-rotates:
  client: { auth: { user: { clientId: app, clientSecret: s3cret, refreshToken: r1-s3cret } } }
  call: { op: needUser }
  wire:
    - &refresh
      request: POST /oauth/refresh
      headers: { authorization: Basic $base64(app:s3cret) }
      form: grant_type=refresh_token&refresh_token=r1-s3cret
      reply:
        {
          json:
            {
              access_token: one-s3cret,
              token_type: Bearer,
              expires_in: 3600,
              refresh_token: r2-s3cret,
            },
        }
    - { <<: *rejected, request: &user GET /api/access/user }
    - {
        <<: *refresh,
        form: grant_type=refresh_token&refresh_token=r2-s3cret,
        reply: { json: { access_token: two-s3cret, token_type: Bearer } },
      }
    - { <<: *second, request: *user }
refresh-by-a-public-client:
  client: { auth: { user: { clientId: app, refreshToken: r1-s3cret } } }
  call: { op: needUser }
  wire:
    - {
        <<: *refresh,
        headers: {},
        form: grant_type=refresh_token&refresh_token=r1-s3cret&client_id=app,
      }
    - { <<: *first, request: *user }
error-in-a-successful-reply:
  client: *machine
  call:
    op: needMachine
    expect: { error: { kind: decoding, body: '{"error":"bad_client"}' }, says: [bad_client] }
  wire: { <<: *first-token, reply: { json: { error: bad_client } } }
token-in-a-form:
  client: *machine
  call: *call
  wire:
    - <<: *first-token
      reply:
        {
          type: application/x-www-form-urlencoded,
          text: access_token=one%2Ds3cret&token_type=bearer&expires_in=3600,
        }
    - *first
token-of-another-type:
  client: *machine
  call: *call
  wire:
    - {
        <<: *first-token,
        reply: { json: { access_token: one-s3cret, token_type: Zoho-oauthtoken } },
      }
    - { <<: *first, headers: { authorization: Zoho-oauthtoken one-s3cret } }
token-that-needs-a-proof:
  client: *machine
  call: { op: needMachine, expect: { error: { kind: decoding }, says: [DPoP] } }
  wire: { <<: *first-token, reply: { json: { access_token: one-s3cret, token_type: DPoP } } }
