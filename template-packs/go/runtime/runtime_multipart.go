package sdk

import (
	"cmp"
	"errors"
	"io"
	"mime/multipart"
	"path/filepath"
	"slices"
	"strings"
)

type formPart struct {
	name, fileName, contentType string
	content                     io.Reader
}

var partNameEscaper = strings.NewReplacer(`"`, "%22", "\r", "%0D", "\n", "%0A", `\`, `\\`)

// addMultipart frames the parts itself: multipart.Writer would copy each file, and hide the size.
func (b *requestBody) addMultipart(node jsonNode, rules []styleRule) error {
	entries := entriesOf(node)
	if entries == nil {
		return errNotFields
	}
	_, hasNames := node.(*jsonObject)
	boundary := multipart.NewWriter(io.Discard).Boundary()
	b.mediaType += "; boundary=" + boundary
	for name, field := range entries {
		parts, err := partsOf(name, field, ruleFor(rules, name))
		if err != nil {
			return err
		}
		for _, part := range parts {
			if strings.ContainsAny(part.contentType, "\r\n") {
				return errors.New("a part's content type holds a line break")
			}
			b.addText("--" + boundary + "\r\n" + part.head(hasNames) + "\r\n")
			b.add(part.content)
			b.addText("\r\n")
		}
	}
	b.addText("--" + boundary + "--\r\n")
	return nil
}

func partsOf(name string, field jsonNode, rule styleRule) (parts []formPart, err error) {
	items := itemsOf(field)
	isFile := func(item jsonNode) bool { _, ok := asFile(item); return ok }
	if rule.style != "" && !slices.ContainsFunc(items, isFile) {
		pairs, err := rule.named(name, field, verbatim, verbatim)
		for _, pair := range pairs {
			parts = append(parts, formPart{name: pair.key, content: strings.NewReader(pair.value)})
		}
		return parts, err
	}
	for _, item := range items {
		part := formPart{name: name, contentType: rule.contentType}
		if file, ok := asFile(item); ok {
			part.content, part.fileName = file.reader(), cmp.Or(fileNameOf(file), name)
			part.contentType = cmp.Or(file.ContentType, rule.contentType, usualMediaTypes[asBytes])
		} else {
			text, err := fieldText(item, isJSONType(rule.contentType))
			if err != nil {
				return nil, err
			}
			part.content = strings.NewReader(text)
			if entriesOf(item) != nil {
				part.contentType = cmp.Or(rule.contentType, usualMediaTypes[asJSON])
			}
		}
		parts = append(parts, part)
	}
	return parts, nil
}

func fileNameOf(file FilePart) string {
	if named, ok := file.Content.(interface{ Name() string }); ok && file.Name == "" {
		return filepath.Base(named.Name())
	}
	return file.Name
}

func (p formPart) head(hasName bool) (head string) {
	if hasName {
		head = `Content-Disposition: form-data; name="` + partNameEscaper.Replace(p.name) + `"`
		if p.fileName != "" {
			head += `; filename="` + partNameEscaper.Replace(p.fileName) + `"`
		}
		head += "\r\n"
	}
	if p.contentType != "" {
		head += "Content-Type: " + p.contentType + "\r\n"
	}
	return head
}

func holdsFile(node jsonNode) bool {
	if entries := entriesOf(node); entries != nil {
		for _, inner := range entries {
			if holdsFile(inner) {
				return true
			}
		}
	}
	file, ok := node.(FilePart)
	return ok && file.Content != nil
}

// asFile gives the file that a part's value stands for.
func asFile(node jsonNode) (FilePart, bool) {
	if data, ok := node.(untypedBytes); ok {
		return FilePart{Content: strings.NewReader(string(data))}, true
	}
	file, ok := node.(FilePart)
	return file, ok
}
