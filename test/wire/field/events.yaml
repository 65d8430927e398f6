# Its SDK has `webhooks: stripe`. Like Stripe's spec, it has no webhooks but a schema for events.
openapi: 3.1.0
info: { title: Events, version: 1.0.0 }
paths:
  /event:
    get:
      operationId: getEvent
      responses:
        "200":
          description: The event.
          content: { application/json: { schema: { $ref: "#/components/schemas/event" } } }
components:
  schemas:
    event:
      type: object
      required: [id, created]
      properties: { id: { type: string }, created: { type: integer } }
