name: swr
description: SWR hooks for queries, mutations, pages and streams
viewModel: 1
addonFor: typescript

options:
  peers:
    type: object
    default: { swr: ^2.3.0, "@types/react": ^18 || ^19, react: ^18 || ^19 }
    description: The peer dependencies that it adds to package.json.

files:
  - { template: index.ts.hbs, output: "{{root}}swr.ts" }
  - { template: hooks.ts.hbs, output: "{{root}}swr/hooks.ts" }
  - { template: keys.ts.hbs, output: "{{root}}swr/keys.ts" }
  - { template: requests.ts.hbs, output: "{{root}}swr/requests.ts" }
  - { template: provider.ts.hbs, output: "{{root}}swr/provider.ts" }
  - { template: subscription.ts.hbs, output: "{{root}}swr/subscription.ts" }
  - { template: support.ts.hbs, output: "{{root}}swr/support.ts" }
