openapi: 3.1.0
info: { title: Types, version: 1.0.0 }
tags: [{ name: users }, { name: chat }]
paths:
  /users:
    get:
      operationId: listUsers
      tags: [users]
      x-pagination: { style: cursor, parameter: after, items: data, next: cursor }
      parameters:
        - { name: after, in: query, schema: { type: string } }
        - { name: role, in: query, schema: { $ref: "#/components/schemas/Role" } }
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
                  cursor: { type: string }
  /users/{id}:
    put:
      operationId: saveUser
      tags: [users]
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
      requestBody: { $ref: "#/components/requestBodies/User" }
      responses:
        "200":
          description: Saved.
          content: { application/json: { schema: { $ref: "#/components/schemas/User" } } }
        "404":
          description: No such user.
          content: { application/json: { schema: { $ref: "#/components/schemas/Problem" } } }
      callbacks:
        rejected:
          "{$request.query.url}":
            post:
              requestBody:
                content: { application/json: { schema: { $ref: "#/components/schemas/Problem" } } }
              responses: { "204": { description: Seen. } }
  /chat:
    post:
      operationId: complete
      tags: [chat]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [prompt]
              properties: { prompt: { type: string }, stream: { type: boolean } }
      responses:
        "200":
          description: The answer.
          content:
            application/json: { schema: { type: array, items: { type: string } } }
            text/event-stream: { schema: { $ref: "#/components/schemas/Figure" } }
webhooks:
  paid:
    post:
      requestBody:
        content: { application/json: { schema: { $ref: "#/components/schemas/Payment" } } }
      responses: { "204": { description: Seen. } }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
    login: { type: http, scheme: basic }
  requestBodies:
    User:
      required: true
      content: { application/json: { schema: { $ref: "#/components/schemas/User" } } }
  schemas:
    User:
      type: object
      required: [id, name, password]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        password: { type: string, writeOnly: true }
    Role: { type: string, enum: [admin, read-only] }
    Level: { type: integer, enum: [1, 2], x-enum-varnames: [Low, High] }
    Problem: { type: object, required: [message], properties: { message: { type: string } } }
    Payment:
      type: object
      required: [cents, at]
      properties:
        cents: { type: integer, format: int64 }
        at: { type: string, format: date-time }
    Figure:
      oneOf: [{ $ref: "#/components/schemas/Circle" }, { $ref: "#/components/schemas/Square" }]
      discriminator:
        propertyName: kind
        mapping: { round: "#/components/schemas/Circle", box: "#/components/schemas/Square" }
    Circle:
      type: object
      required: [kind, radius]
      properties: { kind: { type: string }, radius: { type: number } }
    Square:
      type: object
      required: [kind, side]
      properties: { kind: { type: string }, side: { type: number } }
    Version: { const: 2 }
    NonEmpty: { type: array, items: { type: string }, minItems: 1 }
    AtLeastTwo: { type: array, items: { type: [string, "null"] }, minItems: 2, maxItems: 5 }
    Point: { type: array, items: { type: number }, minItems: 2, maxItems: 2 }
    NinetyNine: { type: array, items: { type: number }, minItems: 99, maxItems: 99 }
    Hundred: { type: array, items: { type: number }, minItems: 100, maxItems: 100 }
    Entry: { type: array, prefixItems: [{ type: string }, { type: number }], items: false }
    Row:
      type: array
      prefixItems: [{ type: string }, { type: number }]
      minItems: 1
      items: { type: boolean }
