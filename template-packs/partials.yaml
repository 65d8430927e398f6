# What each built-in partial writes, for `sdkpress templates list` and docs/reference.
# They are not comments in the partials, since a change there outdates every ejected copy.
# A name means the same in all packs, unless PACK/NAME says otherwise.
alias: A type that is another name for one
args: The type of a method's arguments
args-fields: The keys of that type
argument: One argument of a method
beyond-spec: The client's methods for raw responses and unlisted routes
call: The description of a call, for the runtime
call-body: The statements that give a call its body
cancellation: The code that cancels a request when no component needs it
child: The accessor of a nested group
class: A model's class
class-members: The nested groups and methods of a class
class-start: Nothing, so that an override can add lines at the top of a model's class
client: The client's class, and what it knows of the API
client-extras: The client's methods for raw responses and unlisted routes
client-methods: The client's methods for raw responses and unlisted routes
client-options: The type of the client's options
conveniences: A method's form with default arguments
core: The statement that sets up the client's runtime
create-app: The function that makes the app
described-call: The use of a call's description in a method
describer: The function that describes a call for several methods
description: The description of a call, for the runtime
descriptor: The description of an operation, for the runtime
dict: A model's TypedDict
doc: A doc comment
entries: The entries of a literal
entry: The files of one of the package's exports
enum: An enum
enum-member: One value of an enum
enum-value: One value of an enum
example-call: A call in the README
example-loop: A loop over pages or events in the README
example-main: The README's first program
executor: The property through which a class sends its calls
factories: The functions that make a union from each variant
factory: The factory of one type
field: One field of a model
fields: A struct with its fields
first-call-body: The statements of the first example
first-call-code: The first example, for the README and the wizard
flattened-class: A model's class that keeps keys which the spec does not list
forward: The call from a convenience to the protocol's method
frame-method: A method that gives a DataFrame
function: An operation as a standalone function
functions: What the standalone functions share
getter: The accessor of a field that all variants have
group: The class of a group
handler-signature: The signature of an operation's handler
header: The comment at the top of a generated file
import: One import statement
imports: The imports of a file
infinite: The hook of a list with pages
json-methods: The methods that encode and decode a struct
mapped: The alias of a type that `typeMappings` replaces
members: The nested groups and methods of a class
message: A message
method: One method
method-body: The statements of a method
method-start: Nothing, so that an override can add statements at the top of a method
mutation: The hook of an operation that changes something
object: A model with properties
operation: The types and the description of one operation
operation-types: The types of an operation's arguments and errors
operations: The descriptions of a module's operations
overloads: A method's signatures, where its body has several types
parameter: One parameter in the type of a method's arguments
params: The type of a method's flat arguments
plain-type: The plain form of an alias or a union
preamble: The options and reserved numbers of a message or an enum
property: One property of a model
protocol-class: The protocol that a group's handlers implement
query: The hook of an operation that reads
query-options: The options of a query, without a hook
react-key: The function that gives a hook's key
react-provider: The component that gives hooks their client
react-subscription: What the hooks of streams share
react-subscription-hook: The hook of a stream
react-support: The types that the hooks share
readme-beyond-spec: The README's sections on what the spec lacks
readme-extras: The README's sections on what the spec lacks
readme-mcp: The README's section on the MCP server
readme-tasks: The README's sections on errors, pages and streams
reference-note: The note at the top of api.md
reply-class: The class of a reply with one status
request: The client's method for unlisted routes
responses: The type of an operation's bodies, by status
result: The result of a method whose type depends on the status
route: The function that builds one URL
route-types: The types that routes share
router-value: A group's router
rpc: One method of a service
schema: The schema of one type
security-schemes: The API's security schemes
service: The type of a group, with its methods
shapes: The tables that convert dates, large integers and keys
shared-field: The accessor of a field that all variants have
signature: A method's name, arguments and result
statement: One statement in a call's description
struct: A model's struct
struct-coding: The code that encodes and decodes a struct
struct-init: A struct's initializer
table: The TypedDict of a map whose keys are an enum
tag-maker: The function that makes a value of a union from a variant
tags: The struct tag of a field
type: One type, by way of the partial for its kind
union: A union
union-getter: The accessor of a field that all variants have
union-literal: The extension that lets a literal stand for a union
variables: The type of a mutation's arguments
variant: One variant of a union
verb: The overloads of one HTTP method
verifier-signature: The signature of a function that checks a credential
verify-webhook: The function that checks a webhook's signature
webhook-delivery: The code that compares a webhook's signatures
webhook-scheme: The code that reads a webhook's headers
webhook-signatures: The code that reads a webhook's headers
webhooks: The types of the webhooks' payloads
yours: The comment at the top of a file that is written once
zod: The name of the Zod import
java/accessor: The method that reads one field
java/annotations: The annotations of a class or an interface
java/builder-members: The constructor and setters of a builder
java/class: A model
java/client-members: What the client's interface has besides the API's methods
java/client-methods: What the client's class has besides the API's methods
java/describer: The description of one operation
java/doc: A Javadoc comment
java/enum-member: One value of an enum
java/enum: An enum that keeps unknown values
java/field: The constant that declares one field
java/first-call-code: A first call, for the README and the wizard
java/header: "The top of a source file: its package and imports"
java/holder: A list or map that holds itself, and so needs a class
java/imports: A file's imports
java/maven-plugins: The plugins in pom.xml
java/members: The fields, constructor and accessors of a model or of an operation's arguments
java/method: A method's implementation
java/overloads: The shorter ways to call a method
java/readme-extras: The README's sections on what the spec lacks, and on webhooks
java/readme-tasks: The README's sections on bodies, errors, pages and streams
java/reference-entry: One method in api.md
java/setters: The methods that set one field
java/settings: "What the runtime is told once: servers, security schemes and options"
java/signature: A method's signature, with all its arguments
java/step: One call in a chain
java/union: A union, as a sealed interface
java/unknown-variant: The variant for what the spec lacks
java/variant: A variant whose type cannot implement its union
kotlin/argument: One argument in a call
kotlin/call: A function call, on one line or several
rust/accessor: The method that gives a group
rust/allow: The lints of Clippy's that one item allows
rust/attributes: A model's derives and other attributes
rust/builder-methods: The setters and siblings of a call's builder
rust/cfg: The attribute that ties an item to its cargo features
rust/constructor: A struct's `new`
rust/example: A call in the README
rust/methods: An operation's method for each type of its body
rust/parameter: The setter of an optional parameter or body
rust/readme-features: The README's section on cargo features
rust/readme-tasks: The README's sections on bodies, pages, streams, errors and options
rust/setter: The setter of one field
rust/sibling: The method of a call that gives pages, a stream or another media type
rust/status-enum: An enum of an operation's successes or error bodies
rust/struct-debug: The Debug of a struct that has a secret
rust/struct-wire: The keys of a struct, for the runtime
rust/union-wire: The variants and tags of a union, for the runtime
