name: python
description: Sync and async Python clients on httpx and pydantic 2
viewModel: 1

options:
  client:
    type: boolean
    default: true
    description: Set to false for the models alone.
  clientName:
    type: string
    default: Client
    description: The name of the sync client's class. The async one has Async before it.
  baseUrl:
    type: string
    description: The client's default URL, in place of the spec's first server.
  userAgent:
    type: string
    description: The User-Agent header, in place of the package's name and version.
  env:
    type: stringOrObject
    description: The prefix of the environment variables for the base URL and credentials, or their names.
  idempotencyHeader:
    type: string
    description: The header in which POST and PATCH get a random key, so that they can be retried.
  errorMessages:
    type: boolean
    default: false
    description: Put the server's message, without any credential, in an HTTP error's text. On in edition 2.
  packageNaming:
    type: string
    choices: [words, brand]
    default: words
    description: How the API's title becomes a package's name. brand, as in edition 2, keeps each word whole.
  arguments:
    type: string
    choices: [grouped, flat]
    default: grouped
    description: flat takes path values by position, and then parameters and the body's fields side by side.
  pathArguments:
    type: string
    choices: [all, last, none]
    default: all
    description: With flat arguments, the path values that are given by position.
  queryStyle:
    type: string
    choices: [spec, brackets]
    default: spec
    description: How lists and objects in queries and forms are written. brackets gives a[]=1 and a[b]=2.
  clientParameters:
    type: list
    description: The names of parameters, such as a tenant, that are set once on the client.
  webhooks:
    type: string
    choices: [standard, github, stripe]
    description: How the signatures of webhooks are checked.
  reference:
    type: boolean
    description: Write api.md, which lists every method with a call. It is on with package.
  codeSamples:
    type: boolean
    default: false
    description: Write an overlay that adds each method's call to the spec, as x-codeSamples.
  docs:
    type: boolean
    default: true
    description: Write descriptions as docstrings.
  sync:
    type: boolean
    default: true
    description: Write the sync client.
  async:
    type: boolean
    default: true
    description: Write the async client.
  functions:
    type: boolean
    default: false
    description: Also write module-level functions, such as get_pet and aget_pet.
  enums:
    type: string
    choices: [class, literal]
    default: class
    description: Whether an enum is a class or a Literal type.
  dicts:
    type: boolean
    description: Type requests to take plain dicts and enum values too. On, except with overrides.
  constraints:
    type: boolean
    default: false
    description: Enforce the spec's bounds and patterns, in requests and in responses.
  layout:
    type: string
    choices: [split, modular]
    default: split
    description: Folders of modules that load on first use, or one module for each concern.
  pythonVersion:
    type: string
    choices: ["3.10", "3.11", "3.12", "3.13", "3.14"]
    default: "3.10"
    description: The oldest Python that the SDK is for.
  runtimePackage:
    type: string
    description: The import path of another SDK's runtime, to use in place of a copy.
  typeMappings:
    type: object
    description: Existing types to use for formats and schemas.
  appModels:
    type: files
    suffix: .py
    description: Files and folders of your app, whose classes are used for the schemas of the same names.
  unwrap:
    type: string
    description: The key of an envelope whose value plain methods return.
  overrides:
    type: boolean
    default: false
    description: Write, once, a subclass of each group and a file for the client's set-up.
  scaffold:
    type: list
    choices: [ruff, pytest]
    default: []
    description: Tools to set up in the package.
  package:
    type: boolean
    default: false
    description: Also write pyproject.toml and a README, with the code in a folder beside them.
  namespace:
    type: string
    description: With package, the name to import. By default it comes from the package's name.
  packageName:
    type: string
    description: The name on PyPI. By default it comes from the API's title.
  packageVersion:
    type: string
    description: The package's version. By default it comes from info.version.
  repository:
    type: string
    description: The URL of the package's repository.

project:
  markers: [pyproject.toml, requirements*.txt, setup.py, setup.cfg, Pipfile]
  bin: [.venv/bin, .venv/Scripts, venv/bin, venv/Scripts]
  outputs: [src/sdk, sdk]
  firstCall: first-call.hbs

