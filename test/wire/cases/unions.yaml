full-mapping:
  roundTrip:
    {
      op: savePet,
      request: &pet PUT /api/models/pet,
      values: [{ kind: cat, lives: 9 }, { kind: dog, name: Rex }],
      variants: [Cat, Dog],
    }
several-values-for-one-schema:
  roundTrip:
    { op: savePet, request: *pet, values: [{ kind: puppy, tricks: [sit] }], variants: [Dog] }
nested:
  roundTrip:
    {
      op: saveBeing,
      request: &being PUT /api/models/being,
      values: [{ kind: cat }, { kind: puppy, tricks: [] }],
      variants: [Cat, Dog],
    }
partial-mapping:
  roundTrip:
    { op: saveBeing, request: *being, values: [{ kind: Robot, volts: 5 }], variants: [Robot] }
null-member:
  roundTrip: { op: saveBeing, request: *being, values: [null] }
missing-mapping:
  roundTrip:
    {
      op: savePlant,
      request: &plant PUT /api/models/plant,
      values: [{ kind: Fern, height: 1 }, { kind: Weed, height: 1 }],
      variants: [Fern, Weed],
    }
default-mapping:
  roundTrip:
    {
      op: savePlant,
      request: *plant,
      values: [{ height: 1 }, { kind: Moss, height: 1 }],
      variants: [Weed, Weed],
    }
parent-and-children:
  roundTrip:
    op: saveVehicle
    request: PUT /api/models/vehicle
    values: [{ kind: bike, wheels: 2, gears: 3 }, { kind: Truck, wheels: 6, tons: 8 }]
    variants: [Bike, Truck]
best-structural-match:
  roundTrip:
    op: saveContact
    request: PUT /api/models/contact
    values: [{ name: a }, { name: a, badge: 7 }, { name: a, vat: v }]
    variants: [Person, Employee, Company]
by-json-type:
  roundTrip:
    op: saveProfile
    request: &profile PUT /api/models/profile
    values:
      [{ amount: "1" }, { amount: 1 }, { amount: true }, { amount: [a] }, { amount: { id: a } }]
in-a-list:
  roundTrip:
    {
      op: saveProfile,
      request: *profile,
      values: [{ pets: [{ kind: dog, tricks: [sit] }, { kind: cat, lives: 9 }] }],
    }
