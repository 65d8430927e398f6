# Its SDK has `clientParameters` and `webhooks: github`: see OPTIONS in harness/table.ts.
openapi: 3.2.0
info: { title: Tenants, version: 1.0.0 }
servers:
  - url: http://127.0.0.1:{port}/live
    name: live
    variables: &port { port: { default: "0" } }
  - url: http://127.0.0.1:{port}/{region}/sandbox
    description: The sandbox server (test data)
    variables: { port: { default: "0" }, region: { default: eu } }
paths:
  /tenants/{tenant}/notes/{id}:
    get:
      operationId: getNote
      parameters:
        - { name: tenant, in: path, required: true, schema: &string { type: string } }
        - { name: id, in: path, required: true, schema: *string }
        - { name: x-version, in: header, required: true, schema: { type: integer } }
        - { name: locale, in: query, schema: { type: string, enum: [en, de] } }
      responses: &done { "204": { description: Done. } }
  /tenants/{tenant}/notes:
    get:
      operationId: listNotes
      parameters:
        - { name: tenant, in: path, required: true, schema: *string }
        - { name: cursor, in: query, schema: *string }
        - { name: locale, in: cookie, schema: *string }
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties: { items: { type: array, items: *string }, next_cursor: *string }
  # Its name keeps its place against the client's own `request`.
  /status: { get: { operationId: request, responses: *done } }
  /uploads:
    get:
      operationId: listUploads
      servers: [{ url: "http://127.0.0.1:{port}/own", variables: *port }]
      responses: *done
webhooks:
  note-opened:
    post:
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/NoteOpened" } } }
  ping:
    post:
      requestBody:
        { content: { application/json: { schema: { $ref: "#/components/schemas/Ping" } } } }
components:
  schemas:
    NoteOpened:
      type: object
      required: [action, note]
      properties: { action: { type: string, enum: [opened] }, note: *string }
    Ping: { type: object, required: [zen], properties: { zen: *string } }
