openapi: 3.1.0
info: { title: Notes, version: 1.0.0 }
servers: [{ url: "http://localhost:8080" }]
paths:
  /notes/{id}:
    get:
      operationId: getNote
      summary: Gets one note.
      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
      responses:
        "200": { description: The note. }
