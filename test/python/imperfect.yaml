# For checks/test_imperfect.py: what the wire suite cannot write as a user would.
openapi: 3.1.0
info: { title: Imperfect, version: "1" }
paths:
  /crate:
    put:
      operationId: saveCrate
      requestBody:
        content: &crate { application/json: { schema: { $ref: "#/components/schemas/Crate" } } }
      responses: { "200": { description: The crate., content: *crate } }
  /pair:
    post:
      operationId: sendPair
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Pair" } } }
      responses: &none { "204": { description: Done. } }
  /scan:
    post:
      operationId: sendScan
      requestBody:
        content: { multipart/form-data: { schema: { $ref: "#/components/schemas/Scan" } } }
      responses: *none
components:
  schemas:
    Crate:
      type: object
      required: [id, object, packedAt, seal]
      properties:
        id: { type: integer, readOnly: true }
        object: { const: crate }
        packedAt: { type: string, format: date-time }
        seal: &base64 { type: string, format: byte }
        inner: { type: array, items: { $ref: "#/components/schemas/Crate" } }
        load:
          oneOf: [{ $ref: "#/components/schemas/Fruit" }, &b { $ref: "#/components/schemas/B" }]
          discriminator: &kind { propertyName: kind }
    Fruit:
      type: object
      required: [kind, weight]
      properties:
        {
          id: { type: integer, readOnly: true },
          kind: &text { type: string },
          weight: { type: number },
        }
    A: { type: object, properties: { a: *text, kind: *text } }
    B: { type: object, properties: { b: *text, kind: *text } }
    Pair:
      type: object
      properties:
        one:
          oneOf: [&a { $ref: "#/components/schemas/A" }, *b]
          discriminator: { propertyName: kind, mapping: { aa: "#/components/schemas/A" } }
        two: { oneOf: [*a, *b], discriminator: *kind }
        thing:
          anyOf: [{ $ref: "#/components/schemas/Lamp" }, { $ref: "#/components/schemas/Desk" }]
          discriminator:
            propertyName: $type
            mapping: { lamp: "#/components/schemas/Lamp", desk: "#/components/schemas/Desk" }
        level: { anyOf: [{ type: number }, { type: integer }] }
        own: { $ref: "#/components/schemas/Relaxed" }
    Lamp: { properties: { $type: { enum: [lamp], type: string } } }
    Desk: { properties: { legs: { type: integer }, $type: { enum: [desk], type: string } } }
    Scan: { type: object, properties: { seal: *base64, pages: { type: array, items: {} } } }
    Relaxed: { type: object, properties: { price: { $ref: "#/components/schemas/DecimalText" } } }
    DecimalText: { type: object, properties: { amount: { type: string, format: decimal } } }
