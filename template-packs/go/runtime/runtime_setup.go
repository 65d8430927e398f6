package sdk

import (
	"fmt"
	"slices"
)

func (c *apiCall) namedServer() (serverSpec, bool) {
	for _, server := range c.core.api.servers {
		if server.name == c.settings.server {
			return server, true
		}
	}
	return serverSpec{}, false
}

func (c *apiCall) checkServer() error {
	if _, ok := c.namedServer(); ok || c.settings.server == "" {
		return nil
	}
	var names []string
	for _, server := range c.core.api.servers {
		names = append(names, server.name)
	}
	return fmt.Errorf("the server %q is not one of %q", c.settings.server, names)
}

// addClientParameters fills in what the call's own parameters leave out.
func (c *apiCall) addClientParameters() error {
	for key := range c.settings.parameters {
		if known := c.core.api.parameters; !slices.Contains(known, key) {
			return fmt.Errorf("the client's parameter %q is not one of %q", key, known)
		}
	}
	for i, arg := range c.args.list {
		if arg.clientKey == "" || arg.value != nil {
			continue
		}
		if value, ok := c.settings.parameters[arg.clientKey]; ok {
			c.args.list[i].value = value
		} else if arg.required {
			return fmt.Errorf("%q is missing; give it in the call, or to the client with WithParameter", arg.clientKey)
		}
	}
	return nil
}
