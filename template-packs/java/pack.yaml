name: java
description: A Java client on java.net.http and Jackson, blocking and asynchronous
viewModel: 1
firstEdition: 2

options:
  namespace:
    type: string
    defaultBelow: src/main/java
    description: The Java package, in which {title} stands for the API's name. By default it is the output's path below src/main/java, or else sdk, and with package sdk.{title}.
  client:
    type: boolean
    default: true
    description: Set to false for the models alone.
  clientName:
    type: string
    default: ApiClient
    description: The name of the client's interface.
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
    default: true
    description: Put the server's message, without any credential, in an HTTP error's text.
  strictAuth:
    type: boolean
    default: true
    description: Refuse a credential for a scheme that the API lacks.
  packageNaming:
    type: string
    choices: [words, brand]
    default: brand
    description: How the API's title becomes the artifact id. brand keeps each word whole.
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
    description: Write descriptions as Javadoc.
  typeMappings:
    type: object
    description: Existing classes to use for formats and schemas.
  package:
    type: boolean
    default: false
    description: Also write a build file and a README, with the code under src/main/java.
  build:
    type: string
    choices: [maven, gradle]
    default: maven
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
  dependencyVersions:
    type: object
    description: Versions for jackson or jspecify.

project:
  # Each expression starts at the top of the file, and rules out a Kotlin project.
  markers:
    - { file: pom.xml, matches: "(?<![^])(?![^]*kotlin)" }
    - {
        file: "build.gradle*",
        matches: "(?<![^])(?![^]*(kotlin|android))[^]*\\b(java|application)\\b",
      }
  outputs: [src/main/java/*/sdk, app/src/main/java/*/sdk, sdk]
  firstCall: first-call.hbs

hooks:
  format:
    description: Format with google-java-format
    formats: ["**/*.java"]
    tools:
      - name: google-java-format
        markers:
          - { file: "build.gradle*", matches: "google-?[jJ]ava-?[fF]ormat" }
          - { file: pom.xml, matches: "google-?[jJ]ava-?[fF]ormat|fmt-maven-plugin" }
        fallback: true
        commands: [[google-java-format, --replace]]
        missing: Install it with `brew install google-java-format`, or put a script of that name that runs its jar on the PATH.
        ci:
          script:
            - apt-get update && apt-get install -y maven default-jdk-headless
            - &fetch "(cd /tmp && mvn --quiet --batch-mode dependency:copy -Dartifact=com.google.googlejavaformat:google-java-format:{version}:jar:all-deps -DoutputDirectory=/tmp/java-format)"
            - &wrap "printf '#!/bin/sh\\nexec java -jar /tmp/java-format/*.jar \"$@\"\\n' >/tmp/java-format/google-java-format && chmod +x /tmp/java-format/google-java-format"
            - export PATH=/tmp/java-format:$PATH
          github:
            - run: *fetch
            - run: *wrap
            - run: echo /tmp/java-format >>"$GITHUB_PATH"
          version: { command: [google-java-format, --version], fallback: "1.28.0" }

test:
  driver: test/driver.ts
  styles: [blocking, async]
  options: { namespace: "wire.{spec}_sdk" }

files:
  - { template: model.java.hbs, each: models, output: "{{file}}" }
  - { template: params.java.hbs, each: params, output: "{{file}}" }
  - { template: result.java.hbs, each: results, output: "{{file}}" }
  - { template: interface.java.hbs, each: services, output: "{{file}}" }
  - { template: implementation.java.hbs, each: services, output: "{{implementation.file}}" }
  - { template: operations.java.hbs, each: descriptions, output: "{{file}}" }
  - { template: package-info.java.hbs, each: packageInfos, output: "{{file}}" }
  - { template: module-info.java.hbs, output: src/main/java/module-info.java, when: isModule }
  - { template: webhooks.java.hbs, output: "{{verifier.file}}", when: verifier }
  - { runtime: model/, output: "{{sourceFolder}}runtime/" }
  - { runtime: client/, output: "{{sourceFolder}}runtime/", when: options.client }
  - { runtime: webhooks/, output: "{{sourceFolder}}runtime/", when: verifier }
  - { template: README.md.hbs, output: README.md, when: options.package }
  - { template: api.md.hbs, output: api.md, when: reference }
  - {
      template: code-samples.overlay.yaml.hbs,
      output: code-samples.overlay.yaml,
      when: codeSamples,
    }
  - template: pom.xml.hbs
    output: pom.xml
    when: [options.package, options.build=maven]
    ownership: merged
  - template: build.gradle.kts.hbs
    output: build.gradle.kts
    when: [options.package, options.build=gradle]
    ownership: merged
  - template: settings.gradle.kts.hbs
    output: settings.gradle.kts
    when: [options.package, options.build=gradle]
    ownership: once
  - { template: gitignore.hbs, output: .gitignore, when: options.package, ownership: once }
