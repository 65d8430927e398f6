# One case for each spec in test/fixtures/hard-cases, named after it.
additional-properties-beside-named-properties:
  roundTrip:
    {
      op: savePantry,
      request: PUT /api/pantry,
      values: [{ pantry: north, locked: true, rice: { grams: 500 }, salt: { grams: 20 } }],
    }
allof-required-in-sibling-branch:
  roundTrip:
    {
      op: saveBooking,
      request: PUT /api/booking,
      values: [{ deck: B, beds: 2 }, { deck: B, beds: 2, draft: {} }],
    }
body-media-type-with-charset:
  calls:
    [&term { op: saveTerm, body: &word { word: café }, expect: { value: *word } }, *term, *term]
  wire:
    - { request: PUT /api/term, json: *word, reply: { json: *word } }
    - {
        request: PUT /api/term,
        json: *word,
        reply: { json: *word, type: application/json;charset=UTF-8 },
      }
    - {
        request: PUT /api/term,
        json: *word,
        reply: { json: *word, type: application/json; charset=utf-8 },
      }
body-multipart-arrays:
  calls:
    - {
        op: uploadRoll,
        body:
          {
            scans: [&scan { $bytes: 00ff, name: a.tif }, { $bytes: 0d0a }],
            keywords: [sea, sky],
            camera: { iso: 400 },
          },
      }
    - { op: uploadRoll, body: { scans: [*scan] } }
  wire:
    - request: POST /api/rolls
      parts:
        - &part { name: scans, filename: a.tif, bytes: 00ff }
        - { name: scans, filename: true, bytes: 0d0a }
        - { name: keywords, text: sea }
        - { name: keywords, text: sky }
        - { name: camera, json: { iso: 400 } }
    - { request: POST /api/rolls, parts: [*part] }
default-of-wrong-type:
  roundTrip:
    {
      op: saveWash,
      request: PUT /api/wash,
      values: [{}, { loads: 2, rinse: false, program: "7", extras: [a], spin: low }],
    }
description-breaks-comments-and-strings:
  roundTrip:
    op: saveSign
    request: PUT /api/sign
    values:
      [
        { repaint: a, stencils: b, folder: c, price: d, border: '6" wide' },
        { border: "painter's" },
        { border: 'back\slash' },
        { border: $plain },
      ]
discriminator-parent-and-children-refer-to-each-other:
  roundTrip:
    {
      op: saveBoat,
      request: PUT /api/boat,
      values: [{ craft: Canoe, hull: h1, paddles: 2 }, { craft: Dinghy, hull: h2, sails: 1 }],
      variants: [Canoe, Dinghy],
    }
enum-contains-null:
  roundTrip: { op: saveGauge, request: PUT /api/gauge, values: [{ tide: null }, { tide: ebb }] }
enum-unquoted-dates:
  call:
    {
      op: getTimetable,
      query: { edition: "2029-11-03" },
      expect: { value: &opens { opens: "09:30" } },
    }
  wire: { request: "GET /api/timetable?edition=2029-11-03", reply: { json: *opens } }
enum-unquoted-yes-no-on-off:
  roundTrip:
    {
      op: saveHeater,
      request: PUT /api/heater,
      values: [{ "on": "yes", mode: "off", market: "NO", "y": 3 }],
    }
enum-values-differ-only-by-case:
  roundTrip:
    op: saveReading
    request: PUT /api/reading
    values:
      [
        { unit: mW },
        { unit: MW },
        { unit: mw },
        { unit: per-hour },
        { unit: per_hour },
        { unit: perHour },
        { unit: PER_HOUR },
      ]
int64-bounds-and-precision:
  roundTrip:
    {
      op: saveDune,
      request: PUT /api/dune,
      values: [{ grains: { $int: "9007199254740993" }, drift: -5 }, { grains: 1 }],
    }
names-are-reserved-words:
  call:
    op: import
    path: { class: b2 }
    query: { in: hall, from: 9, func: x }
    body: &lesson { self: a, default: true, val: 1, None: n, package: p, init: i, message: m }
    expect: { value: *lesson }
  wire:
    {
      request: "POST /api/lessons/b2?in=hall&from=9&func=x",
      json: *lesson,
      reply: { json: *lesson },
    }
names-start-with-digit:
  calls:
    - {
        op: 360Preview,
        expect: { value: &plans { 3d: { height: 2 }, 2d: { area: 5 }, 4k: 60fps } },
      }
    - { op: 360Preview, expect: { error: { kind: http, status: 409, data: { reason: busy } } } }
  wire:
    - { request: GET /api/preview, reply: { json: *plans } }
    - { request: GET /api/preview, reply: { status: 409, json: { reason: busy } } }
nullable-ref-through-anyof:
  roundTrip:
    {
      op: saveHive,
      request: PUT /api/hive,
      values:
        [
          { queen: { age: 2 } },
          { queen: null },
          { queen: null, heir: null },
          { queen: null, heir: { age: 1 } },
        ],
    }
