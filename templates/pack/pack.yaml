name: "%NAME%"
description: A .http file for each operation, to send from an editor
viewModel: 1

options:
  baseUrl:
    type: string
    description: Where requests go, in place of the spec's first server.

files:
  - { template: request.http.hbs, each: operations, output: "{{file}}.http" }
