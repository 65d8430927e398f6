files:
  - { template: routes.ts.hbs, output: routes.ts }