parameter-array-styles:
  calls:
    - {
        op: findYarns,
        query: { hue: &ab [a, b], fibre: *ab, weave: *ab, mill: *ab },
        headers: { X-Lots: *ab },
        expect: { value: *ab },
      }
    - { op: findYarns, query: { fibre: ["a,b", c] }, expect: { value: *ab } }
  wire:
    - {
        request: "GET /api/yarns?hue=a&hue=b&fibre=a,b&weave=a%7Cb&mill=a%20b",
        headers: { x-lots: "a,b" },
        reply: { json: *ab },
      }
    - { request: "GET /api/yarns?fibre=a%2Cb,c", reply: { json: *ab } }
parameter-same-name-in-several-places:
  call:
    { op: swapPlot, path: { plot: 1 }, query: { plot: b }, headers: { plot: c }, body: { plot: d } }
  wire: { request: "POST /api/plots/1?plot=b", headers: { plot: c }, json: { plot: d } }
path-with-colon:
  client: { baseUrl: $origin/tower/v2 }
  calls:
    - { op: "POST /bells:tune" }
    - { op: "POST /bells/{bell}:ring", path: { bell: "7" } }
    - { op: "POST /bells/{bell}:ring", path: { bell: a/b c } }
  wire:
    [
      "POST /tower/v2/bells:tune",
      "POST /tower/v2/bells/7:ring",
      "POST /tower/v2/bells/a%2Fb%20c:ring",
    ]
property-names-plus-one-minus-one:
  roundTrip:
    { op: saveTally, request: PUT /api/tally, values: [{ "+1": 7, "-1": 2, "1": 5, "0": 9 }] }
readonly-writeonly-required-and-nested:
  call:
    {
      op: saveLocker,
      body: &input { lock: { model: m, combination: "123" } },
      expect: { value: &locker { number: 8, lock: { model: m, serial: s } } },
    }
  wire: { request: PUT /api/locker, json: *input, reply: { json: *locker } }
recursion-direct-and-mutual:
  roundTrip:
    {
      op: saveRiver,
      request: PUT /api/river,
      values:
        [
          {
            label: a,
            feeds: { label: b },
            weir: { below: { label: c, weir: { below: { label: d } } } },
          },
        ],
    }
ref-external-files-same-schema-name:
  roundTrip:
    {
      op: saveRoom,
      request: PUT /api/room,
      values:
        [
          { own: { code: c }, piano: { keys: [{ octave: 4 }] }, door: { key: { teeth: 5 } } },
          { piano: { lidKey: { code: l } } },
        ],
    }
ref-into-paths-with-escapes:
  calls:
    - { op: coolKiln, path: { kiln: 4 }, expect: { value: &heat { celsius: 90 } } }
    - { op: readKiln, path: { kiln: 4 }, expect: { value: *heat } }
  wire:
    [
      { request: POST /api/kilns/4/cool, reply: { json: *heat } },
      { request: GET /api/kilns/4/~now, reply: { json: *heat } },
    ]
response-several-success-schemas:
  calls:
    - { op: startPrint, expect: { value: { pages: 12 }, variant: Printed } }
    - {
        op: startPrint,
        mode: withResponse,
        expect: { status: 202, value: { position: 3 }, variant: Queued },
      }
    - { op: startPrint, mode: withResponse, expect: { status: 204 } }
  wire:
    - { request: POST /api/prints, reply: { json: { pages: 12 } } }
    - { request: POST /api/prints, reply: { status: 202, json: { position: 3 } } }
    - POST /api/prints
response-status-ranges:
  client: { retries: 0 }
  calls:
    - { op: getForecast, expect: { value: { celsius: 1.5 }, variant: Forecast } }
    - { op: getForecast, expect: { value: { outlook: dry }, variant: Estimate } }
    - {
        op: getForecast,
        expect: { error: { kind: http, status: 404, data: { nearestKm: 4 } }, variant: NoStation },
      }
    - {
        op: getForecast,
        expect: { error: { kind: http, status: 422, data: { why: w } }, variant: Refusal },
      }
    - {
        op: getForecast,
        expect: { error: { kind: http, status: 503, data: { minutes: 5 } }, variant: Outage },
      }
  wire:
    - { request: &forecast GET /api/forecast, reply: { json: { celsius: 1.5 } } }
    - { request: *forecast, reply: { status: 203, json: { outlook: dry } } }
    - { request: *forecast, reply: { status: 404, json: { nearestKm: 4 } } }
    - { request: *forecast, reply: { status: 422, json: { why: w } } }
    - { request: *forecast, reply: { status: 503, json: { minutes: 5 } } }
schema-names-differ-only-by-case:
  roundTrip:
    {
      op: saveShelf,
      request: PUT /api/shelf,
      values: [{ wooden: { slots: 4 }, online: { host: a }, paper: { folded: true } }],
    }
schema-names-shadow-builtin-types:
  roundTrip:
    {
      op: saveExhibit,
      request: PUT /api/exhibit,
      values:
        [{ seen: "2031-05-06T07:08:09Z", tags: [a], note: n, day: { era: 2 }, cord: { gauge: 3 } }],
    }
swagger2-collection-formats:
  client: { baseUrl: $origin/field }
  call:
    {
      op: findBirds,
      query: { genus: *ab, call: *ab, nest: *ab, ring: *ab, region: *ab },
      expect: { value: *ab },
    }
  wire:
    {
      request: "GET /field/birds?genus=a,b&call=a%7Cb&nest=a%20b&ring=a%09b&region=a&region=b",
      reply: { json: *ab },
    }
