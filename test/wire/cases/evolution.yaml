new-field:
  call: { op: getItem, expect: { includes: { id: a } } }
  wire: { request: GET /api/item, reply: { json: { id: a, added: { deep: [1] } } } }
new-field-in-a-variant:
  call:
    {
      op: saveContact,
      body: { name: a },
      expect: { includes: { name: a, badge: 7 }, variant: Employee },
    }
  wire:
    {
      request: &contact PUT /api/models/contact,
      json: { name: a },
      reply: { json: { name: a, badge: 7, added: 1 } },
    }
new-enum-value:
  roundTrip:
    {
      op: saveProfile,
      request: &profile PUT /api/models/profile,
      send: {},
      values: [{ size: huge, sizes: [small, tiny], level: 9 }],
    }
new-variant:
  roundTrip:
    {
      op: savePet,
      request: PUT /api/models/pet,
      send: { kind: cat },
      values: [{ kind: fish, name: Bo, fins: { count: 3 } }],
      variants: [unknown],
    }
new-variant-in-a-list:
  roundTrip:
    {
      op: saveProfile,
      request: *profile,
      send: {},
      values: [{ pets: [{ kind: fish, fins: 3 }, { kind: cat }] }],
    }
new-child:
  roundTrip:
    {
      op: saveVehicle,
      request: PUT /api/models/vehicle,
      send: { kind: bike, wheels: 2 },
      values: [{ kind: tram, wheels: 8, line: 4 }],
    }
new-variant-without-discriminator:
  roundTrip:
    {
      op: saveContact,
      request: *contact,
      send: { name: a },
      values: [{ handle: h }],
      variants: [unknown],
    }
