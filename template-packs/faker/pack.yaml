name: faker
description: Factories of valid, realistic values for every type and response
viewModel: 1
addonFor: typescript

options:
  locale:
    type: string
    default: en
    description: The locale of the Faker that is used unless a call passes one, such as de or pt_BR.
  names:
    type: object
    description: "Faker methods by a pattern of property names, as '^sku$': commerce.isbn. A pattern is also tried on Owner.property."
  definitions:
    type: boolean
    default: true
    description: Write a factory for each type.
  responses:
    type: boolean
    default: true
    description: Write a factory for each response.
  factoryName:
    type: string
    default: fake{name}
    description: The name of each factory, in which {name} stands for its type or its response.
  repeats:
    type: boolean
    default: true
    description: Write a response's factory, with a number, beside a type's of the same name and value. Off in edition 2.
  peers:
    type: object
    default: { "@faker-js/faker": ^10.0.0 }
    description: The peer dependencies that it adds to package.json.

files:
  - { template: index.ts.hbs, output: "{{root}}faker.ts" }
  - { template: factory.ts.hbs, output: "{{root}}faker/factory.ts" }
  - { template: rules.ts.hbs, output: "{{root}}faker/rules.ts" }
  - { template: types.ts.hbs, output: "{{root}}faker/types.ts", when: options.definitions }
  - { template: responses.ts.hbs, output: "{{root}}faker/responses.ts", when: options.responses }
  - { runtime: ./, output: "{{root}}faker/" }
