import Foundation

/// The credential for one security scheme.
public struct Auth: Sendable {
    enum Kind: Sendable {
        case secret(String)
        case basic(username: String, password: String)
        case oauth(OAuthSession)
        case callback(@Sendable () async throws -> Auth?)
    }

    /// What a token endpoint has given.
    public struct Token: Sendable {
        public let accessToken: String
        /// The one to use next time.
        public let refreshToken: String?
        public let expiresAt: Date?
    }

    let kind: Kind

    /// A token for the `Authorization` header, such as a ready-made one for OAuth 2.
    public static func bearer(_ token: String) -> Auth { Auth(kind: .secret(token)) }

    /// A key, which goes where its scheme says: in a header, the query or a cookie.
    public static func apiKey(_ key: String) -> Auth { Auth(kind: .secret(key)) }

    public static func basic(username: String, password: String) -> Auth {
        Auth(kind: .basic(username: username, password: password))
    }

    /// Asks for the credential before each attempt. With `nil`, none is sent.
    public static func callback(_ credential: @escaping @Sendable () async throws -> Auth?) -> Auth
    {
        Auth(kind: .callback(credential))
    }

    /// Gets access tokens by a refresh token if there is one, or else by client credentials.
    /// Clients that share this value share its tokens.
    ///
    /// - Parameters:
    ///   - tokenURL: Replaces the spec's.
    ///   - secretInBody: Sends the client's id and secret in the form, not as basic authentication.
    ///   - onToken: Gets each new token. Store its refresh token, which may be a new one.
    public static func oauth2(
        clientID: String? = nil,
        clientSecret: String? = nil,
        refreshToken: String? = nil,
        scopes: [String] = [],
        tokenURL: URL? = nil,
        secretInBody: Bool = false,
        onToken: (@Sendable (Token) async -> Void)? = nil
    ) -> Auth {
        let grant = OAuthSession.Grant(
            clientID: clientID, clientSecret: clientSecret, refreshToken: refreshToken,
            scopes: scopes,
            tokenURL: tokenURL, secretInBody: secretInBody, onToken: onToken)
        return Auth(kind: .oauth(OAuthSession(grant)))
    }

    static func basicHeader(_ username: String, _ password: String) -> String {
        "Basic " + Data("\(username):\(password)".utf8).base64EncodedString()
    }
}

extension Auth: CustomStringConvertible, CustomReflectable {
    public var description: String { "Auth(hidden)" }
    public var customMirror: Mirror { Mirror(self, children: [:]) }
}
