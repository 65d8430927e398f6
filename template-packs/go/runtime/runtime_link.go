package sdk

import (
	"regexp"
	"slices"
	"strings"
)

// As in RFC 8288, commas and semicolons may also stand within a URL or a quoted value.
var (
	linkPattern          = regexp.MustCompile(`<([^>]*)>((?:"(?:[^"\\]|\\.)*"|[^",])*)`)
	linkParameterPattern = regexp.MustCompile(`([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;\s]*))`)
)

func nextLink(header string) string {
	for _, link := range linkPattern.FindAllStringSubmatch(header, -1) {
		for _, parameter := range linkParameterPattern.FindAllStringSubmatch(strings.ToLower(link[2]), -1) {
			if parameter[1] == "rel" && slices.Contains(strings.Fields(parameter[2]+parameter[3]), "next") {
				return link[1]
			}
		}
	}
	return ""
}
