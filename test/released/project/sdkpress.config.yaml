version: 1
input: openapi.yaml
targets:
  # These have a record of their surface, and most have a calling program.
  - pack: typescript
    output: typescript/sdk
    with: [faker, msw, routes, schemas, swr, tanstack-query, zod]
    options: { functions: true }
  - { pack: python, output: python/shop, options: { functions: true } }
  - { pack: python-stdlib, output: python/plain_shop }
  - { pack: fastapi, output: python/server }
  - { name: frames, pack: python, output: frames, with: [dataframes] }
  - { pack: go, output: go/sdk }
  - { pack: kotlin, output: kotlin/src/main/kotlin/sdk }
  - { pack: swift, output: swift/SDK }
  - { pack: proto, output: proto }

  # The user's own pack and overrides.
  - { name: reference, pack: ./reference-pack, output: reference, options: { title: Our shop } }
  - { name: custom, pack: typescript, output: typescript/custom, templates: my-templates }

  # These reach the templates that the targets above do not.
  - name: bundled
    pack: typescript
    output: typescript/bundled
    options: { layout: bundled, dates: date, int64: bigint }
  - name: modular
    pack: typescript
    output: typescript/modular
    options: { layout: modular, overrides: true }
  - name: python-modular
    pack: python
    output: python/modular_shop
    options: { layout: modular, overrides: true, enums: literal }
  - name: typescript-package
    pack: typescript
    output: packages/typescript
    options: { package: true, scaffold: [biome, tsdown, vitest] }
  - name: python-package
    pack: python
    output: packages/python
    options: { package: true, scaffold: [ruff, pytest] }
  - {
      name: stdlib-package,
      pack: python-stdlib,
      output: packages/stdlib,
      options: &package { package: true },
    }
  - { name: fastapi-package, pack: fastapi, output: packages/fastapi, options: *package }
  - { name: go-package, pack: go, output: packages/go, options: *package }
  - { name: gradle-package, pack: kotlin, output: packages/gradle, options: *package }
  - {
      name: maven-package,
      pack: kotlin,
      output: packages/maven,
      options: { package: true, build: maven },
    }
  - { name: swift-package, pack: swift, output: packages/swift, options: *package }
  - name: proto-package
    pack: proto
    output: packages/proto
    options: { package: true, layout: bundled, http: true }
