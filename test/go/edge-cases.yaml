openapi: 3.1.0
info: { title: Edges, version: 2.1.0 }
servers: [{ url: "http://127.0.0.1:0" }]
paths:
  /things/{id}:
    put:
      operationId: saveThing
      tags: [linux]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: id, in: query, schema: { type: string } }
        - { name: v, in: query, required: true, schema: { const: 2 } }
        - { name: body, in: query, schema: { type: string } }
      requestBody:
        required: true
        content: &thing { application/json: { schema: { $ref: "#/components/schemas/Thing" } } }
      responses:
        "200": { description: Saved., content: *thing }
        "404":
          description: Missing.
          content: { application/json: { schema: { $ref: "#/components/schemas/Error" } } }
  /files:
    post:
      operationId: readByte
      tags: [test]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { required: [file], properties: { file: { type: string, format: binary } } }
      responses: { "204": { description: Stored. } }
  /request:
    get: { operationId: request, tags: [test], responses: { "204": { description: Done. } } }
  /notes:
    post:
      operationId: addNote
      tags: [test]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } }
      responses:
        "200":
          description: Echoes.
          content: { application/jsonl: { schema: { $ref: "#/components/schemas/Note" } } }
components:
  schemas:
    Error: { required: [message], properties: { message: &string { type: string } } }
    Client: { properties: { a: *string } }
    Nullable: { properties: { a: *string } }
    名前: { properties: { 名前: *string, 𠮷: *string, é: *string } }
    Thing:
      required: [list, maybeList, object]
      properties:
        list: &list { type: array, items: *string }
        maybeList: { type: [array, "null"], items: *string }
        optionalList: *list
        object: { const: thing }
        nick: { type: [string, "null"] }
        at: { type: string, format: date-time }
        count: { type: integer }
        price: { type: string, format: decimal }
        big: { type: integer, format: huge }
        owner: { $ref: "#/components/schemas/Client" }
    Keys:
      properties:
        {
          "a,b": *string,
          'q"\': *string,
          "-": *string,
          "": *string,
          "`": *string,
          url: *string,
          URL: *string,
          MarshalJSON: *string,
        }
    Chicken: { required: [egg], properties: { egg: { $ref: "#/components/schemas/Egg" } } }
    Egg: { required: [chicken], properties: { chicken: { $ref: "#/components/schemas/Hen" } } }
    Hen: { $ref: "#/components/schemas/Chicken" }
    Tree: { type: array, items: { $ref: "#/components/schemas/Tree" } }
    Pair: { type: array, prefixItems: [*string, { type: integer }], items: false }
    Cat: { required: [kind], properties: { kind: *string } }
    Dog: { required: [kind], properties: { kind: *string } }
    Pet:
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
      discriminator: { propertyName: kind }
    Note:
      oneOf: [{ $ref: "#/components/schemas/Said" }, { $ref: "#/components/schemas/Counted" }]
      discriminator: { propertyName: kind }
    Said:
      required: [kind, text]
      properties:
        { kind: { const: said }, text: { oneOf: [*string, *list] }, by: { type: [string, "null"] } }
    Counted:
      required: [kind, from, to]
      properties: { kind: { const: counted }, from: *string, to: *string, by: *string }
    WithServer: { properties: { a: *string } }
    Ping: { anyOf: [*string, { $ref: "#/components/schemas/Pong" }] }
    Pong: { anyOf: [{ type: integer }, { $ref: "#/components/schemas/Ping" }] }
    Old:
      {
        required: [v, name],
        properties:
          { v: { const: 1 }, name: *string, next: &doc { $ref: "#/components/schemas/Doc" } },
      }
    Other: { required: [title], properties: { title: *string, next: *doc } }
    Doc: { anyOf: [{ $ref: "#/components/schemas/Other" }, { $ref: "#/components/schemas/Old" }] }
    When: { anyOf: [{ type: string, format: date-time }, { type: integer }] }
