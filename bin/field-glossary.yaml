# What a field of a pack's view means, where its declaration has no comment.
# Where a name means something else in one type, comment it there.
accessor: The way from the client to it, as code.
aliases: The types that are other names for one.
alternatives: The other forms that it can take.
args: Its arguments.
argsExpression: The type of its arguments, as code.
argsIdentifier: The name of the type of its arguments.
argsRequired: Whether a call must pass arguments.
artifact: Its Maven artifact id.
asyncMethods: Its methods in the async client.
auth: The credentials that the client takes.
awaits: Whether the call is awaited.
baseClass: The class that it extends, as code.
bin: The name of its command.
body: Its body.
call: The call.
callee: The function that is called, as code.
cases: One for each case.
children: The groups within it.
choice: The type of its result, where that depends on the status.
choices: The result types of its methods that depend on the status.
classFiles: The files that have the classes of the groups.
classes: Its sync and async classes.
client: The client.
clientClass: The client's class, as code.
clients: The sync and the async client.
code: It, as code.
codec: How the runtime encodes or decodes it.
coding: The folder of the runtime's coding part.
condition: What must hold for it to run, as code.
constant: The one value that it can have.
constraints: The bounds of its values.
content: The media type and its schema, from the view-model.
declared: Its name as it is declared, with any escape.
defaultBaseUrl: The URL that is used when none is given.
definitions: The definitions in it.
dependencies: The packages that it needs.
deprecated: Whether it is deprecated.
describerWraps: Whether the call to its describer takes several lines.
description: What the spec says of it.
descriptor: What the runtime is told of it.
dicts: The plain forms of the models.
discriminator: The property that tells its variants apart.
doc: The lines of its doc comment.
elements: Its items, as code.
encoding: How the spec says that the field is sent.
end: The code that closes it.
examples: Examples for its doc comment.
executor: What sends its calls.
exports: The names that it exports.
expression: Its type or value, as code. Writing it adds the imports that it needs.
extras: The names of the client's members that stand for no operation.
factories: Its factories.
failureExpression: The type of its errors' bodies, as code.
failureIdentifier: The name of the type of its errors' bodies.
failures: The responses that are errors.
fallback: What is used where nothing else is said.
field: The field.
fields: Its fields.
file: The path of its file.
files: The files to write.
first: The first example.
flash: The type of flash messages.
flatSignature: What `diff` compares of its flat arguments.
form: Which kind of declaration it is written as.
format: Its wire format.
formats: The media types that it can be sent as.
from: The module that it comes from.
functions: The standalone functions.
getters: The accessors of the fields that all variants have.
group: Its Maven group.
groupModules: The modules that have the groups.
groups: Its groups.
handlers: The name of its handlers.
hasClient: Whether the SDK has a client.
hasValue: Whether the call gives a value.
holder: What holds it, as code.
hooks: One for each hook.
id: The operation's id.
identifier: Its name in the SDK, made safe and unique.
implFile: The path of its implementation's file.
implName: The name of its implementation.
implementation: The name of its implementation.
implementations: The package of the implementations.
imports: The import statements.
inertia: What Inertia's pages need.
initDoc: The lines of the initializer's doc comment.
initial: Its default value, as code.
interface: The folder of the runtime's public part.
interfaceFile: The path of its interface's file.
interfaces: The package of the interfaces.
isAlwaysThere: Whether every variant requires it.
isAsync: Whether it is the async form.
isBundled: Whether the SDK is one file.
isDefault: Whether it is the default.
isDeprecated: Whether it is deprecated.
isEmpty: Whether it has no member.
isHashable: Whether it can be Hashable.
isIndirect: Whether it is boxed, as its type holds itself.
isLong: Whether it takes several lines.
isLongWithDefaults: Whether it takes several lines once its defaults are written.
item: The type of one item of its stream.
itemSerializer: The serializer of one item, as code.
key: Its key, as code.
keyIdentifier: The name of the function that gives its key.
keys: Its keys.
kind: Which kind it is.
kinds: The kinds that there are.
knownKeys: The keys that the spec lists.
kotlinPackage: Its Kotlin package.
kotlinVersion: The version of Kotlin that it is built with.
lists: The lists that a frame can be made of.
literal: Its value, as a literal.
literals: The kinds of literal that can stand for it.
locations: Its parameters, by where they are sent.
maker: The name of the function that makes it.
mcp: What the MCP server is made from.
mapping: The user's type that replaces it.
members: Its members.
method: Its HTTP method.
methods: Its methods.
modelFiles: The files that have the models.
modelModules: The modules that have the models.
models: The package of the models.
module: The module that it is in.
modules: Its modules.
name: Its name.
names: The names in it.
number: Its number on the wire.
omittedKeys: The keys that this form of the type leaves out.
operation: Its operation.
operationSchemas: The schemas of each operation's arguments and replies.
operations: Its operations.
options: The pack's options.
optionsIdentifier: The name of the function that gives its options.
output: The type of its result, as code.
overflows: Whether it has too many arguments for one function.
package: What the package's manifest needs.
packages: The package of each part of the SDK.
pages: The pages, each with its props.
pagesKeyword: The argument that limits the number of pages.
paginated: An example of a list with pages.
pandas: Whether pandas is supported.
parameter: The parameter that it stands for.
parameterKeys: The keys of the client's parameters.
parameters: Its parameters.
params: The type that holds its parameters.
path: Its path.
pattern: The pattern that the request must match.
platforms: The platforms that it supports.
polars: Whether Polars is supported.
positional: The arguments that are given by position.
properties: Its properties.
protocolName: The name of its protocol.
pytest: Whether it has tests for pytest.
range: The versions that are accepted.
raw: The name of the method that gives the raw response.
rawName: The name of the method that gives the raw response.
rawType: The type of its values, as code.
readme: What the README shows.
replies: The classes of the replies.
repository: The URL of its repository.
request: The name of its request, or of the method for unlisted routes.
requestName: The name of the method for unlisted routes.
required: Whether it must be given.
reserved: The numbers and names that may not be used again.
response: The name of its response.
responses: Its responses.
responsesExpression: The type of its bodies by status, as code.
responsesIdentifier: The name of the type of its bodies by status.
rest: The property that holds the keys which the spec does not list.
result: The type of its result, where that depends on the status.
returns: The type of its result, as code.
root: The path from the output to the SDK's sources.
route: Its HTTP method and path.
routers: One for each group.
routes: One for each operation.
rpcs: Its methods.
rule: The rule that the runtime follows for it.
rules: The rules that make values for it.
runtime: The package of the runtime.
runtimeFolder: The folder of the runtime.
runtimeFolders: The folder of each part of the runtime.
schemas: One for each type.
scheme: How it is signed or checked.
schemes: The security schemes.
security: The credentials that it needs.
serializer: Its serializer, as code.
server: The server that it goes to.
services: Its services.
shape: The table that converts its values.
shapes: The tables that convert dates, large integers and keys.
shared: The props that all pages have.
sharedFields: The fields that all variants have.
signatures: Its overloads.
start: The code that opens it.
statements: Its statements.
status: Its HTTP status.
statuses: The statuses that it stands for.
streamed: An example of a stream.
subscription: The module of the hooks for streams.
successes: The responses that are successes.
suffix: The end of its name.
summary: Its summary in the spec.
support: The module that needs no React.
suspends: Whether it is a suspending function.
tagList: The tags that choose it, as code.
title: Its title.
tsdown: Whether it is built with tsdown.
type: Its type.
typeArguments: Its type arguments, as code.
typeOnly: Whether only types are imported.
types: Its types.
user: The type of the signed-in user.
usesPydantic: Whether the models are Pydantic's.
value: Its value.
variables: The variables in the server's URL.
variant: The variant.
variants: Its variants.
verb: Its HTTP method.
verbs: One for each HTTP method.
verifiers: The functions that check credentials.
version: Its version.
vitest: Whether it has tests for Vitest.
wireName: Its key on the wire, where that differs.
withBody: An example with a body.
withError: An example with a typed error.
withParameter: The name of the option that sets a parameter of the client.
withRawJSON: The name of the option that keeps a reply's JSON.
withRawResponse: The name of the option that gives the raw response.
withResponse: An example that reads the status and headers.
withServer: The name of the option that picks a server.
wraps: Whether it takes several lines.
writer: The code that encodes it.
