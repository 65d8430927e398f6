# Its SDK is generated with the options that all clients share: see OPTIONS in harness/table.ts.
openapi: 3.1.0
info: { title: Configured, version: 1.0.0 }
paths:
  /notes:
    get:
      operationId: findNotes
      parameters:
        - {
            name: include,
            in: query,
            schema: &words { type: array, items: &string { type: string } },
          }
        - { name: "ids[]", in: query, schema: *words }
        - { name: filter, in: query, schema: &note { $ref: "#/components/schemas/Note" } }
        - { name: where, in: query, content: { application/json: { schema: *note } } }
      responses: &done { "204": { description: Done. } }
    post:
      operationId: addNote
      requestBody:
        { required: true, content: { application/x-www-form-urlencoded: { schema: *note } } }
      responses: *done
    put:
      operationId: putNote
      requestBody: { required: true, content: { application/json: { schema: *note } } }
      responses: *done
  /token: { get: { operationId: withToken, security: [{ token: [] }], responses: *done } }
  /key: { get: { operationId: withKey, security: [{ queryKey: [] }], responses: *done } }
  /login: { get: { operationId: withLogin, security: [{ login: [] }], responses: *done } }
  /robot: { get: { operationId: asRobot, security: [{ robot: [] }], responses: *done } }
webhooks:
  note-added:
    post:
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/NoteAdded" } } }
  note-removed:
    post:
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/NoteRemoved" } } }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
    queryKey: { type: apiKey, in: query, name: key }
    login: { type: http, scheme: basic }
    robot: { type: oauth2, flows: { clientCredentials: { tokenUrl: /oauth/token, scopes: {} } } }
  schemas:
    Note:
      type: object
      properties:
        text: *string
        tags: *words
        lines: { type: array, items: { $ref: "#/components/schemas/Line" } }
    NoteAdded:
      type: object
      required: [type, text]
      properties: { type: { const: note.added }, text: *string }
    NoteRemoved:
      type: object
      required: [type, count]
      properties: { type: { type: string, enum: [note.removed] }, count: { type: integer } }
    Line: { type: object, properties: { words: *string } }
