name: kotlin
description: A Kotlin client for Android and the JVM, on OkHttp, kotlinx.serialization and coroutines
viewModel: 1

options:
  namespace:
    type: string
    default: sdk
    description: The Kotlin package, such as com.example.petstore. {title} stands for the API's name, and edition 2 has sdk.{title}.
  client:
    type: boolean
    default: true
    description: Set to false for the models alone.
  clientName:
    type: string
    default: ApiClient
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
    description: Write descriptions as KDoc.
  interfaceOnly:
    type: boolean
    default: false
    description: Write the interfaces without their implementations and the client.
  openImpl:
    type: boolean
    default: false
    description: Make the implementations and the client open, so that they can be extended.
  interfaceName:
    type: string
    default: "{name}Api"
    description: The name of a group's interface, in which {name} is the group's.
  implName:
    type: string
    default: "{name}ApiImpl"
    description: The name of a group's class, in which {name} is the group's.
  layout:
    type: string
    choices: [split, flat]
    default: split
    description: Folders for models, APIs and the runtime, or one folder and one package for all.
  placement:
    type: object
    description: A folder for a kind of file (client, models, interfaces, implementations, runtime), or for one file by its name.
  runtimePackage:
    type: string
    description: The package of another SDK's runtime, to use in place of a copy.
  typeMappings:
    type: object
    description: Existing types to use for formats and schemas.
  package:
    type: boolean
    default: false
    description: Also write a build file and a README, with the code under src/main/kotlin.
  build:
    type: string
    choices: [gradle, maven]
    default: gradle
    description: With package, the build tool.
  group:
    type: string
    description: The package's Maven group. By default it is the namespace.
  packageName:
    type: string
    description: The package's artifact id. By default it comes from the API's title.
  packageVersion:
    type: string
    description: The package's version. By default it comes from info.version.
  repository:
    type: string
    description: The URL of the package's repository.
  jvmTarget:
    type: number
    default: 17
    description: The oldest Java that the package is built for.
  dependencyVersions:
    type: object
    description: Versions for any of kotlin, serialization, coroutines, okhttp and okio.

project:
  markers:
    - { file: "build.gradle*", matches: "kotlin|android" }
    - { file: settings.gradle.kts, matches: ^include }
    - { file: pom.xml, matches: kotlin }
  outputs: [src/main/kotlin/sdk, app/src/main/kotlin/sdk, sdk]
  firstCall: first-call.hbs

hooks:
  format:
    description: Format with ktlint or ktfmt
    formats: ["**/*.kt"]
    tools:
      - name: ktfmt
        markers:
          - { file: "build.gradle*", matches: ktfmt }
          - { file: pom.xml, matches: ktfmt }
          - { file: .editorconfig, matches: ktfmt }
        fallback: true
        commands: [[ktfmt, --kotlinlang-style]]
        missing: Install it with `brew install ktfmt`, or put a script named ktfmt that runs its jar on the PATH.
        ci:
          script:
            - apt-get update && apt-get install -y maven
            - "(cd /tmp && mvn --quiet --batch-mode dependency:copy -Dartifact=com.facebook:ktfmt:{version}:jar:with-dependencies -DoutputDirectory=/tmp/ktfmt)"
            - "printf '#!/bin/sh\\nexec java -jar /tmp/ktfmt/*.jar \"$@\"\\n' >/tmp/ktfmt/ktfmt && chmod +x /tmp/ktfmt/ktfmt"
            - export PATH=/tmp/ktfmt:$PATH
          github:
            - run: "(cd /tmp && mvn --quiet --batch-mode dependency:copy -Dartifact=com.facebook:ktfmt:{version}:jar:with-dependencies -DoutputDirectory=/tmp/ktfmt)"
            - run: "printf '#!/bin/sh\\nexec java -jar /tmp/ktfmt/*.jar \"$@\"\\n' >/tmp/ktfmt/ktfmt && chmod +x /tmp/ktfmt/ktfmt"
            - run: echo /tmp/ktfmt >>"$GITHUB_PATH"
          version: { command: [ktfmt, --version], fallback: "0.64" }
      - name: ktlint
        markers:
          - { file: "build.gradle*", matches: ktlint }
          - { file: pom.xml, matches: ktlint }
          - { file: .editorconfig, matches: ktlint }
        fallback: true
        commands: [[ktlint, --format, --ignore-autocorrect-failures, --log-level=error]]
        missing: Install it with `brew install ktlint`, or put its executable on the PATH.
        ci:
          script:
            - apt-get update && apt-get install -y maven
            - "(cd /tmp && mvn --quiet --batch-mode dependency:copy -Dartifact=com.pinterest.ktlint:ktlint-cli:{version}:jar:all -DoutputDirectory=/tmp/ktlint)"
            - "printf '#!/bin/sh\\nexec java -jar /tmp/ktlint/*.jar \"$@\"\\n' >/tmp/ktlint/ktlint && chmod +x /tmp/ktlint/ktlint"
            - export PATH=/tmp/ktlint:$PATH
          github:
            - run: "(cd /tmp && mvn --quiet --batch-mode dependency:copy -Dartifact=com.pinterest.ktlint:ktlint-cli:{version}:jar:all -DoutputDirectory=/tmp/ktlint)"
            - run: "printf '#!/bin/sh\\nexec java -jar /tmp/ktlint/*.jar \"$@\"\\n' >/tmp/ktlint/ktlint && chmod +x /tmp/ktlint/ktlint"
            - run: echo /tmp/ktlint >>"$GITHUB_PATH"
          version: { command: [ktlint, --version], fallback: "1.8.0" }

files:
  - { template: models.kt.hbs, each: modelFiles, output: "{{file}}" }
  - {
      template: interface.kt.hbs,
      each: services,
      output: "{{interfaceFile.file}}",
      when: options.client,
    }
  - {
      template: implementation.kt.hbs,
      each: groups,
      output: "{{implFile.file}}",
      when: implemented,
    }
  - { template: client.kt.hbs, output: "{{client.implFile.file}}", when: implemented }
  - { template: webhooks.kt.hbs, output: "{{verifier.file}}", when: verifier }
  - { runtime: model/, output: "{{runtimeFolder}}", when: "!options.runtimePackage" }
  - {
      runtime: client/,
      output: "{{runtimeFolder}}",
      when: [options.client, "!options.runtimePackage"],
    }
  - { template: README.md.hbs, output: README.md, when: options.package }
  - { template: api.md.hbs, output: api.md, when: reference }
  - {
      template: code-samples.overlay.yaml.hbs,
      output: code-samples.overlay.yaml,
      when: codeSamples,
    }
  - template: build.gradle.kts.hbs
    output: build.gradle.kts
    when: [options.package, options.build=gradle]
    ownership: merged
  - template: settings.gradle.kts.hbs
    output: settings.gradle.kts
    when: [options.package, options.build=gradle]
    ownership: once
  - template: pom.xml.hbs
    output: pom.xml
    when: [options.package, options.build=maven]
    ownership: merged
  - { template: gitignore.hbs, output: .gitignore, when: options.package, ownership: once }
