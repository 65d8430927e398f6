# What real servers and frameworks do, where a spec is slightly wrong or unusual.
openapi: 3.2.0
info: { title: Field, version: 1.0.0 }
servers:
  - { url: "http://127.0.0.1:{port}/main", variables: { port: { default: "0" } } }
  - &uploads {
      url: "http://127.0.0.1:{uploadPort}/uploads",
      variables: { uploadPort: { default: "0" } },
    }
tags: [{ name: requests }, { name: replies }, { name: values }, { name: pages }, { name: streams }]

paths:
  /me:
    get:
      operationId: getMe
      tags: [requests]
      security: [{ "#/components/securitySchemes/key": [] }]
      responses: &none { "204": { description: Done. } }
  /door:
    trace: { operationId: traceDoor, tags: [requests], responses: *none }
    additionalOperations:
      LOCK: { operationId: lockDoor, tags: [requests], responses: *none }
  /upload:
    post: { operationId: upload, tags: [requests], servers: [*uploads], responses: *none }
  /profiles:
    post:
      operationId: addProfile
      tags: [requests]
      requestBody:
        required: true
        content:
          application/json: &profile { schema: { $ref: "#/components/schemas/Profile" } }
          application/x-www-form-urlencoded: *profile
          multipart/form-data: *profile
      responses: *none
  /pictures:
    post:
      operationId: addPicture
      tags: [requests]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { type: object, properties: { file: {}, files: { type: array, items: {} } } }
            encoding: { file: { contentType: image/png } }
      responses: *none
  /shelves/{trail}:
    parameters:
      - {
          name: trail,
          in: path,
          required: true,
          x-multi-segment: true,
          schema: &string { type: string },
        }
    get: { operationId: readShelf, tags: [requests], responses: *none }
    delete: { operationId: dropShelf, tags: [requests], responses: *none }
  /folders/{name}:
    get:
      operationId: readFolder
      tags: [requests]
      parameters: [{ name: name, in: path, required: true, schema: { type: string, minLength: 0 } }]
      responses: *none
  /v1/{name}:archive:
    post:
      operationId: archiveJar
      tags: [requests]
      parameters:
        - {
            name: name,
            in: path,
            required: true,
            schema: { type: string, pattern: "shelves/[^/]+/jars/[^/]+" },
          }
      responses: *none
  /v1/{jar.name=shelves/*/jars/*}:
    delete:
      operationId: dropJar
      tags: [requests]
      parameters: [{ name: jar.name, in: path, required: true, schema: *string }]
      responses: *none
  /roles/{arn}:
    get:
      operationId: readRole
      tags: [requests]
      parameters:
        [
          {
            name: arn,
            in: path,
            required: true,
            schema: { type: string, pattern: "arn:[a-z]+/.+" },
          },
        ]
      responses: *none
  /rows:
    get:
      operationId: listRows
      tags: [requests]
      parameters:
        - name: pageable
          in: query
          schema:
            type: object
            properties:
              { page: &integer { type: integer }, sort: &strings { type: array, items: *string } }
        - { name: least, in: query, schema: &decimal { type: string, format: decimal } }
      responses: *none

  /row:
    get:
      operationId: getRow
      tags: [replies]
      responses:
        "200":
          description: The row, if any.
          content:
            application/json:
              { schema: { oneOf: [&item { $ref: "#/components/schemas/Item" }, { type: "null" }] } }
    put:
      operationId: putRow
      tags: [replies]
      responses:
        "200": &one { description: An item., content: { application/json: { schema: *item } } }
        "204": { description: Unchanged. }
  /ledger:
    get:
      operationId: exportLedger
      tags: [replies]
      responses:
        { "200": { description: Anything., content: { application/json: { schema: {} } } } }
  /chart:
    get:
      operationId: getChart
      tags: [replies]
      responses:
        "200":
          { description: A picture., content: { application/json: { schema: {} }, image/png: {} } }
  /packed:
    get:
      operationId: getPacked
      tags: [replies]
      parameters: [{ name: Accept-Encoding, in: header, schema: *string }]
      responses: { "200": *one }
  /report:
    get:
      operationId: getReport
      tags: [replies]
      responses:
        "200":
          description: The report.
          content:
            application/json: { schema: *item }
            application/pdf: { schema: { type: string, format: binary } }
            text/csv: { schema: *string }
        "404":
          &fault {
            description: A fault.,
            content: { application/json: { schema: { $ref: "#/components/schemas/Fault" } } },
          }
  /notice:
    get:
      operationId: getNotice
      tags: [replies]
      responses:
        "200":
          { description: The notice., content: { text/plain: { schema: *string }, image/*: {} } }
  /versioned:
    get:
      operationId: getVersioned
      tags: [replies]
      responses:
        "200":
          description: The row.
          content:
            application/json;version=1: { schema: { $ref: "#/components/schemas/RowV1" } }
            application/json;version=2: { schema: { $ref: "#/components/schemas/RowV2" } }
  /id:
    get:
      operationId: getId
      tags: [replies]
      responses:
        {
          "200":
            { description: An id., content: { "*/*": { schema: { type: string, format: uuid } } } },
        }
  /state:
    get:
      operationId: getState
      tags: [replies]
      responses:
        {
          "200":
            {
              description: A state.,
              content: { "*/*": { schema: { type: string, enum: [OPEN, SHUT] } } },
            },
        }
  /scan:
    get:
      operationId: getScan
      tags: [replies]
      responses:
        {
          "200":
            { description: Bytes., content: { "*/*": { schema: { type: string, format: byte } } } },
        }
  /greeting:
    get:
      operationId: getGreeting
      tags: [replies]
      responses:
        { "200": { description: A text., content: { application/json: { schema: *string } } } }

  /shelf:
    put:
      operationId: saveShelf
      tags: [values]
      requestBody:
        {
          required: true,
          content: &shelf { application/json: { schema: { $ref: "#/components/schemas/Shelf" } } },
        }
      responses: { "200": { description: The shelf., content: *shelf }, "404": *fault }
  /box:
    put:
      operationId: saveBox
      tags: [values]
      requestBody:
        {
          required: true,
          content: &box { application/json: { schema: { $ref: "#/components/schemas/Box" } } },
        }
      responses: { "200": { description: The box., content: *box } }

  /crates:
    get:
      operationId: listCrates
      tags: [pages]
      parameters:
        - { name: starting_after, in: query, schema: *string }
        - { name: ending_before, in: query, schema: *string }
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [data, has_more]
                properties:
                  { data: &items { type: array, items: *item }, has_more: { type: boolean } }
  /tins:
    get:
      operationId: listTins
      tags: [pages]
      parameters:
        [{ name: after, in: query, schema: *string }, { name: before, in: query, schema: *string }]
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema:
                type: object
                properties: { data: *items, next_cursor: *string, previous_cursor: *string }
  /birds/find:
    post:
      operationId: findBirds
      tags: [pages]
      x-pagination: { style: nextUrl, items: data, next: next_page, method: GET }
      requestBody:
        {
          content:
            { application/json: { schema: { type: object, properties: { limit: *integer } } } },
        }
      responses:
        "200": &page
          description: A page.
          content: { application/json: { schema: { $ref: "#/components/schemas/Page" } } }
  /stones:
    get:
      operationId: listStones
      tags: [pages]
      x-pagination: { style: nextUrl, items: data, nextHeader: More-At }
      responses: { "200": *page }
  /shells:
    get:
      operationId: listShells
      tags: [pages]
      x-pagination: { style: cursor, parameter: resume, items: data, nextHeader: Resume-At }
      parameters: [{ name: resume, in: query, schema: *string }]
      responses: { "200": *page }
  /fans:
    get:
      operationId: listFans
      tags: [pages]
      parameters:
        [{ name: cursor, in: query, description: As in the Link header., schema: *string }]
      responses:
        "200":
          description: A page of either kind.
          content:
            application/json:
              schema:
                { anyOf: [*items, { type: array, items: { $ref: "#/components/schemas/RowV2" } }] }

  /hums:
    post:
      operationId: hum
      tags: [streams]
      responses:
        "200":
          description: A hum.
          content: { application/octet-stream: {}, text/event-stream: { schema: *item } }
  /verses:
    get:
      operationId: recite
      tags: [streams]
      responses:
        { "200": { description: Verses., content: { text/event-stream: { schema: *item } } } }
  /lines:
    get:
      operationId: followLines
      tags: [streams]
      responses:
        { "200": { description: Lines., content: { application/x-ndjson: { itemSchema: *item } } } }
  /logs:
    get:
      operationId: followLogs
      tags: [streams]
      responses: { "200": { description: Anything., content: { application/x-ndjson: {} } } }
  /jobs:
    get:
      operationId: followJob
      tags: [streams]
      responses:
        "200":
          description: Events, whose errors are their own.
          content:
            { text/event-stream: { schema: { type: object, properties: { error: *string } } } }
  /ticks:
    post:
      operationId: followTicks
      tags: [streams]
      responses:
        "200":
          description: Ticks as they come.(streaming responses)
          content:
            application/json:
              schema:
                {
                  type: object,
                  properties: { result: *item, error: { $ref: "#/components/schemas/Fault" } },
                }

  /text-rows:
    get:
      operationId: getRowPage
      tags: [values]
      responses:
        "200":
          description: A page of a generic type.
          content: { application/json: { schema: { $ref: "#/components/schemas/RowPage" } } }
  /text-rows/{id}:
    put:
      operationId: putTextRow
      tags: [values]
      parameters:
        - name: id
          in: path
          required: true
          schema: &digits { type: [integer, string], format: int32, pattern: '^-?(?:0|[1-9]\d*)$' }
      requestBody:
        required: true
        content: &textRow { application/json: { schema: { $ref: "#/components/schemas/TextRow" } } }
      responses: { "200": { description: The row., content: *textRow } }
  /stock:
    put:
      operationId: putStock
      tags: [values]
      requestBody:
        required: true
        content: &stock { application/json: { schema: { $ref: "#/components/schemas/Stock" } } }
      responses: { "200": { description: The stock., content: *stock } }
  /jar:
    put:
      operationId: putJar
      tags: [values]
      responses:
        "200":
          description: Replaced.
          content: &jar
            application/json:
              schema: { title: Jar, type: object, properties: { id: { type: string } } }
        "201": { description: Made., content: *jar }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: X-Key }
  schemas:
    TextRow:
      type: object
      required: [count, ratio]
      properties:
        count: *digits
        ratio:
          type: [number, string]
          format: double
          pattern: '^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$'
        big: { type: [integer, string], format: int64, pattern: '^\d+$' }
        sizes: { type: array, items: *digits }
    AnyPage:
      type: object
      properties: { items: { type: array, items: { $dynamicRef: "#item" } } }
      $defs: { item: { $dynamicAnchor: item } }
    RowPage:
      $ref: "#/components/schemas/AnyPage"
      $defs: { item: { $dynamicAnchor: item, $ref: "#/components/schemas/TextRow" } }
    StockSize: { type: string, enum: [small, large] }
    Stock:
      type: object
      properties:
        stock:
          type: object
          propertyNames: { $ref: "#/components/schemas/StockSize" }
          additionalProperties: { type: integer }
    Item: { type: object, required: [id], properties: { id: *string } }
    Fault:
      type: object
      required: [why, code]
      properties: { why: *string, code: { type: [integer, "null"] } }
    Page: { type: object, properties: { data: *items, next_page: { type: [string, "null"] } } }
    Profile:
      type: object
      required: [label]
      properties: { label: *string, portrait: { type: [string, "null"], format: binary } }
    RowV1: { type: object, properties: { name: *string } }
    RowV2: { type: object, required: [parts], properties: { parts: *strings } }
    Shelf:
      type: object
      required: [label, action]
      properties:
        label: *string
        action: *string
        note: *string
        pet: { $ref: "#/components/schemas/Pet" }
        contact: { $ref: "#/components/schemas/Contact" }
    Pet:
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
      discriminator: { propertyName: kind }
    Cat:
      type: object
      required: [kind, lives]
      properties: { lives: *integer, kind: { const: Cat } }
    Dog:
      type: object
      required: [kind, owner]
      properties: { owner: { type: [string, "null"] }, kind: { const: Dog } }
    Contact:
      anyOf: [{ $ref: "#/components/schemas/Postal" }, { $ref: "#/components/schemas/Phone" }]
    Postal: { type: object, required: [street], properties: { street: *string } }
    Phone: { type: object, required: [digits], properties: { digits: *string } }
    Note:
      type: object
      required: [text, veto]
      properties: { text: *string, veto: { type: [string, "null"] } }
    Box:
      type: object
      properties:
        notes: { type: array, items: { $ref: "#/components/schemas/Note" } }
        pet: { $ref: "#/components/schemas/Pet" }
        contact: { $ref: "#/components/schemas/Contact" }
        trial: { $ref: "#/components/schemas/Trial" }
        furniture: { $ref: "#/components/schemas/Furniture" }
        marks: { $ref: "#/components/schemas/Marks" }
        counts: { type: object, patternProperties: { "^n_": *integer } }
        at:
          { type: array, prefixItems: [{ type: number }, { type: number }, *string], items: false }
        amount: *decimal
        dial: { anyOf: [*string, *integer, { type: number }] }
        level: { anyOf: [{ type: number }, *integer] }
    Marks: { type: object, properties: { label: *string }, patternProperties: { "^x-": *integer } }
    Trial:
      oneOf: [{ $ref: "#/components/schemas/Passed" }, { $ref: "#/components/schemas/Failed" }]
      discriminator:
        propertyName: ok
        mapping: { "True": "#/components/schemas/Passed", "False": "#/components/schemas/Failed" }
    Passed:
      {
        type: object,
        required: [ok],
        properties: { ok: { type: boolean, const: true }, score: *integer },
      }
    Failed:
      {
        type: object,
        required: [ok],
        properties: { ok: { type: boolean, const: false }, reason: *string },
      }
    Furniture:
      type: object
      anyOf:
        - $ref: "#/components/schemas/Lamp"
        - $ref: "#/components/schemas/Desk"
        - $ref: "#/components/schemas/FurnitureBase"
    FurnitureBase: { properties: { label: *string } }
    Lamp:
      { required: [$type], properties: { $type: { enum: [lamp], type: string }, label: *string } }
    Desk:
      required: [$type]
      properties: { $type: { enum: [desk], type: string }, legs: *integer, label: *string }
