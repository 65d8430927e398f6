# Its SDK is generated with `responses: lenient`.
openapi: 3.1.0
info: { title: Lenient, version: 1.0.0 }
paths:
  /shelf:
    put:
      operationId: saveShelf
      requestBody:
        {
          required: true,
          content: &shelf { application/json: { schema: { $ref: "#/components/schemas/Shelf" } } },
        }
      responses:
        "200": { description: The shelf., content: *shelf }
        "409": { description: The shelf that is in the way., content: *shelf }
components:
  schemas:
    Shelf:
      type: object
      required: [label, action]
      properties:
        label: &string { type: string }
        action: *string
        pet: { $ref: "#/components/schemas/Pet" }
        contact: { $ref: "#/components/schemas/Contact" }
    Pet:
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
      discriminator: { propertyName: kind }
    Cat:
      {
        type: object,
        required: [kind, lives],
        properties: { kind: { const: Cat }, lives: { type: integer } },
      }
    Dog: { type: object, required: [kind], properties: { kind: { const: Dog } } }
    Contact:
      oneOf: [{ $ref: "#/components/schemas/Postal" }, { $ref: "#/components/schemas/Phone" }]
    Postal: { type: object, required: [street], properties: { street: *string, city: *string } }
    Phone: { type: object, required: [digits], properties: { digits: *string } }
