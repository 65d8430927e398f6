openapi: 3.2.0
info: { title: Shop, version: 1.0.0, description: One of each thing that an SDK can have. }
servers:
  - url: http://localhost:8080/{stage}
    variables: { stage: { default: live, enum: [live, test] } }
security: [{ bearer: [] }, { key: [], basic: [] }, { oauth: [] }]
tags: [{ name: books, description: The catalogue. }, { name: files }]
paths:
  /health:
    get: { operationId: ping, security: [], responses: &none { "204": { description: Done. } } }
  /books:
    get:
      operationId: listBooks
      summary: Lists the books.
      tags: [books]
      parameters:
        - { name: genre, in: query, schema: { $ref: "#/components/schemas/Genre" } }
        - { name: cursor, in: query, schema: &string { type: string } }
        - { name: tags, in: query, explode: false, schema: &words { type: array, items: *string } }
        - { name: X-Trace, in: header, schema: *string }
        - { name: session, in: cookie, schema: *string }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { type: array, items: &book { $ref: "#/components/schemas/Book" } }
                  next_cursor: { type: [string, "null"] }
    post:
      operationId: addBook
      tags: [books]
      requestBody:
        required: true
        content:
          application/json: { schema: *book }
          application/x-www-form-urlencoded:
            { schema: &problem { $ref: "#/components/schemas/Problem" } }
      responses:
        "201": &aBook { description: The book., content: { application/json: { schema: *book } } }
        "202": { description: Queued., content: { application/json: { schema: *words } } }
  /books/{id}:
    parameters:
      [&id { name: id, in: path, required: true, schema: { type: integer, format: int64 } }]
    get:
      operationId: getBook
      tags: [books]
      responses:
        "200": *aBook
        "404": { description: No such book., content: { application/json: { schema: *problem } } }
    patch:
      operationId: changeBook
      deprecated: true
      tags: [books]
      parameters:
        - { name: id, in: query, schema: *string }
        - { name: Authorization, in: header, required: true, schema: *string }
      requestBody: { content: { application/json: { schema: *book } } }
      responses: { "200": *aBook, "204": { description: Unchanged. } }
  /files:
    post:
      operationId: upload
      tags: [files]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: { file: &binary { type: string, format: binary }, note: *string }
      responses: { "200": { description: Its name., content: { text/plain: { schema: *string } } } }
  /files/{id}:
    parameters: [*id]
    get:
      operationId: download
      tags: [files]
      responses:
        "200":
          {
            description: The file.,
            content: &bytes { application/octet-stream: { schema: *binary } },
          }
    put:
      operationId: replace
      tags: [files]
      requestBody: { required: true, content: *bytes }
      responses: *none
  /files/events:
    get:
      operationId: watch
      tags: [files]
      responses:
        "200":
          description: Payments for files.
          content:
            application/json: { schema: &payment { $ref: "#/components/schemas/Payment" } }
            text/event-stream: { schema: *payment }
  /files/log:
    get:
      operationId: readLog
      tags: [files]
      responses:
        "200": { description: Lines., content: { application/jsonl: { itemSchema: *problem } } }
webhooks:
  bookAdded:
    post:
      operationId: bookAdded
      requestBody: { content: { application/json: { schema: *book } } }
      responses: *none
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    basic: { type: http, scheme: basic }
    key: { type: apiKey, in: header, name: X-Key }
    oauth: { type: oauth2, flows: { clientCredentials: { tokenUrl: /token, scopes: {} } } }
  schemas:
    Book:
      description: A book for sale.
      type: object
      required: [id, title]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        title: { type: string, minLength: 1, examples: [A Field Guide to Moss] }
        genre: { $ref: "#/components/schemas/Genre" }
        subtitle: { type: [string, "null"] }
        added-at: { type: string, format: date-time }
        published: { type: string, format: date }
        price: { $ref: "#/components/schemas/Price" }
        labels: { $ref: "#/components/schemas/Labels" }
        sequel: *book
        extra: {}
    Genre: { type: string, enum: [fiction, nature] }
    Labels: { type: object, additionalProperties: *string }
    Price: { oneOf: [{ type: number }, *string] }
    Payment:
      oneOf: [{ $ref: "#/components/schemas/Card" }, { $ref: "#/components/schemas/Cash" }]
      discriminator: { propertyName: kind }
    Card:
      type: object
      required: [kind]
      properties: { kind: { const: Card }, saved: { type: boolean, default: false } }
    Cash:
      type: object
      required: [kind]
      properties: { kind: { const: Cash } }
      additionalProperties: { type: string }
    Problem:
      type: object
      required: [message]
      properties: { message: *string }
