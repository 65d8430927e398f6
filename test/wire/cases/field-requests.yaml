scheme-named-by-reference:
  client: { auth: { key: s3cret } }
  call: { op: getMe }
  wire: { request: GET /api/me, headers: { x-key: s3cret } }
token-where-no-scheme-is-declared:
  spec: bare
  client: { auth: { bearerAuth: s3cret } }
  call: { op: listLockers }
  wire: { request: GET /api/lockers, headers: { authorization: Bearer s3cret } }
password-where-no-scheme-is-declared:
  spec: bare
  client: { auth: { basicAuth: { username: me, password: s3cret } } }
  call: { op: listLockers }
  wire: { request: GET /api/lockers, headers: { authorization: Basic $base64(me:s3cret) } }

unknown-method-is-sent-once:
  call: { op: lockDoor, expect: { error: { kind: http, status: 500 } } }
  wire: { request: LOCK /api/door, reply: &failed { status: 500, headers: { Retry-After: "0" } } }
unknown-method-is-retried-by-opt-in:
  call: { op: lockDoor, options: { retryUnsafe: true } }
  wire: [{ request: LOCK /api/door, reply: *failed }, LOCK /api/door]
trace:
  call: { op: traceDoor }
  wire: TRACE /api/door

server-listed-at-root:
  client: { baseUrl: null, serverVariables: { port: $port, uploadPort: $otherPort } }
  calls: [{ op: upload }, { op: getMe }]
  wire: [POST $other/uploads/upload, GET /main/me]
base-url-beats-server-listed-at-root:
  client: { serverVariables: { uploadPort: $otherPort } }
  call: { op: upload }
  wire: POST /api/upload
relative-server-needs-base-url:
  spec: bare
  client: { baseUrl: null }
  call: { op: listLockers, expect: { error: { kind: invalidRequest }, says: [/api/v3, relative] } }

file-picks-multipart:
  call: { op: addProfile, body: { label: a, portrait: &png { $bytes: "504e47", name: p.bin } } }
  wire:
    request: &profiles POST /api/profiles
    parts: [{ name: label, text: a }, { name: portrait, filename: p.bin, bytes: "504e47" }]
no-file-stays-json:
  call: { op: addProfile, body: { label: a } }
  wire: { request: *profiles, json: { label: a } }
file-is-refused-as-json-or-form:
  calls:
    - &refused
      op: addProfile
      contentType: application/json
      body: { label: a, portrait: *png }
      expect: { error: { kind: invalidRequest } }
    - { <<: *refused, contentType: application/x-www-form-urlencoded }
part-type-beats-style-in-3.0:
  spec: bare
  call: { op: upload, body: { meta: { name: a }, link: { name: b } } }
  wire:
    request: POST /api/upload
    parts: [{ name: meta, json: { name: a } }, { name: "link[name]", text: b }]
typeless-part-with-a-binary-type:
  call: { op: addPicture, body: { file: { $bytes: 00ff, name: p } } }
  wire:
    request: &pictures POST /api/pictures
    parts: [{ name: file, filename: p, type: image/png, bytes: 00ff }]
bytes-in-a-typeless-part:
  call: { op: addPicture, body: { files: [{ $bytes: 00ff }] } }
  wire: { request: *pictures, parts: [{ name: files, filename: true, bytes: 00ff }] }

path-of-several-segments:
  calls: [{ op: readShelf, path: { trail: "a/b c/d:%41" } }, { op: readShelf, path: { trail: "" } }]
  wire: [GET /api/shelves/a/b%20c/d%3A%2541, GET /api/shelves/]
path-segments-that-are-refused:
  calls:
    - {
        op: readShelf,
        path: { trail: a/../b },
        expect: &invalid { error: { kind: invalidRequest } },
      }
    - { op: readShelf, path: { trail: a/. }, expect: *invalid }
    - { op: dropShelf, path: { trail: "" }, expect: *invalid }
    - { op: dropShelf, path: { trail: / }, expect: *invalid }
    - { op: archiveJar, path: { name: shelves/../jars/2 }, expect: *invalid }
    - { op: archiveJar, path: { name: "" }, expect: *invalid }
path-value-that-may-be-empty:
  calls: [{ op: readFolder, path: { name: "" } }, { op: readFolder, path: { name: a/b } }]
  wire: [GET /api/folders/, GET /api/folders/a%2Fb]
path-pattern-of-segments:
  calls:
    - { op: archiveJar, path: { name: shelves/1/jars/2 } }
    - { op: dropJar, path: { jar.name: shelves/1/jars/2 } }
    - { op: readRole, path: { arn: arn:a/b } }
  wire:
    - POST /api/v1/shelves/1/jars/2:archive
    - DELETE /api/v1/shelves/1/jars/2
    - GET /api/roles/arn%3Aa%2Fb
list-in-an-exploded-object:
  call: { op: listRows, query: { pageable: { page: 0, sort: ["a,asc", "b,desc"] } } }
  wire: GET /api/rows?page=0&sort=a%2Casc&sort=b%2Cdesc
decimal-in-a-query:
  call: { op: listRows, query: { least: "0.00000010" } }
  wire: GET /api/rows?least=0.00000010
