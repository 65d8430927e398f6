openapi: 3.2.0
info: { title: Shop, version: 1.0.0 }
paths:
  /items:
    get:
      operationId: listItems
      tags: [items]
      parameters:
        - {
            name: limit,
            in: query,
            schema: { type: integer, minimum: 1, maximum: 50, default: 20 },
          }
        - { name: kind, in: query, schema: { $ref: "#/components/schemas/Kind" } }
      responses:
        "200":
          description: The items
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Item" } }
        4XX: { $ref: "#/components/responses/Problem" }
    post:
      operationId: createItem
      tags: [items]
      security: [{ token: [] }]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Item" } }
      responses:
        "201":
          description: Made
          headers:
            Location: { required: true, schema: { type: string } }
          content:
            application/json: { schema: { $ref: "#/components/schemas/Item" } }
        4XX: { $ref: "#/components/responses/Problem" }
  /items/{id}:
    get:
      operationId: getItem
      tags: [items]
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        "200":
          description: The item
          content:
            application/json: { schema: { $ref: "#/components/schemas/Item" } }
        "404": { $ref: "#/components/responses/Problem" }
        4XX: { $ref: "#/components/responses/Problem" }
  /photos:
    post:
      operationId: uploadPhotos
      tags: [media]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [files]
              properties:
                files: { type: array, items: { type: string, format: binary } }
                width: { type: integer }
                size: { $ref: "#/components/schemas/Size" }
      responses:
        "200": { $ref: "#/components/responses/Echo" }
        4XX: { $ref: "#/components/responses/Problem" }
  /blob:
    put:
      operationId: reverseBlob
      tags: [media]
      requestBody:
        required: true
        content:
          application/octet-stream: { schema: { type: string, format: binary } }
      responses:
        "200":
          description: The bytes, backwards
          content:
            application/octet-stream: { schema: { type: string, format: binary } }
        4XX: { $ref: "#/components/responses/Problem" }
  /events:
    get:
      operationId: watchSizes
      tags: [media]
      responses:
        "200":
          description: Events
          content:
            text/event-stream:
              itemSchema:
                type: object
                properties:
                  data:
                    type: string
                    contentMediaType: application/json
                    contentSchema: { $ref: "#/components/schemas/Size" }
  /lines:
    get:
      operationId: exportSizes
      tags: [media]
      responses:
        "200":
          description: Lines
          content:
            application/jsonl: { itemSchema: { $ref: "#/components/schemas/Size" } }
  /echo/{name}/{ids}:
    post:
      operationId: echo
      parameters:
        - { name: name, in: path, required: true, schema: { type: string, minLength: 1 } }
        - name: ids
          in: path
          required: true
          style: matrix
          explode: true
          schema: { type: array, minItems: 1, items: { type: integer } }
        - {
            name: tags,
            in: query,
            explode: false,
            schema: { type: array, items: { type: string } },
          }
        - {
            name: size,
            in: query,
            style: deepObject,
            schema: { $ref: "#/components/schemas/Size" },
          }
        - { name: X-Flags, in: header, schema: { type: array, items: { type: boolean } } }
        - { name: seen, in: cookie, schema: { type: integer } }
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                note: { type: string }
                counts: { type: array, items: { type: integer } }
      responses:
        "200": { $ref: "#/components/responses/Echo" }
        4XX: { $ref: "#/components/responses/Problem" }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  responses:
    Echo:
      description: What the handler was given
      content:
        application/json: { schema: { type: object } }
    Problem:
      description: Refused
      content:
        application/json:
          schema: { type: object, required: [detail], properties: { detail: {} } }
  schemas:
    Kind: { type: string, enum: [book, toy] }
    Size:
      type: object
      required: [width]
      additionalProperties: false
      properties:
        width: { type: integer, minimum: 0 }
    Item:
      type: object
      required: [id, name, kind]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string, minLength: 1, maxLength: 20, pattern: "^[a-z]" }
        kind: { $ref: "#/components/schemas/Kind" }
        inStock: { type: boolean }
        price: { type: number }
        addedAt: { type: string, format: date-time }
        note: { type: [string, "null"] }
        secret: { type: string, writeOnly: true }
        size: { oneOf: [{ $ref: "#/components/schemas/Size" }, { type: string }] }
