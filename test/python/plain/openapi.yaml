openapi: 3.1.0
info: { title: Pets, version: "1" }
paths:
  /pets:
    post:
      operationId: createPet
      tags: [pets]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Pet" } }
      responses: &pet
        "200":
          description: A pet
          content:
            application/json: { schema: { $ref: "#/components/schemas/Pet" } }
    put:
      operationId: replacePets
      tags: [pets]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: array, items: { $ref: "#/components/schemas/Pet" } }
      responses: &none { "204": { description: Done } }
    get:
      operationId: findPets
      tags: [pets]
      parameters:
        - { name: size, in: query, schema: { $ref: "#/components/schemas/Size" } }
        - name: sizes
          in: query
          schema: { type: array, items: { $ref: "#/components/schemas/Size" } }
        - name: owner
          in: query
          style: deepObject
          schema: { $ref: "#/components/schemas/Owner" }
      responses: *none
  /toys:
    post:
      operationId: giveToy
      tags: [pets]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/Toy" } }
      responses: *none
  /photos:
    post:
      operationId: dicts
      tags: [photos]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [files]
              properties:
                files: { type: array, items: { type: string, format: binary } }
                takenBy: { $ref: "#/components/schemas/Owner" }
      responses: *none
components:
  schemas:
    Size: { type: string, enum: [small, large] }
    Owner:
      type: object
      required: [fullName]
      properties:
        fullName: { type: string }
    Pet:
      type: object
      required: [id, name]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string }
        size: { $ref: "#/components/schemas/Size" }
        bornOn: { type: string, format: date }
        owner: { $ref: "#/components/schemas/Owner" }
        friends: { type: array, items: { $ref: "#/components/schemas/Pet" } }
        toys: { type: object, additionalProperties: { $ref: "#/components/schemas/Toy" } }
        sitters:
          oneOf:
            - { type: array, items: { type: integer } }
            - { type: array, items: { $ref: "#/components/schemas/Owner" } }
        home:
          oneOf:
            - $ref: "#/components/schemas/Owner"
            - $ref: "#/components/schemas/OwnerDict"
    Toy:
      oneOf:
        - $ref: "#/components/schemas/Ball"
        - $ref: "#/components/schemas/Rope"
        - $ref: "#/components/schemas/Sequence"
      discriminator: { propertyName: toyType }
    Ball:
      type: object
      required: [toyType]
      properties:
        toyType: { type: string }
        maxWidth: { type: integer }
    Rope:
      type: object
      required: [toyType]
      properties:
        toyType: { type: string }
        maxLength: { type: integer }
    # These have names that the plain forms would like to use.
    Sequence:
      type: object
      required: [list]
      properties:
        list: { type: array, items: { type: string } }
        dicts: { type: array, items: { $ref: "#/components/schemas/Size" } }
        models: { $ref: "#/components/schemas/Owner" }
    OwnerDict:
      type: object
      required: [street]
      properties:
        street: { type: string }
