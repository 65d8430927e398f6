package sdk

import (
	"errors"
	"strings"
)

// encodeBody gives nil when there is no body to send.
func (a *callArguments) encodeBody() (*requestBody, error) {
	content := a.content
	if content.format == asNothing {
		return nil, nil
	}
	body := &requestBody{mediaType: usualMediaTypes[content.format]}
	for _, mediaType := range []string{content.mediaType, a.contentType} {
		if mediaType != "" && !strings.Contains(mediaType, "*") {
			body.mediaType = mediaType
		}
	}
	if content.format == asMultipart {
		return body, body.addMultipart(a.body, content.rules)
	}
	if file, ok := a.body.(FilePart); ok && content.format == asBytes {
		body.add(file.reader())
		return body, nil
	}
	text, err := bodyText(content, a.body)
	body.addText(text)
	return body, err
}

func bodyText(content contentSpec, node jsonNode) (string, error) {
	switch content.format {
	case asJSON:
		data, err := formatJSON(node)
		return string(data), err
	case asForm:
		return formText(node, content.rules)
	case asEvents, asTextEvents, asLines, asSequence:
		return sequenceText(content.format, node)
	}
	return nodeText(node)
}

func sequenceText(format wireFormat, node jsonNode) (string, error) {
	var out strings.Builder
	for _, item := range itemsOf(node) {
		text, err := fieldText(item, format != asTextEvents)
		if err != nil {
			return "", err
		}
		switch format {
		case asLines:
			out.WriteString(text + "\n")
		case asSequence:
			out.WriteString("\x1e" + text + "\n")
		default:
			lines := strings.NewReplacer("\r\n", "\ndata: ", "\r", "\ndata: ", "\n", "\ndata: ")
			out.WriteString("data: " + lines.Replace(text) + "\n\n")
		}
	}
	return out.String(), nil
}

var errNotFields = errors.New("the body of a form must be an object")

func formText(node jsonNode, rules []styleRule) (string, error) {
	// Some APIs describe the whole form as one string.
	if text, ok := node.(string); ok || node == nil {
		return text, nil
	}
	if _, ok := node.(*jsonObject); !ok {
		return "", errNotFields
	}
	var pairs []textPair
	for name, field := range entriesOf(node) {
		rule := ruleFor(rules, name)
		if rule.style != "" {
			own, err := rule.named(name, field, percentEncode, rule.escaper(reservedInQuery))
			if err != nil {
				return "", err
			}
			pairs = append(pairs, own...)
			continue
		}
		for _, item := range itemsOf(field) {
			text, err := fieldText(item, isJSONType(rule.contentType))
			if err != nil {
				return "", err
			}
			pairs = append(pairs, textPair{percentEncode(name), percentEncode(text)})
		}
	}
	return strings.Join(joinPairs(pairs), "&"), nil
}

// itemsOf gives the values that a field repeats for.
func itemsOf(field jsonNode) (items []jsonNode) {
	if _, isList := field.([]jsonNode); !isList {
		return []jsonNode{field}
	}
	for _, item := range entriesOf(field) {
		items = append(items, item)
	}
	return items
}

func fieldText(node jsonNode, isJSON bool) (string, error) {
	if isJSON {
		return bodyText(contentSpec{format: asJSON}, node)
	}
	return nodeText(node)
}
