empty-where-null-is-allowed:
  call: { op: getRow, expect: { nothing: true } }
  wire: { request: GET /api/row, reply: &empty { status: 200, type: application/json } }
empty-where-any-value-is-allowed:
  call: { op: exportLedger, expect: { nothing: true } }
  wire: { request: &ledger GET /api/ledger, reply: *empty }
empty-beside-a-success-without-a-body:
  call: { op: putRow, expect: { nothing: true } }
  wire: { request: PUT /api/row, reply: *empty }

gzip-asked-by-parameter:
  call: { op: getPacked, headers: { Accept-Encoding: gzip }, expect: &item { value: { id: a } } }
  wire:
    request: &packed GET /api/packed
    reply:
      {
        type: application/json,
        headers: { Content-Encoding: gzip },
        bytes: "1f8b0800000000000003ab56ca4c51b2524a54aa050043e6a49a0a000000",
      }
deflate-asked-by-option:
  call: { op: getPacked, options: { headers: { Accept-Encoding: deflate } }, expect: *item }
  wire:
    request: *packed
    reply:
      {
        type: application/json,
        headers: { Content-Encoding: deflate },
        bytes: "789cab56ca4c51b2524a54aa0500106802e9",
      }
early-hints:
  call: { op: getPacked, expect: *item }
  wire: { request: *packed, reply: { earlyHints: true, json: { id: a } } }
redirect-to-raw-utf-8-and-a-space:
  call: { op: getPacked, expect: *item }
  wire:
    - {
        request: *packed,
        reply: { status: 302, headers: { Location: "/caf\xC3\xA9/a b?q=\xC3\xA9%2F" } },
      }
    - { request: "GET /caf%C3%A9/a%20b?q=%C3%A9%2F", reply: { json: { id: a } } }

untyped-takes-json-or-text:
  calls:
    - { op: exportLedger, expect: { value: { a: 1 } } }
    - { op: exportLedger, expect: { value: { a: 1 } } }
    - { op: exportLedger, expect: { value: "day,sum\r\n1,2\r\n" } }
  wire:
    - { request: *ledger, reply: { json: { a: 1 } } }
    - { request: *ledger, reply: { text: '{"a":1}' } }
    - { request: *ledger, reply: &csv { type: text/csv, text: "day,sum\r\n1,2\r\n" } }
untyped-takes-neither-bytes-nor-broken-json:
  calls:
    - { op: exportLedger, expect: { error: &decoding { kind: decoding }, says: [application/pdf] } }
    - { op: exportLedger, expect: { error: *decoding } }
  wire:
    - { request: *ledger, reply: &pdf { type: application/pdf, bytes: 25504446fffe } }
    - { request: *ledger, reply: { type: application/json, text: '{"a":' } }
untyped-json-hides-no-file:
  calls:
    - { op: getChart, expect: { download: { bytes: "89504e47" } } }
    - { op: getChart, mode: alternative, as: application/json, expect: { value: { a: 1 } } }
  wire:
    - {
        request: GET /api/chart,
        accept: image/png,
        reply: &png { type: image/png, bytes: "89504e47" },
      }
    - { request: GET /api/chart, accept: application/json, reply: { json: { a: 1 } } }

each-media-type:
  calls:
    - { op: getReport, expect: *item }
    - {
        op: getReport,
        mode: alternative,
        as: application/pdf,
        expect: { download: { bytes: 25504446fffe } },
      }
    - { op: getReport, mode: alternative, as: text/csv, expect: { value: "day,sum\r\n1,2\r\n" } }
  wire:
    - { request: &report GET /api/report, accept: application/json, reply: { json: { id: a } } }
    - { request: *report, accept: application/pdf, reply: *pdf }
    - { request: *report, accept: text/csv, reply: *csv }
failure-of-another-media-type:
  call:
    op: getReport
    mode: alternative
    as: application/pdf
    expect: { error: { kind: http, status: 404, data: &fault { why: gone, code: 1 } } }
  wire: { request: *report, reply: { status: 404, json: *fault } }
one-media-type-never-passes-for-another:
  calls:
    - { op: getReport, expect: { error: *decoding, says: [application/pdf] } }
    - { op: getReport, mode: alternative, as: text/csv, expect: { error: *decoding } }
  wire: [{ request: *report, reply: *pdf }, { request: *report, reply: { json: { id: a } } }]
bytes-are-never-text:
  calls:
    - { op: getNotice, expect: { error: *decoding, says: [image/png] } }
    - { op: getNotice, expect: { error: *decoding, says: [application/pdf] } }
    - { op: getNotice, expect: { error: *decoding } }
    - { op: getNotice, expect: { value: é } }
    - { op: getNotice, mode: alternative, as: image/*, expect: { download: { bytes: "89504e47" } } }
  wire:
    - { request: &notice GET /api/notice, reply: *png }
    - { request: *notice, reply: *pdf }
    - request: *notice
      reply: { type: application/vnd.openxmlformats-officedocument, bytes: 504bfffe }
    - { request: *notice, reply: { bytes: c3a9 } }
    - { request: *notice, accept: image/*, reply: *png }
versions-by-media-type:
  calls:
    - { op: getVersioned, expect: { value: { name: a } } }
    - { op: getVersioned, expect: { value: { name: a } } }
    - { op: getVersioned, expect: { error: *decoding, says: [version] } }
    - {
        op: getVersioned,
        mode: alternative,
        as: application/json;version=2,
        expect: { value: { parts: [a] } },
      }
  wire:
    - {
        request: &versioned GET /api/versioned,
        reply: { type: application/json; version=1, json: { name: a } },
      }
    - { request: *versioned, reply: { json: { name: a } } }
    - {
        request: *versioned,
        reply: &two { type: 'Application/JSON; charset=utf-8; version="2"', json: { parts: [a] } },
      }
    - { request: *versioned, headers: { accept: application/json;version=2 }, reply: *two }

wildcard-holds-json-or-text:
  calls:
    - { op: getId, expect: &uuid { value: 3fa85f64-5717-4562-b3fc-2c963f66afa6 } }
    - { op: getId, expect: *uuid }
    - { op: getState, expect: { value: OPEN } }
    - { op: getState, expect: { value: SHUT } }
  wire:
    - { request: GET /api/id, reply: { json: 3fa85f64-5717-4562-b3fc-2c963f66afa6 } }
    - { request: GET /api/id, reply: { text: 3fa85f64-5717-4562-b3fc-2c963f66afa6 } }
    - { request: GET /api/state, reply: { json: OPEN } }
    - { request: GET /api/state, reply: { text: SHUT } }
wildcard-holds-bytes:
  call: { op: getScan, expect: { download: { bytes: "89504e47" } } }
  wire: { request: GET /api/scan, reply: *png }
json-string-without-quotes:
  calls:
    [
      { op: getGreeting, expect: &hello { value: Hello there } },
      { op: getGreeting, expect: *hello },
    ]
  wire:
    - { request: GET /api/greeting, reply: { json: Hello there } }
    - { request: GET /api/greeting, reply: { type: application/json, text: Hello there } }
