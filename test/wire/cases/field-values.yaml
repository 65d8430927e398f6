missing-field-that-allows-null:
  call:
    op: saveBox
    body: {}
    expect: { value: { notes: [{ text: hi, veto: null }], pet: { kind: Dog, owner: null } } }
  wire:
    request: &box PUT /api/box
    json: {}
    reply: { json: { notes: [{ text: hi }], pet: { kind: Dog } } }
null-in-an-optional-field:
  call:
    {
      op: saveShelf,
      body: &whole { label: a, action: b },
      expect: &label { includes: { label: a } },
    }
  wire:
    &shelf { request: PUT /api/shelf, json: *whole, reply: { json: { <<: *whole, note: null } } }
missing-required-field:
  forgiving: true
  call: &save { op: saveShelf, body: *whole, expect: *label }
  wire: &lacking { <<: *shelf, reply: { json: { label: a } } }
missing-required-field-stays-out:
  forgiving: true
  calls: &and-back [*save, { op: saveShelf, bodyFrom: 0, expect: *label }]
  wire: [*lacking, { <<: *shelf, json: { label: a } }]
null-in-a-required-field:
  forgiving: true
  call: *save
  wire: &null { <<: *shelf, reply: { json: { label: a, action: null } } }
missing-field-of-a-tagged-variant:
  forgiving: true
  call: { <<: *save, expect: &cat { includes: { pet: { kind: Cat } } } }
  wire: &catless { <<: *shelf, reply: { json: { <<: *whole, pet: { kind: Cat } } } }
missing-required-field-is-explained:
  forgiving: false
  calls:
    - <<: *save
      expect:
        { error: { kind: decoding, body: '{"label":"a"}' }, says: [action, "responses: lenient"] }
    - { <<: *save, expect: { error: { kind: decoding }, says: [action, "responses: lenient"] } }
  wire: [*lacking, *null]
forgiveness-picks-no-variant:
  roundTrip: &unknown
    op: saveShelf
    request: PUT /api/shelf
    send: *whole
    values: [{ <<: *whole, contact: { city: c, handle: h } }]
forgiveness-makes-no-error-body:
  calls:
    - &not-found { <<: *save, expect: { error: { kind: http, status: 404 } } }
    - *not-found
  wire:
    - { <<: *shelf, reply: { status: 404, json: { code: 1 } } }
    - { <<: *shelf, reply: { status: 404, json: { why: gone } } }

lenient-missing-field:
  spec: lenient
  calls: *and-back
  wire: [*lacking, { <<: *shelf, json: { label: a } }]
lenient-null:
  spec: lenient
  call: *save
  wire: *null
lenient-tagged-variant:
  spec: lenient
  call: { <<: *save, expect: *cat }
  wire: *catless
lenient-picks-no-variant:
  spec: lenient
  roundTrip: *unknown
lenient-picks-the-right-variant:
  spec: lenient
  roundTrip: { <<: *unknown, values: [{ <<: *whole, contact: { digits: "1" } }] }
lenient-makes-no-error-body:
  spec: lenient
  call: { <<: *save, expect: { error: { kind: http, status: 409 } } }
  wire: { <<: *shelf, reply: { status: 409, json: { message: Conflict } } }

keys-outside-patterns:
  roundTrip: &trip
    op: saveBox
    request: *box
    values: [{ marks: { label: a, x-one: 1 }, counts: { n_a: 1 } }]
other-values-outside-patterns:
  roundTrip:
    <<: *trip
    send: {}
    values: [{ marks: { label: a, x-one: 1, addedLater: text }, counts: { n_a: 1, note: text } }]
shorter-than-prefix-items:
  roundTrip: { <<: *trip, send: {}, values: [{ at: [1.5, 2.5] }, { at: [1.5, 2.5, a] }] }
decimal-keeps-its-digits:
  roundTrip: { <<: *trip, values: [{ amount: "0.00000010" }, { amount: "100" }] }
integer-or-number:
  roundTrip: { <<: *trip, values: [{ dial: 3, level: 3 }, { dial: 2.5, level: 2.5 }, { dial: a }] }
large-integer-or-number:
  roundTrip: { <<: *trip, values: [{ dial: &large { $int: "9007199254740993" }, level: *large }] }

boolean-tags-in-capitals:
  roundTrip:
    { <<: *trip, values: [{ trial: { ok: false, reason: late } }, { trial: { ok: true } }] }
tag-goes-first:
  call: { op: saveBox, body: { pet: { lives: 9, kind: Cat } }, expect: { value: {} } }
  wire:
    {
      request: *box,
      type: application/json,
      text: '{"pet":{"kind":"Cat","lives":9}}',
      reply: { json: {} },
    }
dollar-type-goes-first:
  call: { op: saveBox, body: { furniture: { legs: 4, $type: desk } }, expect: { value: {} } }
  wire:
    request: *box
    type: application/json
    text: '{"furniture":{"$type":"desk","legs":4}}'
    reply: { json: {} }
untagged-base:
  roundTrip:
    <<: *trip
    send: {}
    values: [{ furniture: { label: a } }, { furniture: { $type: sofa, seats: 3 } }]
value-fits-several-members:
  roundTrip: { <<: *trip, send: {}, values: [{ contact: { street: Elm, digits: "123" } }] }
