# OpenAPI 3.0, with a relative server and no security scheme.
openapi: 3.0.3
info: { title: Bare, version: 1.0.0 }
servers: [{ url: /api/v3 }]
paths:
  /lockers:
    get:
      operationId: listLockers
      security: []
      responses: &none { "204": { description: Done. } }
  /upload:
    post:
      operationId: upload
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                meta: &named { type: object, properties: { name: { type: string } } }
                link: *named
            encoding:
              meta: { contentType: application/json, style: form }
              link: { style: deepObject, explode: true }
      responses: *none