hooks:
  format:
    description: Sort imports and format with Ruff, under the project's settings
    formats: ["**/*.{py,pyi}"]
    tools:
      - name: Ruff
        markers: [ruff.toml, .ruff.toml, { file: pyproject.toml, matches: '\[tool\.ruff' }]
        fallback: true
        commands:
          - [ruff, check, --select=I, --fix-only, --quiet, --no-cache, --force-exclude]
          - [ruff, format, --quiet, --no-cache, --force-exclude]
        missing: Install it with `uv add --dev ruff` or `pip install ruff`.
        ci:
          script:
            - apt-get update && apt-get install -y pipx
            - PIPX_BIN_DIR=/usr/local/bin pipx install ruff=={version}
          github: [{ run: "pipx install ruff=={version}" }]
          version: { command: [ruff, --version], fallback: 0.17.8 }
  install:
    description: Install the project that holds the SDK with uv or pip
    tools:
      - name: uv
        markers: [uv.lock, uv.toml, { file: pyproject.toml, matches: '\[tool\.uv' }]
        commands: [[uv, sync, --inexact]]
        runIn: [pyproject.toml]
        missing: Install it with `pip install uv`.
        ci:
          script:
            - apt-get update && apt-get install -y pipx
            - PIPX_BIN_DIR=/usr/local/bin pipx install uv
          github: [{ run: pipx install uv }]
      - name: pip
        fallback: true
        commands: [[pip, install, --editable, .]]
        runIn: [pyproject.toml, setup.py]
        missing: Make a virtual environment with `python -m venv .venv`.

files:
  - { template: __init__.py.hbs, output: "{{root}}__init__.py" }
  - { template: models.py.hbs, each: modelModules, output: "{{root}}{{path}}" }
  - {
      template: models-index.py.hbs,
      output: "{{root}}models/__init__.py",
      when: options.layout=split,
    }
  - {
      template: models-index.pyi.hbs,
      output: "{{root}}models/__init__.pyi",
      when: options.layout=split,
    }
  - { template: dicts.py.hbs, each: plainTypes.modules, output: "{{root}}{{path}}" }
  - template: dicts-index.py.hbs
    output: "{{root}}{{plainTypes.name}}/__init__.py"
    when: plainTypes.modules
  - template: dicts-index.pyi.hbs
    output: "{{root}}{{plainTypes.name}}/__init__.pyi"
    when: plainTypes.modules
  - { template: client.py.hbs, output: "{{root}}client.py", when: options.client }
  - { template: group.py.hbs, each: groupModules, output: "{{root}}{{path}}", when: options.client }
  - template: groups-index.py.hbs
    output: "{{root}}groups/__init__.py"
    when: [options.client, options.layout=split, groups]
  - template: overrides-index.py.hbs
    output: "{{root}}overrides/__init__.py"
    when: [options.client, options.overrides]
  - template: override-client.py.hbs
    output: "{{root}}overrides/client.py"
    when: [options.client, options.overrides]
    ownership: once
  - template: override-group.py.hbs
    each: groups
    output: "{{root}}{{override.path}}"
    when: [options.client, options.overrides]
    ownership: once
  - { template: test_sdk.py.hbs, output: tests/test_sdk.py, when: tests }
  - { template: statuses.py.hbs, output: "{{root}}statuses.py", when: [options.client, statuses] }
  - { template: functions.py.hbs, output: "{{root}}functions.py", when: functions }
  - { template: webhooks.py.hbs, output: "{{root}}_webhooks/__init__.py", when: verifier }
  - { runtime: signatures.py, output: "{{root}}_webhooks/signatures.py", when: verifier }
  - { runtime: __init__.py, output: "{{root}}runtime/__init__.py", when: "!options.runtimePackage" }
  - { runtime: files.py, output: "{{root}}runtime/files.py", when: "!options.runtimePackage" }
  - { runtime: modeling/, output: "{{root}}runtime/modeling/", when: "!options.runtimePackage" }
  - {
      runtime: core/,
      output: "{{root}}runtime/core/",
      when: [options.client, "!options.runtimePackage"],
    }
  - runtime: transport/
    output: "{{root}}runtime/transport/"
    when: [options.client, "!options.runtimePackage"]
  - { template: py.typed.hbs, output: "{{root}}py.typed" }
  - { template: README.md.hbs, output: README.md, when: options.package }
  - { template: api.md.hbs, output: api.md, when: reference }
  - template: code-samples.overlay.yaml.hbs
    output: code-samples.overlay.yaml
    when: codeSamples
  - {
      template: pyproject.toml.hbs,
      output: pyproject.toml,
      when: options.package,
      ownership: merged,
    }
  - { template: gitignore.hbs, output: .gitignore, when: options.package, ownership: once }
