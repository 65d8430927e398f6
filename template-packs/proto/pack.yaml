name: proto
description: Protocol Buffers (proto3) messages, and a gRPC service for each group
viewModel: 1

options:
  namespace:
    type: string
    description: The proto package. By default it comes from the API's title, and ends in .v1.
  layout:
    type: string
    choices: [split, bundled]
    default: split
    description: A file for the types and one for each service, or all in one file.
  client:
    type: boolean
    default: true
    description: Set to false for the messages alone, with no service.
  clientName:
    type: string
    description: The name of the service for operations that are in no group.
  http:
    type: boolean
    default: false
    description: Add google.api.http annotations, for gateways that transcode REST to gRPC.
  docs:
    type: boolean
    default: true
    description: Write descriptions as comments.
  goPackage:
    type: string
    description: The go_package option, which protoc-gen-go needs.
  javaPackage:
    type: string
    description: The java_package option.
  typeMappings:
    type: object
    description: Existing messages to use for formats and schemas, each with the file to import.
  package:
    type: boolean
    default: false
    description: Also write a buf.yaml, which makes the output a Buf module.

project:
  markers: [buf.yaml, buf.gen.yaml]
  outputs: [proto/api, proto]

files:
  - { template: file.proto.hbs, each: files, output: "{{path}}" }
  - { template: numbers.lock.json.hbs, output: numbers.lock.json, ownership: lock }
  - { template: README.md.hbs, output: README.md }
  - { template: buf.yaml.hbs, output: buf.yaml, when: options.package, ownership: once }
