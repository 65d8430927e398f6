# Status ranges and several success types are in hard-cases.yaml.
status-and-headers:
  call:
    {
      op: getItem,
      mode: withResponse,
      expect: { status: 200, headers: { x-request-id: r1 }, value: &item { id: a } },
    }
  wire: { request: &get GET /api/item, reply: { headers: { X-Request-Id: r1 }, json: *item } }
status-and-headers-without-body:
  call: { op: ping, mode: withResponse, expect: { status: 204, headers: { etag: '"v1"' } } }
  wire: { request: GET /api/ping, reply: { headers: { ETag: '"v1"' } } }
undocumented-body-gives-no-value:
  call: { op: ping }
  wire: { request: GET /api/ping, reply: { text: OK } }
undocumented-success:
  call: { op: getItem, mode: withResponse, expect: { status: 201, value: *item } }
  wire: { request: *get, reply: { status: 201, json: *item } }
lone-default-is-success:
  call: { op: onlyDefault, expect: { value: *item } }
  wire: { request: GET /api/responses/default, reply: { status: 201, json: *item } }
lone-default-is-no-success-for-400:
  call: { op: onlyDefault, expect: { error: { kind: http, status: 400 } } }
  wire: { request: GET /api/responses/default, reply: { status: 400, text: Bad } }
not-modified:
  call:
    {
      op: getItem,
      expect: { error: { kind: http, status: 304, body: "", headers: { etag: '"v1"' } } },
    }
  wire: { request: *get, reply: { status: 304, headers: { ETag: '"v1"' } } }

download:
  call: { op: download, expect: { download: { bytes: 00ff80, fileName: a; b.bin } } }
  wire:
    {
      request: &download GET /api/responses/download,
      reply: { headers: { Content-Disposition: 'attachment; filename="a; b.bin"' }, bytes: 00ff80 },
    }
download-encoded-name:
  call: { op: download, expect: { download: { bytes: "00", fileName: € é.bin } } }
  wire:
    {
      request: *download,
      reply:
        {
          headers:
            {
              Content-Disposition: "attachment; filename=plain.bin; filename*=UTF-8''%E2%82%AC%20%C3%A9.bin",
            },
          bytes: "00",
        },
    }
download-name-has-no-folder:
  call: { op: download, expect: { download: { bytes: "00", fileName: a.bin } } }
  wire:
    {
      request: *download,
      reply:
        { headers: { Content-Disposition: 'attachment; filename="../../a.bin"' }, bytes: "00" },
    }
download-labelled-json:
  call: { op: download, expect: { download: { bytes: 7b7d } } }
  wire: { request: *download, reply: { json: {} } }
download-streams:
  calls: [{ op: download, take: 2, expect: { download: { bytes: 00ff } } }, { op: ping }]
  wire: [{ request: *download, reply: { bytes: 00ff, end: hang } }, GET /api/ping]

redirects:
  call: { op: getItem, expect: { value: *item } }
  wire:
    - { request: *get, reply: { status: 301, headers: { Location: $origin/one/a } } }
    - { request: GET /one/a, reply: { status: 302, headers: { Location: "b?c=%2F" } } }
    - { request: "GET /one/b?c=%2F", reply: { json: *item } }
redirect-keeps-body:
  call: { op: createItem, body: *item }
  wire:
    - { request: POST /api/item, json: *item, reply: { status: 307, headers: { Location: /a } } }
    - { request: POST /a, json: *item, reply: { status: 308, headers: { Location: /b } } }
    - { request: POST /b, json: *item }
redirect-see-other:
  call: { op: createItem, body: *item }
  wire:
    [
      { request: POST /api/item, json: *item, reply: { status: 303, headers: { Location: /a } } },
      GET /a,
    ]
redirect-alone-gives-download:
  call: { op: onlyRedirect, expect: { download: { bytes: 504b00, fileName: a.zip } } }
  wire:
    - {
        request: GET /api/responses/archive,
        reply: { status: 302, headers: { Location: $other/a } },
      }
    - {
        request: GET $other/a,
        reply: { headers: { Content-Disposition: attachment; filename=a.zip }, bytes: 504b00 },
      }
