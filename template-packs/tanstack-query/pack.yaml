name: tanstack-query
description: TanStack Query hooks and options for queries, mutations, pages and streams
viewModel: 1
addonFor: typescript

options:
  peers:
    type: object
    default: { "@tanstack/react-query": ^5.90.0, "@types/react": ^18 || ^19, react: ^18 || ^19 }
    description: The peer dependencies that it adds to package.json.

files:
  - { template: index.ts.hbs, output: "{{root}}tanstack-query.ts" }
  - { template: hooks.ts.hbs, output: "{{root}}tanstack-query/hooks.ts" }
  - { template: options.ts.hbs, output: "{{root}}tanstack-query/options.ts" }
  - { template: queries.ts.hbs, output: "{{root}}tanstack-query/queries.ts" }
  - { template: requests.ts.hbs, output: "{{root}}tanstack-query/requests.ts" }
  - { template: provider.ts.hbs, output: "{{root}}tanstack-query/provider.ts" }
  - { template: subscription.ts.hbs, output: "{{root}}tanstack-query/subscription.ts" }
  - { template: support.ts.hbs, output: "{{root}}tanstack-query/support.ts" }
