package sdk

import "os"

// environmentOptions go before the client's own, which win. An empty variable counts as unset.
func (api *apiSpec) environmentOptions() (opts []RequestOption) {
	if api.baseURLVariable != "" {
		opts = append(opts, func(s *callSettings) { s.environmentURL = os.Getenv(api.baseURLVariable) })
	}
	for _, scheme := range api.schemes {
		if credential := scheme.fromEnvironment(); credential != nil {
			opts = append(opts, WithAuth(scheme.name, credential))
		}
	}
	return opts
}

func (s authScheme) fromEnvironment() Authenticator {
	read := func(suffix string) string { return os.Getenv(s.variable + suffix) }
	switch {
	case s.variable == "":
	case s.prefix == "Basic":
		if read("_USERNAME") != "" {
			return BasicAuth(read("_USERNAME"), read("_PASSWORD"))
		}
	case read("") != "":
		return Bearer(read(""))
	case s.tokenURL != "" && read("_CLIENT_ID") != "" && read("_CLIENT_SECRET") != "":
		return &OAuth2Grant{ClientID: read("_CLIENT_ID"), ClientSecret: read("_CLIENT_SECRET")}
	}
	return nil
}
