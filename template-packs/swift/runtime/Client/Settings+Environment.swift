import Foundation

extension APICore.Settings {
    /// A value that is no URL gives one that is refused, so that calls do not go elsewhere.
    var baseURL: URL? {
        baseURLVariable.flatMap(Self.read).map { URL(string: $0) ?? URL(fileURLWithPath: "/") }
    }

    func auth(for schemes: [String: APICore.Scheme]) -> [String: Auth] {
        var found: [String: Auth] = [:]
        for (name, variable) in authVariables {
            func read(_ suffix: String) -> String? { Self.read(variable + suffix) }
            if case .basic = schemes[name] {
                found[name] = read("_USERNAME").map {
                    .basic(username: $0, password: read("_PASSWORD") ?? "")
                }
            } else if let token = read("") {
                found[name] = .bearer(token)
            } else if case .oauth2(tokenURL: .some, refreshURL: _) = schemes[name],
                let id = read("_CLIENT_ID"), let secret = read("_CLIENT_SECRET")
            {
                found[name] = .oauth2(clientID: id, clientSecret: secret)
            }
        }
        return found
    }

    /// An empty variable counts as unset.
    private static func read(_ name: String) -> String? {
        getenv(name).map { String(cString: $0) }.flatMap { $0.isEmpty ? nil : $0 }
    }
}
