name: swift
description: An async Swift client on Foundation alone, for iOS, macOS and Linux
viewModel: 1

options:
  client:
    type: boolean
    default: true
    description: Set to false for the models alone.
  clientName:
    type: string
    default: APIClient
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
  protocolOnly:
    type: boolean
    default: false
    description: Write the models and the protocols, and nothing that implements them.
  openImpl:
    type: boolean
    default: false
    description: Make the classes and their methods open, so that they can be subclassed.
  protocolName:
    type: string
    default: "{name}API"
    description: The pattern for the name of a group's protocol.
  implName:
    type: string
    default: "URLSession{name}API"
    description: The pattern for the name of a group's class.
  layout:
    type: string
    choices: [split, flat]
    default: split
    description: Files in folders by kind, or all in one folder.
  placement:
    type: object
    description: Folders for kinds of file (models, protocols, implementations, client, runtime) and for single files.
  typeMappings:
    type: object
    description: Existing types to use for formats and schemas.
  package:
    type: boolean
    default: false
    description: Also write Package.swift and a README, with the code under Sources.
  namespace:
    type: string
    description: With package, the module to import. By default it comes from the package's name.
  packageName:
    type: string
    description: The package's name. By default it comes from the API's title.
  packageVersion:
    type: string
    description: The version that the README asks for. By default it comes from info.version.
  repository:
    type: string
    description: The URL of the package's repository.
  platforms:
    type: list
    default: [iOS 15, macOS 12, tvOS 15, watchOS 8]
    description: The oldest Apple systems that the package is for.
  toolsVersion:
    type: string
    default: "5.9"
    description: The package's swift-tools-version. From 6.0 on, it builds in Swift 6 language mode.

project:
  markers: [Package.swift, "*.xcodeproj", "*.xcworkspace"]
  outputs: [Sources/SDK, SDK]
  firstCall: first-call.hbs

hooks:
  format:
    description: Format with swift format, under the project's settings
    formats: ["**/*.swift"]
    tools:
      - name: swift format
        markers: [.swift-format]
        fallback: true
        commands: [[swift, format, --in-place, --parallel]]
        missing: It comes with Swift 6 and Xcode 16.
        ci:
          script: [apt-get update && apt-get install -y swiftlang]
          github: [{ uses: swift-actions/setup-swift@v2, with: { swift-version: "{version}" } }]
          version: { command: [swift, --version], fallback: "6.0" }

files:
  - { template: models.swift.hbs, each: modelFiles, output: "{{path}}" }
  - { template: protocol.swift.hbs, each: protocolFiles, output: "{{path}}" }
  - { template: class.swift.hbs, each: classFiles, output: "{{path}}" }
  - { template: client.swift.hbs, output: "{{client.path}}", when: client }
  - { runtime: Coding/, output: "{{runtimeFolders.coding}}" }
  - { runtime: Interface/, output: "{{runtimeFolders.interface}}", when: options.client }
  - { runtime: Client/, output: "{{runtimeFolders.client}}", when: client }
  - { template: Package.swift.hbs, output: Package.swift, when: options.package, ownership: merged }
  - { template: README.md.hbs, output: README.md, when: options.package }
  - { template: api.md.hbs, output: api.md, when: reference }
  - {
      template: code-samples.overlay.yaml.hbs,
      output: code-samples.overlay.yaml,
      when: codeSamples,
    }
  - { template: gitignore.hbs, output: .gitignore, when: options.package, ownership: once }
