openapi: 3.1.0
info: { title: "Edge \"cases\" \\ \n[x]", version: 2.1.0-beta.3 }
servers: [{ url: "https://{zone-name}.example.com/v1", variables: { zone-name: { default: eu } } }]
security: [{ api-key: [] }, { oauth: [] }]
paths:
  /things:
    get:
      operationId: things/list
      tags: [things]
      parameters:
        - { name: ids, in: query, schema: { type: array, items: { type: integer } } }
        - { name: since, in: query, schema: { type: integer, format: unix-time } }
        - { name: limit, in: query, schema: { type: integer, maximum: 100 } }
        - { name: cursor, in: query, schema: { type: string } }
        - { name: request_options, in: query, schema: { type: string } }
        - { name: self, in: query, schema: { type: string } }
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { type: array, items: { $ref: "#/components/schemas/User" } }
                  next_cursor: { type: string }
        "404":
          {
            description: No.,
            content: { application/json: { schema: { $ref: "#/components/schemas/Missing" } } },
          }
        default:
          {
            description: No.,
            content: { application/json: { schema: { $ref: "#/components/schemas/Exception" } } },
          }
    put:
      operationId: models
      tags: [things]
      deprecated: true
      description: "# mypy: ignore-errors\nEnds with \"\"\" and \\N{x} and a quote\""
      requestBody:
        {
          content:
            {
              application/json:
                { schema: { oneOf: [{ $ref: "#/components/schemas/User" }, { type: "null" }] } },
            },
        }
      responses:
        {
          "200":
            {
              description: Saved.,
              content: { application/json: { schema: { $ref: "#/components/schemas/User" } } },
            },
        }
    post:
      operationId: close
      tags: [models]
      requestBody:
        {
          required: true,
          content: { application/json: { schema: { $ref: "#/components/schemas/Command" } } },
        }
      responses:
        "200":
          {
            description: Done.,
            content: { application/json: { schema: { $ref: "#/components/schemas/Bag" } } },
          }
        "202":
          {
            description: Later.,
            content: { application/json: { schema: { $ref: "#/components/schemas/Missing" } } },
          }
  /file:
    put:
      operationId: upload
      tags: [things]
      requestBody: { required: true, content: { application/octet-stream: {} } }
      responses: { "200": { description: A file., content: { application/octet-stream: {} } } }
    post:
      operationId: uploadForm
      tags: [things]
      requestBody:
        required: true
        content:
          {
            multipart/form-data:
              { schema: { type: object, properties: { file: { type: string, format: binary } } } },
          }
      responses: { "204": { description: Done. } }
components:
  securitySchemes:
    api-key: { type: apiKey, in: query, name: key }
    oauth: { type: oauth2, flows: { clientCredentials: { tokenUrl: /token, scopes: {} } } }
  schemas:
    Missing: { type: object, required: [title], properties: { title: { type: string } } }
    Exception: { type: object, required: [code], properties: { code: { type: integer } } }
    Names:
      type: object
      required: [class]
      description: "\"Quoted\" \"\"\"\"\" \\"
      properties:
        class: { type: string, description: "Ends with a backslash \\" }
        date: { type: string, format: date }
        dt: { type: string, format: date-time }
        list: { type: array, items: { type: string } }
        more: { type: array, items: { type: string } }
        str: { type: string }
        dict: { type: object, additionalProperties: { type: integer } }
        model_config: { type: string }
        model_name: { type: string }
        schema: { type: string }
        register: { type: string }
        _links: { type: string }
        __class__: { type: string }
        2fa: { type: boolean }
        fooBar: { type: integer }
        foo_bar: { type: integer }
        "": { type: string }
        "a\"b'c\\\n\u2028": { const: "x\"y'\\\n" }
        名前: { $ref: "#/components/schemas/名前" }
        Missing: { $ref: "#/components/schemas/Missing" }
    名前: { type: object, properties: { text: { type: string } } }
    User:
      type: object
      required: [id, object, fullName]
      properties:
        id: { type: string, format: uuid, readOnly: true }
        object: { type: string, enum: [user] }
        fullName: { type: string, minLength: 2, pattern: "^(?!x)" }
        email: { type: string, format: email }
        password: { type: string, writeOnly: true }
        nickname: { type: [string, "null"] }
        role: { $ref: "#/components/schemas/Role" }
        plan: { type: string, default: free }
        seen: { type: integer, format: unix-time }
        balance: { type: string, format: decimal }
        rate: { type: number, format: decimal }
        avatar: { type: string, format: byte }
        boss: { $ref: "#/components/schemas/User" }
        home: { $ref: "#/components/schemas/Place" }
    Place: { type: object, required: [city], properties: { city: { type: string } } }
    Town: { type: object, properties: { mayor: { $ref: "#/components/schemas/Mayor" } } }
    Mayor: { type: object, properties: { town: { $ref: "#/components/schemas/Town" } } }
    Role: { type: string, enum: [admin, 2nd-line, "", None] }
    Ratio: { type: number, enum: [0.5, 1] }
    Event:
      oneOf: [{ $ref: "#/components/schemas/Started" }, { $ref: "#/components/schemas/Stopped" }]
    Started:
      {
        type: object,
        required: [type, at],
        properties: { type: { const: started }, at: { type: integer } },
      }
    Stopped:
      {
        type: object,
        required: [type, why],
        properties: { type: { const: stopped }, why: { type: string } },
      }
    Command:
      oneOf: [{ $ref: "#/components/schemas/Go" }, { $ref: "#/components/schemas/Halt" }]
      discriminator: { propertyName: op, mapping: { go: Go, halt: Halt } }
    Go:
      {
        type: object,
        required: [op],
        properties: { op: { type: string }, speed: { type: integer } },
      }
    Halt: { type: object, properties: { hard: { type: boolean } } }
    Tree:
      anyOf:
        - { type: string }
        - { type: array, items: { $ref: "#/components/schemas/Tree" } }
        - { type: object, additionalProperties: { $ref: "#/components/schemas/Tree" } }
    Events: { type: array, items: { $ref: "#/components/schemas/Event" } }
    Bag:
      type: object
      properties:
        events: { $ref: "#/components/schemas/Events" }
        last: { $ref: "#/components/schemas/Stopped" }
        tree: { $ref: "#/components/schemas/Tree" }
        ratio: { $ref: "#/components/schemas/Ratio" }
        when: { oneOf: [{ type: integer }, { type: string, format: date-time }, { type: boolean }] }
        pair: { type: array, prefixItems: [{ type: string }, { type: integer }], items: false }
        content:
          anyOf:
            - {
                type: object,
                required: [parts],
                properties: { parts: { oneOf: [{ type: string }, { type: integer }] } },
              }
            - {
                type: object,
                required: [parts],
                properties: { parts: { type: array, items: { type: string } } },
              }
      additionalProperties: { $ref: "#/components/schemas/Place" }
