name: mcp
description: An MCP server, through which assistants call the API
viewModel: 1
addonFor: typescript

options:
  tools:
    type: string
    choices: [auto, operations, search]
    default: auto
    description: A tool for each operation, or a few that search and call them. auto gives each one a tool up to 40.
  peers:
    type: object
    default: { "@modelcontextprotocol/node": ^2.1.2, "@modelcontextprotocol/server": ^2.6.0 }
    description: The peer dependencies that it adds to package.json.

files:
  - { template: index.ts.hbs, output: "{{root}}mcp.ts" }
  - { template: main.ts.hbs, output: "{{root}}mcp-main.ts" }
  - { template: catalog.ts.hbs, output: "{{root}}mcp/catalog.ts" }
  - { runtime: ./, output: "{{root}}mcp/" }
