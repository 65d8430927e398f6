name: typescript
description: A TypeScript client with no dependencies, for Node, browsers and React Native
viewModel: 1

options:
  client:
    type: boolean
    default: true
    description: Set to false for the types alone.
  clientName:
    type: string
    default: Client
    description: The name of the client's class.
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
  casing:
    type: string
    choices: [wire, camel]
    default: wire
    description: camel writes the keys of models and parameters in camel case, and maps them to and from the wire.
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
  tuples:
    type: boolean
    default: true
    description: Turn minItems and maxItems into tuple types.
  openTuples:
    type: boolean
    default: true
    description: Make a tuple of a list that has minItems but no fixed length. Off in edition 2.
  int64:
    type: string
    choices: [number, bigint]
    default: number
    description: The type of 64-bit integers. Only bigint keeps those above 2^53 exact.
  dates:
    type: string
    choices: [string, date]
    default: string
    description: The type of date and date-time values.
  typeMappings:
    type: object
    description: Existing types to use for formats and schemas.
  unwrap:
    type: string
    description: The key of an envelope whose value plain calls resolve to.
  importExtension:
    type: string
    choices: [js, ts, none]
    default: js
    description: How relative imports end. ts suits Node's type stripping and Deno, and none suits Jest.
  layout:
    type: string
    choices: [split, modular, bundled]
    default: split
    description: Files in folders, a file for each concern, or all in index.ts.
  splitBy:
    type: string
    choices: [group, route, operation]
    default: group
    description: What each file of operations holds, with the split layout.
  sourceDir:
    type: string
    description: A folder within the output for the sources, such as src.
  functions:
    type: boolean
    default: false
    description: Also write each method as a standalone function, for the smallest bundles.
  overrides:
    type: boolean
    default: false
    description: Write a subclass of each group and a set-up file, once, for your own code.
  scaffold:
    type: list
    choices: [biome, tsdown, vitest]
    default: []
    description: Tools to set up in the package.
  nestedBiome:
    type: boolean
    defaultIfAbove: [biome.json, biome.jsonc, .biome.json, .biome.jsonc]
    description: Whether the scaffolded biome.json lies within a project that has its own. By default that is looked up.
  package:
    type: boolean
    default: false
    description: Also write package.json, tsconfig.json and a README.
  packageName:
    type: string
    description: The npm package's name. By default it comes from the API's title.
  packageVersion:
    type: string
    description: The npm package's version. By default it comes from info.version.
  repository:
    type: string
    description: The URL of the package's repository.

project:
  markers: [tsconfig*.json, package.json]
  bin: [node_modules/.bin]
  outputs: [src/sdk, sdk]
  firstCall: first-call.hbs
  options:
    - markers:
        - deno.json*
        - {
            file: tsconfig*.json,
            matches: '"(allowImportingTsExtensions|rewriteRelativeImportExtensions)"\s*:\s*true',
          }
      set: { importExtension: ts }
    - markers:
        - { file: tsconfig.json, matches: '"module"\s*:\s*"[Cc]ommon[Jj][Ss]"' }
        - {
            file: package.json,
            matches: '(?<![\s\S])(?![\s\S]*"type"\s*:\s*"module")[\s\S]*"(ts-)?jest"',
          }
      set: { importExtension: none }

test:
  driver: test/driver.ts
  options: { int64: bigint, dates: date }
  tellsVariants: false
  unsupported: { field-requests/trace: "`fetch` forbids TRACE." }

