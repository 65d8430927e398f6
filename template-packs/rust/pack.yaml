name: rust
description: An async Rust client on reqwest, serde and tokio
viewModel: 1
firstEdition: 2

options:
  clientName:
    type: string
    default: Client
    description: The name of the client's type.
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
  strictAuth:
    type: boolean
    default: false
    description: Refuse a credential for a security scheme that the API lacks. On in edition 2.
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
    description: Write a crate, with Cargo.toml, a README and a cargo feature for each group.
  packageName:
    type: string
    description: The crate's name. By default it comes from the API's title.
  packageVersion:
    type: string
    description: The crate's version. By default it comes from info.version.
  repository:
    type: string
    description: The URL of the crate's repository.

project:
  markers: [Cargo.toml]
  outputs: [src/sdk, sdk]
  firstCall: first-call.hbs

test:
  driver: test/driver.ts
  forgiving: false

hooks:
  format:
    description: Format with rustfmt
    formats: ["**/*.rs"]
    tools:
      # Unlike cargo fmt, rustfmt does not read the crate's edition, which decides its style.
      - name: rustfmt for edition 2024
        markers: [{ file: Cargo.toml, matches: '(^|\n)edition\s*=\s*"2024"' }]
        commands: [[rustfmt, --edition, "2024"]]
        missing: &missing Install it with `rustup component add rustfmt`.
        ci: &ci
          script: [apt-get update && apt-get install -y rustfmt]
          github: [{ run: rustup component add rustfmt }]
      - name: rustfmt
        markers: [{ file: Cargo.toml, matches: '(^|\n)edition\s*=\s*"2021"' }]
        fallback: true
        commands: [[rustfmt, --edition, "2021"]]
        missing: *missing
        ci: *ci

files:
  - { template: root.rs.hbs, output: "{{crate.folder}}{{crate.rootFile}}" }
  - { template: client.rs.hbs, output: "{{crate.folder}}client.rs" }
  - { template: models-mod.rs.hbs, output: "{{crate.folder}}models/mod.rs" }
  - { template: models.rs.hbs, each: modelFiles, output: "{{crate.folder}}models/{{module}}.rs" }
  - { template: operations-mod.rs.hbs, output: "{{crate.folder}}operations/mod.rs" }
  - { template: group.rs.hbs, each: groups, output: "{{crate.folder}}operations/{{module}}.rs" }
  - template: top-level.rs.hbs
    output: "{{crate.folder}}operations/top_level.rs"
    when: client.members
  - { template: webhooks.rs.hbs, output: "{{crate.folder}}webhooks.rs", when: verifier }
  - { runtime: sdk/, output: "{{crate.folder}}runtime/" }
  - { runtime: webhooks/signature.rs, output: "{{crate.folder}}signature.rs", when: verifier }
  - { template: Cargo.toml.hbs, output: Cargo.toml, when: options.package, ownership: merged }
  - { template: gitignore.hbs, output: .gitignore, when: options.package, ownership: once }
  - { template: README.md.hbs, output: README.md, when: options.package }
  - { template: api.md.hbs, output: api.md, when: reference }
  - template: code-samples.overlay.yaml.hbs
    output: code-samples.overlay.yaml
    when: codeSamples
