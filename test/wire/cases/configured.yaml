user-agent:
  calls: [{ op: findNotes }, { op: findNotes, options: { headers: { user-agent: mine/1 } } }]
  wire:
    - { request: GET /api/notes, headers: { user-agent: acme-sdk/2.0 } }
    - { request: GET /api/notes, headers: { user-agent: mine/1 } }
base-url-from-the-environment:
  env: { WIRE_BASE_URL: $origin/from-env }
  client: { baseUrl: null }
  call: { op: findNotes }
  wire: GET /from-env/notes
credentials-from-the-environment:
  env:
    WIRE_TOKEN: token-s3cret
    WIRE_QUERY_KEY: ""
    WIRE_LOGIN_USERNAME: ann
    WIRE_LOGIN_PASSWORD: s3cret
    WIRE_ROBOT_CLIENT_ID: app
    WIRE_ROBOT_CLIENT_SECRET: s3cret
  calls: [{ op: withToken }, { op: withKey }, { op: withLogin }, { op: asRobot }]
  wire:
    - { request: GET /api/token, headers: { authorization: Bearer token-s3cret } }
    - GET /api/key
    - { request: GET /api/login, headers: { authorization: Basic $base64(ann:s3cret) } }
    - request: POST /oauth/token
      headers: { authorization: Basic $base64(app:s3cret), user-agent: acme-sdk/2.0 }
      form: grant_type=client_credentials
      reply: { json: { access_token: one-s3cret, token_type: bearer } }
    - { request: GET /api/robot, headers: { authorization: Bearer one-s3cret } }
given-credential-wins:
  client: { auth: { token: given-s3cret } }
  call: { op: withToken }
  wire: { request: GET /api/token, headers: { authorization: Bearer given-s3cret } }
key-is-kept-for-retries:
  calls: [&add { op: addNote, body: { text: a } }, *add]
  wire:
    - &first
      request: POST /api/notes
      headers: { x-once: $key1 }
      form: text=a
      reply: { status: 503, headers: { Retry-After: "0" } }
    - { <<: *first, reply: { status: 204 } }
    - { <<: *first, headers: { x-once: $key2 }, reply: { status: 204 } }
given-key-wins:
  call: { <<: *add, options: { headers: { X-Once: mine } } }
  wire: { request: POST /api/notes, headers: { x-once: mine }, form: text=a }
brackets-in-a-query:
  call:
    op: findNotes
    query:
      include: [a, b]
      ids[]: [c]
      filter: &note { text: t, tags: [x, y], lines: [{ words: w }] }
    options: { extraQuery: { more: [z] } }
  wire: GET /api/notes?include%5B%5D=a&include%5B%5D=b&ids%5B%5D=c&filter%5Btext%5D=t&filter%5Btags%5D%5B%5D=x&filter%5Btags%5D%5B%5D=y&filter%5Blines%5D%5B0%5D%5Bwords%5D=w&more%5B%5D=z
no-brackets-in-json:
  calls: [{ op: findNotes, query: { where: { tags: [x] } } }, { op: putNote, body: *note }]
  wire:
    - GET /api/notes?where=%7B%22tags%22%3A%5B%22x%22%5D%7D
    - { request: PUT /api/notes, json: *note }
brackets-in-a-form:
  call: { op: addNote, body: *note, options: { extraBody: { meta: { a: b } } } }
  wire:
    request: POST /api/notes
    headers: { x-once: $key1 }
    form: text=t&tags%5B%5D=x&tags%5B%5D=y&lines%5B0%5D%5Bwords%5D=w&meta%5Ba%5D=b
message-in-the-text:
  call:
    op: findNotes
    expect: { error: { kind: http, status: 404 }, says: ["No such note. Try again."] }
  wire:
    request: GET /api/notes
    reply: { status: 404, json: { message: "No such note.\r\n\u001b Try again." } }
message-is-cut-short:
  call: { op: findNotes, expect: { error: { kind: http, status: 400 }, says: ["0123456789…"] } }
  wire:
    request: GET /api/notes
    reply:
      status: 400
      text: 01234567890123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789s3cret
credentials-are-masked:
  client:
    auth:
      token: { callback: [called-s3cret] }
      queryKey: key/s3cret
      login: { username: ann, password: word-s3cret }
  calls:
    - { op: withToken, expect: { error: &refused { kind: http, status: 403 }, says: ["Bad ***."] } }
    - { op: withKey, expect: { error: *refused, says: ["key=*** and ***"] } }
    - { op: withLogin, expect: { error: *refused, says: ["Basic ***."] } }
  wire:
    - request: GET /api/token
      headers: { authorization: Bearer called-s3cret }
      reply: { status: 403, json: { error: Bad called-s3cret. } }
    - request: GET /api/key?key=key%2Fs3cret
      reply: { status: 403, json: { error: key=key%2Fs3cret and word-s3cret } }
    - request: GET /api/login
      headers: { authorization: Basic $base64(ann:word-s3cret) }
      reply: { status: 403, json: { error: Basic $base64(ann:word-s3cret). } }
