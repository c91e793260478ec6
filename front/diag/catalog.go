package diag

import (
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// A Locale is a language for messages.
type Locale string

// The locales. Any other value means English.
const (
	English Locale = "en"
	Spanish Locale = "es"
)

// A Text is a message that is not yet in any language.
type Text struct {
	key  string
	args []any
}

// Say returns the catalogue's message for key. Its {0}, {1}… stand for args,
// each of which is a Text, a []string or anything that fmt can print.
func Say(key string, args ...any) Text { return Text{key, args} }

// In words the text in a locale.
func (t Text) In(locale Locale) string {
	catalog := english
	if locale == Spanish {
		catalog = spanish
	}
	template, ok := catalog()[t.key]
	if !ok {
		return t.key
	}
	return placeholder().ReplaceAllStringFunc(template, func(match string) string {
		if index := int(match[1] - '0'); index < len(t.args) {
			return wordArgument(t.args[index], locale)
		}
		return match
	})
}

// Codes returns every code, in order.
func Codes() []Code {
	var codes []Code
	for key := range english() {
		if unicode.IsUpper(rune(key[0])) {
			codes = append(codes, Code(key))
		}
	}
	slices.Sort(codes)
	return codes
}

var (
	//go:embed catalog/en.txt
	englishText string
	//go:embed catalog/es.txt
	spanishText string

	english     = sync.OnceValue(func() map[string]string { return parseCatalog(englishText) })
	spanish     = sync.OnceValue(func() map[string]string { return parseCatalog(spanishText) })
	placeholder = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{\d\}`) })
)

// parseCatalog reads lines of the form "key = text". # starts a comment.
func parseCatalog(text string) map[string]string {
	catalog := map[string]string{}
	for line := range strings.Lines(text) {
		if key, message, ok := strings.Cut(line, " = "); ok && !strings.HasPrefix(key, "#") {
			catalog[strings.TrimSpace(key)] = strings.TrimSpace(message)
		}
	}
	return catalog
}

// maxArgument keeps a huge name or literal from flooding a message.
const maxArgument = 120

func wordArgument(arg any, locale Locale) string {
	switch arg := arg.(type) {
	case Text:
		return arg.In(locale)
	case []string:
		arg = slices.Clone(arg)
		for i := range arg {
			arg[i] = wordArgument(arg[i], locale)
		}
		return strings.Join(arg, ", ")
	}
	runes := []rune(fmt.Sprint(arg))
	if len(runes) > maxArgument {
		runes = append(runes[:maxArgument], '…')
	}
	return strings.Map(visible, string(runes))
}

// visible replaces a character that would act on a terminal, or break a line,
// with one that shows it.
func visible(r rune) rune {
	const controlPictures = 0x2400
	switch {
	case r < ' ':
		return controlPictures + r
	case unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp):
		return unicode.ReplacementChar
	}
	return r
}
