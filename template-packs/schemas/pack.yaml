name: schemas
description: Each type's JSON Schema 2020-12, as a typed constant
viewModel: 1
addonFor: typescript

files:
  - { template: index.ts.hbs, output: "{{root}}schemas.ts" }
