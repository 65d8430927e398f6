openapi: 3.1.0
info:
  title: Bookshop
  version: 1.0.0
servers:
  - url: http://localhost:8080/v1
security:
  - bearerAuth: []
tags:
  - name: books
    description: The shop's catalogue.
paths:
  /books:
    get:
      operationId: listBooks
      summary: Lists the books, newest first.
      tags: [books]
      parameters:
        - { name: genre, in: query, schema: { $ref: "#/components/schemas/Genre" } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        "200":
          description: One page of books.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { type: array, items: { $ref: "#/components/schemas/Book" } }
                  next_cursor: { type: [string, "null"] }
    post:
      operationId: addBook
      summary: Adds a book to the catalogue.
      tags: [books]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Book" }
      responses:
        "201":
          description: The book, with its id.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
  /books/{bookId}:
    get:
      operationId: getBook
      summary: Gets one book.
      tags: [books]
      parameters:
        - { name: bookId, in: path, required: true, schema: { type: integer } }
      responses:
        "200":
          description: The book.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
        "404":
          description: There is no such book.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Problem" }
components:
  securitySchemes:
    bearerAuth: { type: http, scheme: bearer }
  schemas:
    Book:
      type: object
      required: [id, title]
      properties:
        id: { type: integer, readOnly: true }
        title: { type: string, examples: [A Field Guide to Moss] }
        genre: { $ref: "#/components/schemas/Genre" }
        published: { type: string, format: date }
    Genre:
      type: string
      enum: [fiction, nature, poetry]
    Problem:
      type: object
      required: [message]
      properties:
        message: { type: string }
