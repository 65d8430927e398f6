package sdk

import (
	"errors"
	"regexp"
	"slices"
	"strings"
)

var (
	textualLabelPattern = regexp.MustCompile(`(?i)^$|^text/|json|\bxml|yaml|javascript|urlencoded|charset`)
	// Any text parses as a stream, so another kind of body would pass for an empty one.
	eventLabelPattern = regexp.MustCompile(`^(text/(event-stream|plain))?$`)
	lineLabelPattern  = regexp.MustCompile(`json|^(text/plain|application/octet-stream)?$`)

	errOtherMediaType = errors.New("this method does not read that media type")
)

func essenceOf(mediaType string) string {
	essence, _, _ := strings.Cut(mediaType, ";")
	return strings.ToLower(strings.TrimSpace(essence))
}

func isJSONType(mediaType string) bool {
	essence := essenceOf(mediaType)
	return strings.HasSuffix(essence, "/json") || strings.HasSuffix(essence, "+json")
}

// isOther reports whether a reply's Content-Type shows that it is another body than this one.
func (c contentSpec) isOther(label string) bool {
	fit := closeness(label, c.media())
	if slices.ContainsFunc(c.refuses, func(other string) bool { return closeness(label, other) > fit }) {
		return true
	}
	switch c.format {
	case asEvents, asTextEvents:
		return fit == 0 && !eventLabelPattern.MatchString(essenceOf(label))
	case asLines, asSequence:
		return fit == 0 && !lineLabelPattern.MatchString(essenceOf(label))
	}
	return false
}

var withoutSpacesAndQuotes = strings.NewReplacer(" ", "", "\t", "", `"`, "")

// closeness is 0 if a label is not of a listed media type, and the higher, the more exactly it is.
func closeness(label, listed string) (score int) {
	partsOf := func(mediaType string) []string {
		return strings.Split(withoutSpacesAndQuotes.Replace(strings.ToLower(mediaType)), ";")
	}
	given, wanted := partsOf(label), partsOf(listed)
	major, _, _ := strings.Cut(given[0], "/")
	switch wanted[0] {
	case given[0]:
		score = 2
	case major + "/*":
		score = 1
	default:
		return 0
	}
	for _, parameter := range wanted[1:] {
		if strings.HasPrefix(parameter, "charset=") {
			continue
		}
		if !slices.Contains(given, parameter) {
			return 0
		}
		score++
	}
	return score
}
