name: go
description: A Go client on the standard library alone
viewModel: 1

options:
  namespace:
    type: string
    default: sdk
    description: The name of the Go package.
  client:
    type: boolean
    default: true
    description: Set to false for the models alone.
  clientName:
    type: string
    default: Client
    description: The name of the client's type. Its constructor is New and that name.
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
  alwaysParams:
    type: boolean
    default: false
    description: Give a method a params struct even if it has no parameters yet. On in edition 2.
  docs:
    type: boolean
    default: true
    description: Write descriptions as doc comments.
  typeMappings:
    type: object
    description: Existing types to use for formats and schemas.
  package:
    type: boolean
    default: false
    description: Also write go.mod and a README.
  packageName:
    type: string
    description: The module's path. By default it comes from repository, or else from the API's title.
  packageVersion:
    type: string
    description: With package, the value of SDKVersion. By default it comes from info.version.
  repository:
    type: string
    description: The URL of the module's repository.

project:
  markers: [go.mod, go.work]
  outputs: [internal/sdk, sdk]
  firstCall: first-call.hbs
  name: { file: go.mod, matches: '^module\s+"?([^\s"]+)' }

hooks:
  format:
    description: Format with gofmt
    formats: ["**/*.go"]
    tools:
      - name: gofmt
        commands: [[gofmt, -w]]
        missing: It comes with Go, from https://go.dev/dl.
        ci:
          script: [apt-get update && apt-get install -y golang-go]
          github: [{ uses: actions/setup-go@v5, with: { go-version: stable } }]
  install:
    description: Bring the module that holds the SDK up to date with go mod tidy
    tools:
      - name: go
        commands: [[go, mod, tidy]]
        runIn: [go.mod]
        missing: Install Go from https://go.dev/dl.

files:
  - { template: doc.go.hbs, output: doc.go }
  - { template: models.go.hbs, each: modelFiles, output: "{{file}}" }
  - { template: client.go.hbs, output: client.go, when: options.client }
  - { template: client-extras.go.hbs, output: client_extras.go, when: options.client }
  - { template: webhooks.go.hbs, output: client_webhooks.go, when: verifier }
  - { template: service.go.hbs, each: groups, output: "{{file}}", when: options.client }
  - { runtime: ./, output: "", when: options.client }
  - { runtime: runtime_decode.go, output: runtime_decode.go, when: "!options.client" }
  - { runtime: runtime_encode.go, output: runtime_encode.go, when: "!options.client" }
  - { runtime: runtime_fields.go, output: runtime_fields.go, when: "!options.client" }
  - { runtime: runtime_file.go, output: runtime_file.go, when: "!options.client" }
  - { runtime: runtime_fit.go, output: runtime_fit.go, when: "!options.client" }
  - { runtime: runtime_json.go, output: runtime_json.go, when: "!options.client" }
  - { runtime: runtime_nullable.go, output: runtime_nullable.go, when: "!options.client" }
  - { runtime: runtime_scalar.go, output: runtime_scalar.go, when: "!options.client" }
  - { runtime: runtime_shared.go, output: runtime_shared.go, when: "!options.client" }
  - { runtime: runtime_surplus.go, output: runtime_surplus.go, when: "!options.client" }
  - { runtime: runtime_time.go, output: runtime_time.go, when: "!options.client" }
  - { runtime: runtime_union.go, output: runtime_union.go, when: "!options.client" }
  - { template: go.mod.hbs, output: go.mod, when: options.package, ownership: merged }
  - { template: README.md.hbs, output: README.md, when: options.package }
  - { template: api.md.hbs, output: api.md, when: reference }
  - template: code-samples.overlay.yaml.hbs
    output: code-samples.overlay.yaml
    when: codeSamples
