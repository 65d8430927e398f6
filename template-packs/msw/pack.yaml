name: msw
description: Typed MSW handlers for every operation, which answer from examples or Faker
viewModel: 1
addonFor: typescript

options:
  valueSources:
    type: list
    choices: [examples, faker]
    default: [examples, faker]
    description: Where a default reply comes from, in order. Faker needs its add-on.
  peers:
    type: object
    default: { msw: ^2.12.0 }
    description: The peer dependencies that it adds to package.json.

files:
  - { template: index.ts.hbs, output: "{{root}}msw.ts" }
  - { template: mocks.ts.hbs, output: "{{root}}msw/mocks.ts" }
  - { runtime: ./, output: "{{root}}msw/" }