hooks:
  format:
    description: Format with the project's Prettier or Biome, and its settings
    formats: ["**/*.{ts,tsx,json,md}"]
    tools:
      # Prettier comes first, since a project with both mostly keeps Biome for linting.
      - name: Prettier
        markers:
          - .prettierrc*
          - prettier.config.*
          - { file: package.json, matches: '"prettier"\s*:\s*(\{|"[@a-z.])' }
        fallback: true
        commands: [[prettier, --write, --log-level=warn]]
        # It reads ignore files from its working folder alone.
        runIn: [.prettierignore, .prettierrc*, prettier.config.*]
        missing: Add prettier or @biomejs/biome to the project's devDependencies, and install them.
      - name: Biome
        markers: [biome.json, biome.jsonc, .biome.json, .biome.jsonc]
        fallback: true
        commands:
          [
            [
              biome,
              format,
              --write,
              --no-errors-on-unmatched,
              --files-ignore-unknown=true,
              --colors=off,
            ],
          ]
        missing: Add @biomejs/biome to the project's devDependencies, and install them.
  install:
    description: Install dependencies with the project's npm, pnpm, Yarn or Bun
    tools:
      - name: pnpm
        markers:
          [
            pnpm-lock.yaml,
            pnpm-workspace.yaml,
            { file: package.json, matches: '"packageManager"\s*:\s*"pnpm@' },
          ]
        commands: [[pnpm, install]]
        outsideWorkspace: { commands: [[pnpm, install, --ignore-workspace]] }
        runIn: [package.json]
        ci: { script: [corepack enable, pnpm install --frozen-lockfile] }
      - name: Bun
        markers:
          [bun.lock, bun.lockb, { file: package.json, matches: '"packageManager"\s*:\s*"bun@' }]
        commands: [[bun, install]]
        runIn: [package.json]
        ci: { script: [npm install --global bun@1, bun install --frozen-lockfile] }
      - name: Yarn
        markers: [yarn.lock, { file: package.json, matches: '"packageManager"\s*:\s*"yarn@' }]
        commands: [[yarn, install]]
        outsideWorkspace: { creates: yarn.lock }
        runIn: [package.json]
        # npx finds no program in a Plug'n'Play install.
        ci:
          {
            script: [corepack enable, YARN_NODE_LINKER=node-modules yarn install --frozen-lockfile],
          }
      - name: npm
        markers: [package-lock.json, npm-shrinkwrap.json]
        fallback: true
        commands: [[npm, install]]
        runIn: [package.json]
        ci: { script: [npm ci] }

files:
  - { template: bundle.ts.hbs, output: "{{root}}index.ts", when: isBundled }
  - { template: index.ts.hbs, output: "{{root}}index.ts", when: "!isBundled" }
  - { template: types.ts.hbs, output: "{{root}}types.ts", when: "!isBundled" }
  - { template: webhooks.ts.hbs, output: "{{root}}webhooks.ts", when: [hasWebhooks, "!isBundled"] }
  - { template: client.ts.hbs, output: "{{root}}client.ts", when: hasClientFiles }
  - { template: group.ts.hbs, each: modules, output: "{{root}}{{module}}.ts", when: hasClientFiles }
  - { template: shapes.ts.hbs, output: "{{root}}shapes.ts", when: [hasClientFiles, shapes] }
  - template: functions.ts.hbs
    output: "{{root}}functions.ts"
    when: [hasClientFiles, options.functions]
  - { runtime: ./, output: "{{root}}runtime/", when: hasClientFiles }
  - template: override-group.ts.hbs
    each: groups
    output: "{{root}}{{overrideModule}}.ts"
    when: [hasClientFiles, options.overrides]
    ownership: once
  - template: override-client.ts.hbs
    output: "{{root}}overrides/client.ts"
    when: [hasClientFiles, options.overrides]
    ownership: once
  - { template: biome.json.hbs, output: biome.json, when: package.biome, ownership: once }
  - {
      template: tsdown.config.js.hbs,
      output: tsdown.config.js,
      when: package.tsdown,
      ownership: once,
    }
  - { template: sdk.test.ts.hbs, output: test/sdk.test.ts, when: package.vitest }
  - { template: README.md.hbs, output: README.md, when: options.package }
  - { template: api.md.hbs, output: api.md, when: reference }
  - {
      template: code-samples.overlay.yaml.hbs,
      output: code-samples.overlay.yaml,
      when: codeSamples,
    }
  - { template: package.json.hbs, output: package.json, when: options.package, ownership: merged }
  - { template: tsconfig.json.hbs, output: tsconfig.json, when: options.package, ownership: once }
  - { template: gitignore.hbs, output: .gitignore, when: options.package, ownership: once }
