openapi: 3.1.0
info:
  title: Edges
  version: 2.1.0
  license: { name: MIT }
  description: |
    See [the guide](/docs/guide), [Thing], <b>bold</b>, <name> and https://example.test/a.

    ```
    panic!("a fence with no language");
    ```

    ```rust
    panic!("a fence of Rust");
    ```

        panic!("an indented block");

    - An item
    that goes on lazily
         - and another, indented too far
    > A quote
    that goes on
servers: [{ url: "http://127.0.0.1:0" }]
security: [{ key: [] }]
paths:
  /things/{self}:
    put:
      operationId: saveThing
      tags: [things]
      parameters:
        - { name: self, in: path, required: true, schema: &string { type: string } }
        - { name: v, in: query, required: true, schema: { const: 2 } }
        - { name: timeout, in: query, schema: &integer { type: integer } }
        - { name: type, in: query, schema: *string, deprecated: true }
        - { name: add, in: query, schema: *string }
        - { name: call, in: header, schema: *string }
      requestBody:
        required: true
        content: &thing { application/json: { schema: { $ref: "#/components/schemas/Thing" } } }
      responses:
        "200": { description: Saved., content: *thing }
        "404":
          description: Missing.
          content: { application/json: { schema: { $ref: "#/components/schemas/Error" } } }
  /things:
    get:
      operationId: listThings
      tags: [things]
      parameters: [{ name: cursor, in: query, schema: *string }]
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema:
                required: [items]
                properties:
                  items: { type: array, items: { $ref: "#/components/schemas/Thing" } }
                  next_cursor: *string
  /files:
    post:
      operationId: upload
      tags: [files]
      requestBody:
        required: true
        content:
          multipart/form-data: { schema: { $ref: "#/components/schemas/Upload" } }
          text/plain: { schema: *string }
      responses: &none { "204": { description: Done. } }
    get:
      operationId: mixed
      tags: [files]
      responses:
        "200": { description: A file., content: { application/pdf: {} } }
        "202": { description: Not yet., content: *thing }
        "204": { description: Never. }
  /many/{a}/{b}/{c}/{d}/{e}/{f}/{foo}:
    get:
      operationId: new
      tags: [crate]
      deprecated: true
      parameters:
        - {
            name: a,
            in: path,
            required: true,
            schema: *string,
            description: "- A list\n- in a list",
          }
        - { name: b, in: path, required: true, schema: { type: string, format: date } }
        - { name: c, in: path, required: true, schema: { type: string, format: date-time } }
        - { name: d, in: path, required: true, schema: { type: number } }
        - { name: e, in: path, required: true, schema: { type: array, items: *string } }
        - { name: f, in: path, required: true, schema: { $ref: "#/components/schemas/Either" } }
        - { name: foo, in: path, required: true, schema: { $ref: "#/components/schemas/Pair" } }
      responses: *none
  /a: { get: { operationId: request, responses: *none } }
  /b: { get: { operationId: builder, responses: *none } }
  /c: { get: { operationId: clone, tags: [default], responses: *none } }
  /d: { get: { operationId: match, tags: [con], responses: *none } }
  /e: { get: { operationId: 3d, tags: ["3d"], responses: *none } }
  /f: { get: { operationId: 取得, tags: [名前], responses: *none } }
  /g: { get: { operationId: models, tags: [models], responses: *none } }
  /h: { get: { operationId: runtime, tags: [full], responses: *none } }
  /i: { get: { operationId: list, tags: [tracing], responses: *none } }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: X-Key }
  schemas:
    Login:
      properties: { user: *string, password: { type: string, format: password } }
    Error: { required: [message], properties: { message: *string } }
    Option: &plain { properties: { a: *string } }
    Result: *plain
    Box: *plain
    String: *plain
    Self: *plain
    Nullable: *plain
    BTreeMap: *plain
    Value: *plain
    S: *plain
    D: *plain
    mod: *plain
    Empty: { type: object, additionalProperties: false }
    名前: { properties: { 名前: *string, é: *string } }
    Upload: { required: [file], properties: { file: { type: string, format: binary } } }
    Thing:
      required: [name, object]
      properties:
        name: *string
        object: { const: thing }
        nick: { type: [string, "null"] }
        tags: { type: array, items: *string }
        at: { type: string, format: date-time }
        ratio: { type: number }
        address: { type: string, format: ipv4 }
        counts: { type: object, additionalProperties: *integer }
        parent: { $ref: "#/components/schemas/Thing" }
        model: { anyOf: [*string, { type: string, enum: [small, tiny] }] }
        state: { $ref: "#/components/schemas/State" }
    Keys:
      required: [self, type, "1"]
      properties:
        self: *string
        Self: *string
        crate: *string
        super: *string
        type: *string
        gen: *string
        new: *string
        default: *string
        clone: *string
        into: *string
        add: *string
        from: *string
        is_open: *string
        "1": *string
        "": *string
        _: *string
        url: *string
        URL: *string
        additional_properties: *string
        old: { type: string, deprecated: true }
      additionalProperties: *integer
    State: { type: string, enum: [open, unknown, Self, "", "+1", "1.5", a-b, a_b] }
    Level: { type: integer, enum: [-1, 0, 5000000000] }
    Ratio: { type: number, enum: [0.5, 1] }
    Either:
      { anyOf: [{ const: auto }, { const: false }, *integer, { type: array, items: *string }] }
    Chicken: { required: [egg], properties: { egg: { $ref: "#/components/schemas/Egg" } } }
    Egg: { properties: { chicken: { $ref: "#/components/schemas/Hen" } } }
    Hen: { $ref: "#/components/schemas/Chicken" }
    Tree: { type: array, items: { $ref: "#/components/schemas/Tree" } }
    Pair: { type: array, prefixItems: [*string, *integer], minItems: 2, items: false }
    Cons:
      { type: array, prefixItems: [*string, { $ref: "#/components/schemas/Cons" }], items: false }
    Open: { type: array, prefixItems: [*string, *integer] }
    Deep:
      properties:
        grid:
          type: [array, "null"]
          items:
            type: [array, "null"]
            items:
              type: [array, "null"]
              items: { type: [object, "null"], additionalProperties: { type: [string, "null"] } }
    Cat: { required: [kind], properties: { kind: *string } }
    Dog: { required: [kind], properties: { kind: *string } }
    Pet:
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
      discriminator: { propertyName: kind }
    Name: *string
    Twice:
      { oneOf: [{ $ref: "#/components/schemas/Name" }, { type: string, maxLength: 3 }, *integer] }
    Ping: { anyOf: [*string, { $ref: "#/components/schemas/Pong" }] }
    Pong: { anyOf: [*integer, { $ref: "#/components/schemas/Ping" }] }
    Old:
      required: [name]
      properties: { name: *string, next: &doc { $ref: "#/components/schemas/Doc" } }
    Other: { required: [name], properties: { name: *string, next: *doc, title: *string } }
    Doc: { anyOf: [{ $ref: "#/components/schemas/Other" }, { $ref: "#/components/schemas/Old" }] }
