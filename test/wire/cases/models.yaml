absent:
  roundTrip: { op: &op saveProfile, request: &put PUT /api/models/profile, values: [{}] }
null-and-value:
  roundTrip:
    { op: *op, request: *put, values: [{ nickname: null }, { nickname: Al }, { gaps: [a, null] }] }
falsy-values:
  roundTrip:
    {
      op: *op,
      request: *put,
      values: [{ nickname: "", age: 0, active: false, gaps: [], colors: {} }],
    }
bounds-and-patterns-are-not-enforced:
  roundTrip: { op: *op, request: *put, values: [{ code: too long, age: -1 }] }
enums:
  roundTrip: { op: *op, request: *put, values: [{ size: extra large, sizes: [small], level: 2 }] }
typed-map:
  roundTrip:
    {
      op: *op,
      request: *put,
      values: [{ colors: { a b: { r: 1 }, constructor: { g: 2 }, __proto__: { b: 3 } } }],
    }
any-value:
  roundTrip:
    { op: *op, request: *put, values: [{ extra: { a: [1, 1.5, "null", null, true, {}] } }] }
formats:
  roundTrip:
    {
      op: *op,
      request: *put,
      values:
        [
          {
            seen: "2031-05-06T07:08:09Z",
            born: "2031-05-06",
            avatar: AP+/gA==,
            ratio: 0.1,
            motto: m,
          },
          { seen: "2031-05-06T07:08:09.25Z" },
        ],
    }
int64:
  roundTrip:
    op: *op
    request: *put
    values:
      [
        {
          big: { $int: "9223372036854775807" },
          bigs: [1, { $int: "-9223372036854775808" }],
          nickname: "9007199254740993",
        },
      ]

read-only-and-write-only:
  call:
    {
      op: saveAccount,
      body: &input { name: a, password: p, members: [{ name: b }] },
      expect: { value: &account { id: "1", name: a, members: [{ id: "2", name: b }] } },
    }
  wire: { request: &account-put PUT /api/models/account, json: *input, reply: { json: *account } }
read-only-is-not-sent-back:
  calls:
    - { op: saveAccount, body: { name: a }, expect: { value: *account } }
    - { op: saveAccount, bodyFrom: 0, expect: { value: *account } }
  wire:
    - { request: *account-put, json: { name: a }, reply: { json: *account } }
    - {
        request: *account-put,
        json: { name: a, members: [{ name: b }] },
        reply: { json: *account },
      }
