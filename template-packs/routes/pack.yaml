name: routes
description: Typed URLs by operation name, helper types for forms, and Inertia page props
viewModel: 1
addonFor: typescript

options:
  pages:
    type: file
    description: The inertia-pages.json that litestar-vite exports, to type each page's props.
  appRoutes:
    type: file
    description: The routes.json that litestar-vite exports, to have each route under the app's own name.
  fallbackType:
    type: string
    choices: [unknown, any]
    default: unknown
    description: The type of a page's prop that names no known type.
  typeMappings:
    type: object
    description: "Your own types for names in the pages file, as Money: { type: Money, from: ../money.js }."

files:
  - { template: index.ts.hbs, output: "{{root}}routes.ts" }
  - { template: pages.ts.hbs, output: "{{root}}routes.pages.ts", when: inertia }
