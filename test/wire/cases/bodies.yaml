json:
  call: { op: createItem, body: &item { id: a, name: "é😀 \"q\" \\ \n\u2028</" } }
  wire: { request: POST /api/item, json: *item }
json-suffix:
  call: { op: sendMergePatch, body: { id: a }, expect: { value: { id: b } } }
  wire:
    request: PATCH /api/bodies/patch
    type: application/merge-patch+json
    json: { id: a }
    reply: { type: application/vnd.wire.v1+json, json: { id: b } }
json-false:
  call: { op: sendOptional, body: false }
  wire: { request: POST /api/bodies/optional, json: false }
optional-left-out:
  call: { op: sendOptional }
  wire: POST /api/bodies/optional

form-scalars:
  call: { op: sendForm, body: { text: "a b+c&d=é\n", count: 0, flag: false } }
  wire:
    {
      request: &form POST /api/bodies/form,
      form: text=a%20b%2Bc%26d%3D%C3%A9%0A&count=0&flag=false,
    }
form-without-encoding:
  call: { op: sendForm, body: { list: [a, "b,c"], color: { r: 3 } } }
  wire: { request: *form, form: list=a&list=b%2Cc&color=%7B%22r%22%3A3%7D }
form-with-encoding:
  call:
    {
      op: sendForm,
      body: { csv: [a, "b,c"], pipes: [a, b], flat: { b: 1, r: 3 }, reserved: "a/b:c", quoted: hi },
    }
  wire: { request: *form, form: "csv=a,b%2Cc&pipes=a%7Cb&b=1&r=3&reserved=a/b:c&quoted=%22hi%22" }
form-nested-like-stripe:
  call:
    op: sendForm
    body:
      count: 2000
      expand: [customer, invoice.lines]
      order:
        {
          metadata: { order id: "6735" },
          lines: [{ price: p1, gift: true }, { price: p2, color: { r: 3 } }],
        }
  wire:
    request: *form
    form:
      "count=2000&expand%5B0%5D=customer&expand%5B1%5D=invoice.lines&order%5Bmetadata%5D%5Border%20id%5D=6735\
      &order%5Blines%5D%5B0%5D%5Bprice%5D=p1&order%5Blines%5D%5B0%5D%5Bgift%5D=true\
      &order%5Blines%5D%5B1%5D%5Bprice%5D=p2&order%5Blines%5D%5B1%5D%5Bcolor%5D%5Br%5D=3"

multipart-fields:
  call:
    {
      op: sendMultipart,
      body: { text: a b&é, count: 0, flag: false, color: { r: 3 }, colors: [{ b: 1 }, { g: 2 }] },
    }
  wire:
    request: &multipart POST /api/bodies/multipart
    parts:
      - { name: text, text: a b&é }
      - { name: count, text: "0" }
      - { name: flag, text: "false" }
      - { name: color, json: { r: 3 } }
      - { name: colors, json: { b: 1 } }
      - { name: colors, json: { g: 2 } }
multipart-files:
  call:
    op: sendMultipart
    body:
      file: { $bytes: 00ff0d0a2d2d80, name: a.pdf, type: application/pdf }
      files: [{ $bytes: "01", name: é b.bin }, { $bytes: "", name: empty.bin }]
  wire:
    request: *multipart
    parts:
      - { name: file, filename: a.pdf, type: application/pdf, bytes: 00ff0d0a2d2d80 }
      - { name: files, filename: é b.bin, bytes: "01" }
      - { name: files, filename: empty.bin, bytes: "" }
multipart-bytes-get-a-file-name:
  call: { op: sendMultipart, body: { file: { $bytes: ff } } }
  wire: { request: *multipart, parts: [{ name: file, filename: true, bytes: ff }] }
multipart-file-name-stays-text:
  call: { op: sendMultipart, body: { file: { $bytes: ff, name: "a\"b\r\nc.bin" } } }
  wire: { request: *multipart, parts: [{ name: file, filename: "a\"b\r\nc.bin", bytes: ff }] }
multipart-with-encoding:
  call:
    {
      op: sendMultipart,
      body: { picture: { $bytes: "89504e47", name: p }, table: "a,b", patch: { r: 3 } },
    }
  wire:
    request: *multipart
    parts:
      - { name: picture, filename: p, type: image/png, bytes: "89504e47" }
      - { name: table, type: text/csv, text: "a,b" }
      - { name: patch, type: application/merge-patch+json, json: { r: 3 } }

text:
  call: { op: sendText, body: "é \"a\"\n", expect: { value: '"ü"' } }
  wire: { request: POST /api/bodies/text, text: "é \"a\"\n", reply: { text: '"ü"' } }
bytes:
  call: { op: sendBytes, body: { $bytes: 00ff800a } }
  wire: { request: PUT /api/bodies/bytes, bytes: 00ff800a }
stream:
  call: { op: sendBytes, body: { $stream: [00ff, "80", 0a0b] } }
  wire: { request: PUT /api/bodies/bytes, bytes: 00ff800a0b }
media-range:
  call: { op: sendImage, contentType: image/png, body: { $bytes: "89504e47" } }
  wire: { request: PUT /api/bodies/image, type: image/png, bytes: "89504e47" }
other-type-as-text:
  call: { op: sendXml, body: <a>é</a>, expect: { value: <b/> } }
  wire:
    {
      request: PUT /api/bodies/xml,
      type: application/xml,
      text: <a>é</a>,
      reply: { type: application/xml, text: <b/> },
    }

choice-defaults-to-json:
  call: { op: sendChoice, body: { id: a }, expect: &b { value: { id: b } } }
  wire:
    {
      request: &choice POST /api/bodies/choice,
      accept: application/json,
      json: { id: a },
      reply: &reply { json: { id: b } },
    }
choice-of-form:
  call:
    { op: sendChoice, contentType: application/x-www-form-urlencoded, body: { id: a }, expect: *b }
  wire: { request: *choice, form: id=a, reply: *reply }
choice-of-text:
  call: { op: sendChoice, contentType: text/plain, body: a, expect: *b }
  wire: { request: *choice, text: a, reply: *reply }

get-sends-none:
  call: { op: getWithBody }
  wire: GET /api/bodies/declared
head-sends-and-reads-none:
  call: { op: headWithBody }
  wire: { request: HEAD /api/bodies/declared, reply: { json: { id: a } } }
delete-sends-one:
  call: { op: deleteWithBody, body: { id: a } }
  wire: { request: DELETE /api/bodies/declared, json: { id: a } }
