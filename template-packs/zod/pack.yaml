name: zod
description: Zod schemas for every type and operation, and validation of a client's traffic
viewModel: 1
addonFor: typescript

options:
  validate:
    type: boolean
    default: false
    description: Make every client validate its requests and responses.
  responses:
    type: string
    choices: [tolerant, strict, unchecked]
    default: tolerant
    description: How responses are validated. Tolerant allows new fields, enum values and variants.
  peers:
    type: object
    default: { zod: ^4.3.0 }
    description: The peer dependencies that it adds to package.json.

files:
  - { template: index.ts.hbs, output: "{{root}}zod.ts" }
  - { template: types.ts.hbs, output: "{{root}}zod/types.ts" }
  - { template: operations.ts.hbs, output: "{{root}}zod/operations.ts", when: hasClient }
  - { template: validation.ts.hbs, output: "{{root}}zod/validation.ts", when: hasClient }
  - { runtime: checks.ts, output: "{{root}}zod/checks.ts" }
  - { runtime: tolerance.ts, output: "{{root}}zod/tolerance.ts", when: hasClient }
