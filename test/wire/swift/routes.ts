// Writes the part of the driver that names each SDK's public methods.
import type { MethodView } from '../../../template-packs/swift/language/methods.js';
import { quote } from '../../../template-packs/swift/language/syntax.js';
import type { View } from '../../../template-packs/swift/language/view.js';

const PLACES = { header: 'headers', cookie: 'cookies' };

function bodyArgument(view: View, { body }: MethodView) {
  const { format, type } = body.formats[0].content;
  if (format === 'binary') return 'call.read("body")';
  const form = view.types.find(({ id }) => id === type.id);
  const hasFile = form?.properties?.some((own) => own.type.kind === 'binary');
  if (!form || (format !== 'multipart' && !hasFile)) return 'call.read("body")';
  const fields = form.properties.map(
    (own) => `${own.identifier}: call.read("body", ${quote(own.name)})`,
  );
  return `${form.identifier}(${fields.join(', ')})`;
}

function routesOf(view: View, method: MethodView) {
  const { operation, parameters, body, kind, shortcut, requirement } = method;
  const args = parameters.map(({ identifier, parameter: { in: place, name } }) => {
    const key = place === 'querystring' ? '' : `, ${quote(name)}`;
    return `${identifier}: call.read("${PLACES[place] ?? place}"${key})`;
  });
  if (body) args.push(`body: ${bodyArgument(view, method)}`);
  if (body?.hasChoice) args.push('contentType: call.read("contentType")');
  const accessor = view.groups.find(({ id }) => id === operation.group)?.accessor;
  const target = accessor ? `api.${accessor}` : 'api';
  const mediaTypes = body?.formats.map(({ content }) => quote(content.mediaType));
  const isOther =
    body && body.formats[0].content.mediaType !== operation.body.contents[0].mediaType;
  const types = isOther ? `[${mediaTypes}]` : 'nil';
  const route = (mode: string, { identifier, isAsync }, how: string) => {
    const invocation = `${target}.${identifier}(${[...args, 'options: call.options'].join(', ')})`;
    return `routes.add(${quote(operation.id)}, ${quote(mode)}, ${types}) { call in try await call.${how}(${isAsync ? 'await ' : ''}${invocation}) }`;
  };
  if (method.accept) return [route(`alternative ${method.accept}`, shortcut, 'record')];
  if (kind !== 'plain') return [route(kind, shortcut ?? requirement, 'iterate')];
  return [route('plain', shortcut, 'record'), route('withResponse', requirement, 'recordResponse')];
}

export function routesSource(views: Record<string, View>) {
  const sdks = Object.values(views).map((view, at) => {
    // The method for another media type has to be tried before the usual one.
    const methods = view.operations.flatMap((operation) => operation.methods.toReversed());
    const { servers, hasParameters, rawName, requestName } = view.client;
    const choices = [
      servers.length > 0 ? ', server: s.server' : '',
      hasParameters ? ', parameters: s.parameters' : '',
    ];
    return `private func sdk${at}(_ s: Settings) -> Route {
    let api = ${view.options.clientName}(
        baseURL: s.options.baseURL, auth: s.auth, serverVariables: s.variables, headers: s.options.headers.compactMapValues { $0 },
        timeout: s.options.timeout ?? 60, retries: s.options.retries ?? 2, retryUnsafe: s.options.retryUnsafe ?? false,
        transport: s.options.transport ?? URLSessionTransport.shared, requestInterceptors: s.options.requestInterceptors,
        responseInterceptors: s.options.responseInterceptors, validator: s.options.validator,
        transformer: s.options.transformer, logger: s.options.logger${choices.join('')})
    var routes = Routes(raw: { try await api.${rawName}($0) })
    routes.add("", "request", nil) { call in
        call.set("value", try await api.${requestName}(call.route[0], call.route[1], body: call.json["body"], options: call.options))
    }
    ${methods.flatMap((method) => routesOf(view, method)).join('\n    ')}
    return routes.follow
}`;
  });
  const table = Object.keys(views).map((name, at) => `${quote(name)}: sdk${at}`);
  return `import SDK

typealias Route = @Sendable (Call) async throws -> Void

/// A closure for each method, since one asynchronous switch over them all takes gigabytes to compile.
private struct Routes: Sendable {
    let raw: @Sendable (@Sendable () async throws -> Void) async throws -> APIResponse<APIDownload>
    var all: [(operation: String, mode: String, types: [String]?, route: Route)] = []

    mutating func add(_ operation: String, _ mode: String, _ types: [String]?, route: @escaping Route) {
        all.append((operation, mode, types, route))
    }

    func follow(_ call: Call) async throws {
        let type = call.json["contentType"]?.text ?? ""
        let found = all.first { $0.operation == call.operation && $0.mode == call.mode && $0.types?.contains(type) != false }
        guard let found else { fatalError("The SDK has no method for \\(call.json)") }
        guard call.json["mode"] == "raw" else { return try await found.route(call) }
        try await call.recordResponse(raw { try await found.route(call) })
    }
}

let sdks: [String: @Sendable (Settings) -> Route] = [${table.join(', ')}]

${sdks.join('\n\n')}
`;
}
