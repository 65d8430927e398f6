import Foundation

extension OAuthSession {
    /// What a token endpoint answered with a 2xx.
    struct Reply: Sendable {
        /// Types that servers give to what is a bearer token.
        private static let bearerTypes = [
            "bearer", "jwt", "access_token", "token", "access", "app", "user", "bot",
        ]
        /// Types that need a proof or a signature, or are no access token at all.
        private static let unusableTypes = ["dpop", "mac", "pop", "n_a"]

        let token: String
        /// The word before the token in the `Authorization` header.
        let schemeWord: String
        let refreshToken: String?
        let lifespan: TimeInterval?

        init(_ body: Data) throws {
            let fields = (try? JSONValue(parsing: body)) ?? Self.form(body)
            func text(_ key: String) -> String? { try? fields[key]?.decode(String.self) }
            if fields.hasError {
                let code = text("error").map { " \(String($0.prefix(80)).debugDescription)" }
                throw CallContext.Problem("The server answered with the error\(code ?? "").")
            }
            guard let token = text("access_token"), !token.isEmpty else {
                throw CallContext.Problem("It has no access_token.")
            }
            self.token = token
            schemeWord = try Self.schemeWord(for: text("token_type") ?? "")
            refreshToken = text("refresh_token")
            lifespan = fields["expires_in"].flatMap { Double($0.plainText) }
        }

        /// Whether an error can hold this body: it reports an error, and has no token beside that.
        static func isSafeToKeep(_ body: Data) -> Bool {
            let text = String(decoding: body, as: UTF8.self)
            let tokenKey = #"(?i)token"\s*:|token="#
            return ((try? JSONValue(parsing: body)) ?? form(body)).hasError
                && text.range(of: tokenKey, options: .regularExpression) == nil
        }

        private static func schemeWord(for type: String) throws -> String {
            if unusableTypes.contains(type.lowercased()) {
                throw CallContext.Problem("The SDK cannot send a token of the type \(type).")
            }
            let isBearer = bearerTypes.contains(type.lowercased()) || !RequestDraft.isToken(type)
            return isBearer ? "Bearer" : type
        }

        private static func form(_ body: Data) -> JSONValue {
            let text = String(decoding: body, as: UTF8.self)
            var fields: [String: JSONValue] = [:]
            for pair in text.trimmingCharacters(in: .whitespacesAndNewlines).split(separator: "&") {
                let parts = pair.split(separator: "=", maxSplits: 1).compactMap {
                    $0.replacingOccurrences(of: "+", with: " ").removingPercentEncoding
                }
                if parts.count == 2 { fields[parts[0]] = .string(parts[1]) }
            }
            return .object(fields)
        }
    }
}
