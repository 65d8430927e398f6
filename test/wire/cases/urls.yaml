base-path-with-slash:
  client: { baseUrl: $origin/deep/base/ }
  call: { op: ping }
  wire: GET /deep/base/ping
base-without-path:
  client: { baseUrl: $origin }
  call: { op: ping }
  wire: GET /ping
server-variable-default:
  client: { baseUrl: null, serverVariables: { port: $port } }
  call: { op: ping }
  wire: GET /v1/ping
server-variables:
  client: { baseUrl: null, serverVariables: { port: $port, version: v2 } }
  call: { op: ping }
  wire: GET /v2/ping
operation-server:
  client: { serverVariables: { uploadPort: $otherPort } }
  call: { op: ownServer }
  wire: GET $other/uploads/own-server
relative-server:
  call: { op: relativeServer }
  wire: GET /side/v3/relative-server
call-base-url-beats-operation-server:
  client: { serverVariables: { uploadPort: $otherPort } }
  call: { op: ownServer, options: { baseUrl: $origin/mine } }
  wire: GET /mine/own-server

path-escapes:
  call: { op: getFile, path: { name: "a/b c?d#e%f+;=:@!*'()-._~é\\$&{name}" } }
  wire: GET /api/files/a%2Fb%20c%3Fd%23e%25f%2B%3B%3D%3A%40%21%2A%27%28%29-._~%C3%A9%5C%24%26%7Bname%7D/
path-dots-that-are-harmless:
  calls:
    - { op: getFile, path: { name: ../x } }
    - { op: getFile, path: { name: "%2e%2e" } }
    - { op: getFile, path: { name: "..." } }
  wire: [GET /api/files/..%2Fx/, GET /api/files/%252e%252e/, GET /api/files/.../]
path-empty:
  call: { op: getFile, path: { name: "" }, expect: &refused { error: { kind: invalidRequest } } }
path-dot:
  call: { op: getFile, path: { name: . }, expect: *refused }
path-dot-dot:
  call: { op: getFile, path: { name: .. }, expect: *refused }
path-dot-dot-by-label:
  call:
    {
      op: pathLabel,
      path: { text: ., list: [a], color: { r: 1 }, textX: a, listX: [a], colorX: { r: 1 } },
      expect: *refused,
    }
path-dot-dot-by-allow-reserved:
  call: { op: pathSpecial, path: { reserved: "%2e%2E", json: { r: 1 } }, expect: *refused }

literal-query:
  calls: [{ op: fixedQuery }, { op: fixedQuery, query: { text: a } }]
  wire: ["GET /api/fixed?beta=true&raw", "GET /api/fixed?beta=true&raw&text=a"]
fragment:
  call: { op: withFragment, query: { text: a } }
  wire: GET /api/fragment?text=a
query-method:
  call: { op: search, body: { id: a }, expect: { value: { id: b } } }
  wire: { request: QUERY /api/search, json: { id: a }, reply: { json: { id: b } } }
additional-operation:
  call: { op: purge }
  wire: PURGE /api/search
