name: fastapi
description: A FastAPI server with pydantic 2 models and handlers for you to fill in
viewModel: 1
extend: python

options:
  client:
    type: boolean
    default: false
    description: Always false here. For a client, add a target with the python pack.
  constraints:
    type: boolean
    default: true
    description: Enforce the spec's bounds and patterns, in requests and in responses.
  layout:
    type: string
    choices: [split, modular, bundled]
    default: split
    description: modular has one module of models. bundled also has one for all else that is generated.
  package:
    type: boolean
    default: false
    description: Also write pyproject.toml, Ruff settings, a README and tests.
  serveSpec:
    type: boolean
    default: true
    description: Serve the spec at /openapi.json and a page for it at /docs, with no credentials asked.

project:
  markers: []
  outputs: [src/server, server]

files:
  - { template: main.py.hbs, output: "{{root}}main.py", ownership: once }
  - {
      template: application.py.hbs,
      output: "{{root}}application.py",
      when: "!options.layout=bundled",
    }
  - { template: replies.py.hbs, output: "{{root}}replies.py", when: "!options.layout=bundled" }
  - { template: security.py.hbs, output: "{{root}}security.py", when: "!options.layout=bundled" }
  - { template: bundle.py.hbs, output: "{{root}}application.py", when: options.layout=bundled }
  - { template: verifiers.py.hbs, output: "{{root}}verifiers.py", ownership: once }
  - {
      template: folder.py.hbs,
      output: "{{root}}protocols/__init__.py",
      when: "!options.layout=bundled",
    }
  - {
      template: routers-index.py.hbs,
      output: "{{root}}routers/__init__.py",
      when: "!options.layout=bundled",
    }
  - { template: folder.py.hbs, output: "{{root}}handlers/__init__.py" }
  - {
      template: protocol.py.hbs,
      each: routers,
      output: "{{root}}protocols/{{module}}.py",
      when: "!options.layout=bundled",
    }
  - {
      template: router.py.hbs,
      each: routers,
      output: "{{root}}routers/{{module}}.py",
      when: "!options.layout=bundled",
    }
  - template: handlers.py.hbs
    each: routers
    output: "{{root}}handlers/{{module}}.py"
    ownership: once
  - { runtime: strict.py, output: "{{root}}runtime/strict.py" }
  - { runtime: server/, output: "{{root}}runtime/server/" }
  - { template: test_app.py.hbs, output: tests/test_app.py, when: options.package }
