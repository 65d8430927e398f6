name: "%NAME%"
description: A small JavaScript client, as the start of an SDK pack
viewModel: 1

options:
  baseUrl:
    type: string
    description: The client's default URL, in place of the spec's first server.

files:
  - { template: client.js.hbs, output: client.mjs }
  - { runtime: ./, output: runtime/ }

test:
  driver: test/driver.js
  tellsVariants: false
