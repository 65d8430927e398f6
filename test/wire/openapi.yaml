openapi: 3.2.0
info: { title: Wire, version: 1.0.0 }
# Nothing can listen on port 0, so a client that ignores its options reaches nobody.
servers:
  - url: http://127.0.0.1:{port}/{version}
    variables:
      port: { default: "0" }
      version: { default: v1, enum: [v1, v2] }
security: [{ bearer: [] }]
tags:
  [
    { name: parameters },
    { name: urls },
    { name: bodies },
    { name: responses },
    { name: models },
    { name: access },
    { name: items },
    { name: pages },
    { name: streams },
  ]

paths:
  /simple/{text}/{list}/{color}/{listX}/{colorX}:
    get:
      operationId: pathSimple
      tags: [parameters]
      parameters:
        - { name: text, in: path, required: true, schema: &string { type: string } }
        - { name: list, in: path, required: true, schema: &words { type: array, items: *string } }
        - {
            name: color,
            in: path,
            required: true,
            schema: &color { $ref: "#/components/schemas/Color" },
          }
        - { name: listX, in: path, required: true, explode: true, schema: *words }
        - { name: colorX, in: path, required: true, explode: true, schema: *color }
      responses: &none { "204": { description: Done. } }
  /label/{text}/{list}/{color}/{textX}/{listX}/{colorX}:
    get:
      operationId: pathLabel
      tags: [parameters]
      parameters:
        - { name: text, in: path, required: true, style: label, schema: *string }
        - { name: list, in: path, required: true, style: label, schema: *words }
        - { name: color, in: path, required: true, style: label, schema: *color }
        - { name: textX, in: path, required: true, style: label, explode: true, schema: *string }
        - { name: listX, in: path, required: true, style: label, explode: true, schema: *words }
        - { name: colorX, in: path, required: true, style: label, explode: true, schema: *color }
      responses: *none
  /matrix/{text}/{list}/{color}/{textX}/{listX}/{colorX}:
    get:
      operationId: pathMatrix
      tags: [parameters]
      parameters:
        - { name: text, in: path, required: true, style: matrix, schema: *string }
        - { name: list, in: path, required: true, style: matrix, schema: *words }
        - { name: color, in: path, required: true, style: matrix, schema: *color }
        - { name: textX, in: path, required: true, style: matrix, explode: true, schema: *string }
        - { name: listX, in: path, required: true, style: matrix, explode: true, schema: *words }
        - { name: colorX, in: path, required: true, style: matrix, explode: true, schema: *color }
      responses: *none
  /special/{reserved}/{json}:
    get:
      operationId: pathSpecial
      tags: [parameters]
      parameters:
        - { name: reserved, in: path, required: true, allowReserved: true, schema: *string }
        - {
            name: json,
            in: path,
            required: true,
            content: &colorJson { application/json: { schema: *color } },
          }
      responses: *none
  /query:
    get:
      operationId: sendQuery
      tags: [parameters]
      parameters:
        - { name: text, in: query, schema: *string }
        - { name: count, in: query, schema: { type: integer, default: 20 } }
        - { name: ratio, in: query, schema: { type: number } }
        - { name: flag, in: query, schema: &boolean { type: boolean } }
        - { name: big, in: query, schema: &int64 { type: integer, format: int64 } }
        - { name: at, in: query, schema: &dateTime { type: string, format: date-time } }
        - { name: day, in: query, schema: &date { type: string, format: date } }
        - { name: size, in: query, schema: &size { $ref: "#/components/schemas/Size" } }
        - { name: maybe, in: query, schema: &nullableString { type: [string, "null"] } }
        - { name: "page[size]", in: query, schema: &integer { type: integer } }
        - { name: listX, in: query, schema: *words }
        - { name: colorX, in: query, schema: *color }
        - { name: mapX, in: query, schema: { type: object, additionalProperties: *integer } }
        - { name: plain, in: query, explode: false, schema: *string }
        - { name: list, in: query, explode: false, schema: *words }
        - { name: color, in: query, explode: false, schema: *color }
        - { name: spaceList, in: query, style: spaceDelimited, schema: *words }
        - { name: spaceColor, in: query, style: spaceDelimited, schema: *color }
        - { name: pipeList, in: query, style: pipeDelimited, schema: *words }
        - { name: pipeColor, in: query, style: pipeDelimited, schema: *color }
        - { name: deep, in: query, style: deepObject, schema: *color }
        - {
            name: order,
            in: query,
            style: deepObject,
            explode: true,
            schema: &order { $ref: "#/components/schemas/Order" },
          }
        - { name: reserved, in: query, allowReserved: true, schema: *string }
        - { name: json, in: query, content: *colorJson }
      responses: *none
  /headers:
    get:
      operationId: sendHeaders
      tags: [parameters]
      parameters:
        - { name: X-Text, in: header, schema: *string }
        - { name: X-Count, in: header, schema: { type: integer, default: 20 } }
        - { name: X-List, in: header, schema: *words }
        - { name: X-Color, in: header, schema: *color }
        - { name: X-List-X, in: header, explode: true, schema: *words }
        - { name: X-Color-X, in: header, explode: true, schema: *color }
        - { name: X-Json, in: header, content: *colorJson }
      responses: *none
  /cookies:
    get:
      operationId: sendCookies
      tags: [parameters]
      security: [{ cookieKey: [] }, {}]
      parameters:
        - { name: formText, in: cookie, schema: *string }
        - { name: formList, in: cookie, explode: false, schema: *words }
        - { name: formColor, in: cookie, explode: false, schema: *color }
        - { name: formListX, in: cookie, schema: *words }
        - { name: formColorX, in: cookie, schema: *color }
        - { name: text, in: cookie, style: cookie, schema: *string }
        - { name: list, in: cookie, style: cookie, explode: false, schema: *words }
        - { name: color, in: cookie, style: cookie, explode: false, schema: *color }
        - { name: listX, in: cookie, style: cookie, schema: *words }
        - { name: colorX, in: cookie, style: cookie, schema: *color }
      responses: *none
  /querystring/form:
    get:
      operationId: querystringForm
      tags: [parameters]
      security: [{ queryKey: [] }, {}]
      parameters:
        - {
            name: filter,
            in: querystring,
            content:
              {
                application/x-www-form-urlencoded:
                  { schema: &note { $ref: "#/components/schemas/Note" } },
              },
          }
      responses: *none
  /querystring/json:
    get:
      operationId: querystringJson
      tags: [parameters]
      parameters: [{ name: filter, in: querystring, content: *colorJson }]
      responses: *none

  /ping:
    get: { operationId: ping, tags: [urls], responses: *none }
  /files/{name}/:
    get:
      operationId: getFile
      tags: [urls]
      parameters: [{ name: name, in: path, required: true, schema: *string }]
      responses: *none
  /fixed?beta=true&raw:
    get:
      operationId: fixedQuery
      tags: [urls]
      parameters: [{ name: text, in: query, schema: *string }]
      responses: *none
  /fragment#Action=Run:
    get:
      operationId: withFragment
      tags: [urls]
      parameters: [{ name: text, in: query, schema: *string }]
      responses: *none
  /own-server:
    get:
      operationId: ownServer
      tags: [urls]
      servers:
        - url: http://127.0.0.1:{uploadPort}/{area}
          variables: { uploadPort: { default: "0" }, area: { default: uploads } }
      responses: *none
  /relative-server:
    servers: [{ url: /side/v3 }]
    get: { operationId: relativeServer, tags: [urls], responses: *none }
  /search:
    query:
      operationId: search
      tags: [urls]
      requestBody:
        &itemBody {
          required: true,
          content:
            &itemJson { application/json: { schema: &item { $ref: "#/components/schemas/Item" } } },
        }
      responses: &anItem { "200": &itemResponse { description: An item., content: *itemJson } }
    additionalOperations:
      PURGE: { operationId: purge, tags: [urls], responses: *none }

  /bodies/patch:
    patch:
      operationId: sendMergePatch
      tags: [bodies]
      requestBody: { required: true, content: { application/merge-patch+json: { schema: *item } } }
      responses:
        {
          "200":
            { description: An item., content: { application/vnd.wire.v1+json: { schema: *item } } },
        }
  /bodies/optional:
    post:
      operationId: sendOptional
      tags: [bodies]
      requestBody: { content: { application/json: { schema: *boolean } } }
      responses: *none
  /bodies/form:
    post:
      operationId: sendForm
      tags: [bodies]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                {
                  text: *string,
                  count: { type: integer, default: 20 },
                  flag: *boolean,
                  list: *words,
                  color: *color,
                  csv: *words,
                  pipes: *words,
                  flat: *color,
                  reserved: *string,
                  quoted: *string,
                  order: *order,
                  expand: *words,
                }
            encoding:
              csv: { style: form, explode: false }
              pipes: { style: pipeDelimited }
              flat: { style: form, explode: true }
              reserved: { allowReserved: true }
              quoted: { contentType: application/json }
              order: { style: deepObject, explode: true }
              expand: { style: deepObject, explode: true }
      responses: *none
  /bodies/multipart:
    post:
      operationId: sendMultipart
      tags: [bodies]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                text: *string
                count: *integer
                flag: *boolean
                color: *color
                colors: { type: array, items: *color }
                file: &binary { type: string, format: binary }
                files: { type: array, items: *binary }
                picture: { contentMediaType: image/png }
                table: *string
                patch: *color
            encoding:
              picture: { contentType: image/png }
              table: { contentType: text/csv }
              patch: { contentType: application/merge-patch+json }
      responses: *none
  /bodies/text:
    post:
      operationId: sendText
      tags: [bodies]
      requestBody: { required: true, content: &text { text/plain: { schema: *string } } }
      responses: { "200": { description: Text., content: *text } }
  /bodies/bytes:
    put:
      operationId: sendBytes
      tags: [bodies]
      requestBody:
        { required: true, content: &bytes { application/octet-stream: { schema: *binary } } }
      responses: *none
  /bodies/image:
    put:
      operationId: sendImage
      tags: [bodies]
      requestBody: { required: true, content: { image/*: { schema: *binary } } }
      responses: *none
  /bodies/xml:
    put:
      operationId: sendXml
      tags: [bodies]
      requestBody: { required: true, content: &xml { application/xml: { schema: *string } } }
      responses: { "200": { description: XML., content: *xml } }
  /bodies/choice:
    post:
      operationId: sendChoice
      tags: [bodies]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded: { schema: *item }
          text/plain: { schema: *string }
          application/json: { schema: *item }
      responses:
        "200":
          {
            description: An item.,
            content: { application/xml: { schema: *string }, application/json: { schema: *item } },
          }
  /bodies/declared:
    get:
      operationId: getWithBody
      tags: [bodies]
      requestBody:
        &emptyForm {
          content:
            {
              application/x-www-form-urlencoded:
                { schema: { type: object, properties: {}, additionalProperties: false } },
            },
        }
      responses: *none
    head: { operationId: headWithBody, tags: [bodies], requestBody: *emptyForm, responses: *anItem }
    delete:
      { operationId: deleteWithBody, tags: [bodies], requestBody: *itemBody, responses: *none }

  /responses/default:
    get: { operationId: onlyDefault, tags: [responses], responses: { default: *itemResponse } }
  /responses/download:
    get:
      operationId: download
      tags: [responses]
      responses: { "200": { description: A file., content: *bytes } }
  /responses/archive:
    get:
      operationId: onlyRedirect
      tags: [responses]
      responses: { "302": { description: Elsewhere., headers: { Location: { schema: *string } } } }

  /item:
    get:
      operationId: getItem
      tags: [items]
      responses:
        "200": *itemResponse
        "304": { description: Not modified. }
        "404":
          {
            description: No such item.,
            content:
              { application/problem+json: { schema: { $ref: "#/components/schemas/Missing" } } },
          }
        default:
          {
            description: A failure.,
            content: { application/json: { schema: { $ref: "#/components/schemas/Failure" } } },
          }
    post:
      operationId: createItem
      tags: [items]
      parameters: [{ name: Idempotency-Key, in: header, schema: *string }]
      requestBody: *itemBody
      responses: *none
    put: { operationId: replaceItem, tags: [items], requestBody: *itemBody, responses: *none }
    patch: { operationId: updateItem, tags: [items], requestBody: *itemBody, responses: *none }
    delete: { operationId: deleteItem, tags: [items], responses: *none }

  /models/profile:
    put:
      operationId: saveProfile
      tags: [models]
      requestBody:
        {
          required: true,
          content:
            &profile { application/json: { schema: { $ref: "#/components/schemas/Profile" } } },
        }
      responses: { "200": { description: Saved., content: *profile } }
  /models/account:
    put:
      operationId: saveAccount
      tags: [models]
      requestBody:
        {
          required: true,
          content:
            &account { application/json: { schema: { $ref: "#/components/schemas/Account" } } },
        }
      responses: { "200": { description: Saved., content: *account } }
  /models/pet:
    put:
      operationId: savePet
      tags: [models]
      requestBody:
        {
          required: true,
          content: &pet { application/json: { schema: { $ref: "#/components/schemas/Pet" } } },
        }
      responses: { "200": { description: Saved., content: *pet } }
  /models/being:
    put:
      operationId: saveBeing
      tags: [models]
      requestBody:
        {
          required: true,
          content: &being { application/json: { schema: { $ref: "#/components/schemas/Being" } } },
        }
      responses: { "200": { description: Saved., content: *being } }
  /models/plant:
    put:
      operationId: savePlant
      tags: [models]
      requestBody:
        {
          required: true,
          content: &plant { application/json: { schema: { $ref: "#/components/schemas/Plant" } } },
        }
      responses: { "200": { description: Saved., content: *plant } }
  /models/vehicle:
    put:
      operationId: saveVehicle
      tags: [models]
      requestBody:
        {
          required: true,
          content:
            &vehicle { application/json: { schema: { $ref: "#/components/schemas/Vehicle" } } },
        }
      responses: { "200": { description: Saved., content: *vehicle } }
  /models/contact:
    put:
      operationId: saveContact
      tags: [models]
      requestBody:
        {
          required: true,
          content:
            &contact { application/json: { schema: { $ref: "#/components/schemas/Contact" } } },
        }
      responses: { "200": { description: Saved., content: *contact } }

  /access/open:
    get: { operationId: needNothing, tags: [access], security: [], responses: *none }
  /access/basic:
    get: { operationId: needBasic, tags: [access], security: [{ basic: [] }], responses: *none }
  /access/keys:
    get:
      operationId: needKeys
      tags: [access]
      security: [{ headerKey: [], queryKey: [], cookieKey: [] }]
      parameters: [{ name: text, in: query, schema: *string }]
      responses: *none
  /access/either:
    get:
      operationId: needEither
      tags: [access]
      security: [{}, { basic: [], headerKey: [] }, { queryKey: [] }, { bearer: [] }]
      responses: *none
  /access/machine:
    get: { operationId: needMachine, tags: [access], security: [{ machine: [] }], responses: *none }
    post:
      {
        operationId: postAsMachine,
        tags: [access],
        security: [{ machine: [] }],
        requestBody: *itemBody,
        responses: *none,
      }
  /access/user:
    get: { operationId: needUser, tags: [access], security: [{ user: [] }], responses: *none }

  # These are left to detection.
  /pages/cursor:
    get:
      operationId: listByCursor
      tags: [pages]
      parameters:
        [
          { name: cursor, in: query, schema: *string },
          &limit { name: limit, in: query, schema: *integer },
        ]
      responses:
        "200":
          description: A page.
          content:
            {
              application/json:
                {
                  schema:
                    {
                      type: object,
                      required: [items],
                      properties:
                        {
                          items: &items { type: array, items: *item },
                          next_cursor: *nullableString,
                        },
                    },
                },
            }
  /pages/starting-after:
    get:
      operationId: listStartingAfter
      tags: [pages]
      parameters:
        [
          { name: starting_after, in: query, schema: *string },
          { name: ending_before, in: query, schema: *string },
          *limit,
        ]
      responses: &hasMore
        "200":
          {
            description: A page.,
            content: { application/json: { schema: { $ref: "#/components/schemas/ItemList" } } },
          }
  /pages/after:
    get:
      operationId: listAfter
      tags: [pages]
      parameters: [{ name: after, in: query, schema: *string }, *limit]
      responses: *hasMore
  /pages/page:
    get:
      operationId: listByPage
      tags: [pages]
      parameters:
        [
          { name: page, in: query, schema: *integer },
          { name: per_page, in: query, schema: *integer },
        ]
      responses:
        &bareList {
          "200":
            { description: A page., content: &itemsJson { application/json: { schema: *items } } },
        }
  /pages/offset:
    get:
      operationId: listByOffset
      tags: [pages]
      parameters: [{ name: offset, in: query, schema: *integer }, *limit]
      responses: *bareList
  /pages/next:
    get:
      operationId: listByNextUrl
      tags: [pages]
      security: [{ headerKey: [], queryKey: [], cookieKey: [] }, { bearer: [] }]
      parameters: [*limit]
      responses:
        "200":
          description: A page.
          content:
            {
              application/json:
                {
                  schema:
                    {
                      type: object,
                      required: [results],
                      properties:
                        { results: *items, next: { type: [string, "null"], format: uri } },
                    },
                },
            }
  /pages/link:
    get:
      operationId: listByLink
      tags: [pages]
      parameters: [*limit]
      responses:
        {
          "200":
            { description: A page., headers: { Link: { schema: *string } }, content: *itemsJson },
        }
  # These have names that no convention knows.
  /pages/set/cursor:
    post:
      operationId: scanByBody
      tags: [pages]
      x-pagination:
        {
          style: cursor,
          parameter: resume,
          items: found.rows,
          next: meta.resume,
          hasMore: meta.more,
        }
      requestBody:
        {
          required: true,
          content:
            {
              application/json:
                { schema: { type: object, properties: { term: *string, resume: *string } } },
            },
        }
      responses:
        &scan {
          "200":
            {
              description: A page.,
              content: { application/json: { schema: { $ref: "#/components/schemas/Scan" } } },
            },
        }
    get:
      operationId: scanByHeader
      tags: [pages]
      x-pagination: { style: cursor, parameter: X-Resume, items: found.rows, next: meta.resume }
      parameters: [{ name: X-Resume, in: header, schema: *string }]
      responses: *scan
  /pages/set/last-id:
    get:
      operationId: scanByName
      tags: [pages]
      x-pagination:
        { style: lastId, parameter: beyond, items: found.rows, id: name, hasMore: meta.more }
      parameters: [{ name: beyond, in: query, schema: *string }]
      responses: *scan
  /pages/set/page:
    get:
      operationId: scanBySheet
      tags: [pages]
      x-pagination:
        { style: page, parameter: sheet, start: 0, items: found.rows, totalPages: meta.extent }
      parameters: [{ name: sheet, in: query, schema: *integer }]
      responses: *scan
  /pages/set/offset:
    get:
      operationId: scanByRow
      tags: [pages]
      x-pagination: { style: offset, parameter: row, items: found.rows, total: meta.extent }
      parameters: [{ name: row, in: query, schema: *integer }]
      responses: *scan

  /streams/text:
    get:
      operationId: watchText
      tags: [streams]
      responses:
        { "200": { description: Events., content: { text/event-stream: { schema: *string } } } }
  /streams/events:
    get:
      operationId: watchItems
      tags: [streams]
      responses:
        "200":
          description: Events.
          content:
            text/event-stream:
              itemSchema:
                type: object
                required: [data]
                properties:
                  {
                    event: *string,
                    id: *string,
                    data:
                      { type: string, contentMediaType: application/json, contentSchema: *item },
                  }
  /streams/lines:
    get:
      operationId: watchLines
      tags: [streams]
      responses:
        { "200": { description: Lines., content: { application/jsonl: { itemSchema: *item } } } }
  /streams/ndjson:
    get:
      operationId: watchProfiles
      tags: [streams]
      responses:
        {
          "200":
            {
              description: Lines.,
              content:
                {
                  application/x-ndjson:
                    { schema: { type: array, items: { $ref: "#/components/schemas/Profile" } } },
                },
            },
        }
  /streams/sequence:
    get:
      operationId: watchSequence
      tags: [streams]
      responses:
        {
          "200":
            { description: Records., content: { application/json-seq: { itemSchema: *item } } },
        }
  /streams/complete:
    post:
      operationId: complete
      tags: [streams]
      requestBody:
        {
          required: true,
          content:
            {
              application/json:
                {
                  schema:
                    {
                      type: object,
                      required: [prompt],
                      properties: { prompt: *string, stream: *boolean },
                    },
                },
            },
        }
      responses:
        "200":
          {
            description: An answer.,
            content: { application/json: { schema: *item }, text/event-stream: { schema: *note } },
          }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    basic: { type: http, scheme: basic }
    headerKey: { type: apiKey, in: header, name: X-Api-Key }
    queryKey: { type: apiKey, in: query, name: api_key }
    cookieKey: { type: apiKey, in: cookie, name: session }
    machine:
      {
        type: oauth2,
        flows:
          { clientCredentials: { tokenUrl: /oauth/token, scopes: { read: Read., write: Write. } } },
      }
    user:
      {
        type: oauth2,
        flows:
          {
            authorizationCode:
              {
                authorizationUrl: /oauth/authorize,
                tokenUrl: /oauth/token,
                refreshUrl: /oauth/refresh,
                scopes: {},
              },
          },
      }
  schemas:
    # In alphabetical order, so that a language may write keys sorted or as declared.
    Color: { type: object, properties: { b: *integer, g: *integer, r: *integer } }
    Note: { type: object, properties: { text: *string, tags: *words } }
    Item: { type: object, required: [id], properties: { id: *string, name: *string } }
    ItemList:
      { type: object, required: [data, has_more], properties: { data: *items, has_more: *boolean } }
    Scan:
      type: object
      properties:
        found: { type: object, properties: { rows: *items } }
        meta: { type: object, properties: { resume: *string, more: *boolean, extent: *integer } }
    Missing: { type: object, required: [title], properties: { title: *string } }
    Failure: { type: object, required: [code], properties: { code: *integer } }
    Size: { type: string, enum: [small, extra large] }
    Level: { type: integer, enum: [1, 2], x-enum-varnames: [Low, High] }
    Order:
      type: object
      properties:
        tags: *words
        metadata: { type: object, additionalProperties: *string }
        lines:
          {
            type: array,
            items: { type: object, properties: { price: *string, gift: *boolean, color: *color } },
          }
    Profile:
      type: object
      properties:
        nickname: *nullableString
        motto: { type: string, default: none, deprecated: true, description: No longer shown. }
        code: { type: string, pattern: "^[A-Z]+$", maxLength: 3 }
        age: { type: integer, minimum: 0, maximum: 150 }
        ratio: { type: number }
        active: *boolean
        big: *int64
        bigs: { type: array, items: *int64 }
        seen: *dateTime
        born: *date
        avatar: { type: string, format: byte }
        size: *size
        sizes: { type: array, items: *size }
        level: { $ref: "#/components/schemas/Level" }
        colors: { type: object, additionalProperties: *color }
        gaps: { type: array, items: *nullableString }
        extra: {}
        pets: { type: array, items: { $ref: "#/components/schemas/Pet" } }
        amount: { oneOf: [*string, *integer, *boolean, *words, *item] }
    Account:
      type: object
      required: [id, name]
      properties:
        id: { type: string, readOnly: true }
        name: *string
        password: { type: string, writeOnly: true }
        members: { type: array, items: { $ref: "#/components/schemas/Account" } }

    # A full mapping, with two values for one schema. Only the tag tells the variants apart.
    Pet:
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
      discriminator:
        propertyName: kind
        mapping: { cat: "#/components/schemas/Cat", dog: "#/components/schemas/Dog", puppy: Dog }
    Cat:
      {
        type: object,
        required: [kind],
        properties: { kind: *string, name: *string, lives: *integer },
      }
    Dog:
      {
        type: object,
        required: [kind],
        properties: { kind: *string, name: *string, tricks: *words },
      }
    # A nested union, a null member, and a mapping that leaves Robot out.
    Being:
      oneOf:
        [
          { $ref: "#/components/schemas/Pet" },
          { $ref: "#/components/schemas/Robot" },
          { type: "null" },
        ]
      discriminator: { propertyName: kind, mapping: { cat: Pet, dog: Pet, puppy: Pet } }
    Robot: { type: object, required: [kind], properties: { kind: *string, volts: *integer } }
    # No mapping, and a default.
    Plant:
      oneOf: [{ $ref: "#/components/schemas/Fern" }, { $ref: "#/components/schemas/Weed" }]
      discriminator: { propertyName: kind, defaultMapping: Weed }
    Fern: { type: object, required: [kind], properties: { kind: *string, height: *integer } }
    Weed: { type: object, properties: { kind: *string, height: *integer } }
    # A parent that its children extend.
    Vehicle:
      type: object
      required: [kind, wheels]
      properties: { kind: *string, wheels: *integer }
      discriminator: { propertyName: kind, mapping: { bike: Bike } }
    Bike:
      {
        allOf:
          [
            { $ref: "#/components/schemas/Vehicle" },
            { type: object, properties: { gears: *integer } },
          ],
      }
    Truck:
      {
        allOf:
          [
            { $ref: "#/components/schemas/Vehicle" },
            { type: object, properties: { tons: *integer } },
          ],
      }
    # No discriminator. The first variant accepts whatever the second does.
    Contact:
      anyOf:
        [
          { $ref: "#/components/schemas/Person" },
          { $ref: "#/components/schemas/Employee" },
          { $ref: "#/components/schemas/Company" },
        ]
    Person: { type: object, required: [name], properties: { name: *string } }
    Employee: { type: object, required: [name], properties: { name: *string, badge: *integer } }
    Company: { type: object, required: [vat], properties: { name: *string, vat: *string } }
