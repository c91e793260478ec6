// Package say words the command's own messages in English or Spanish. The
// compiler's diagnostics have their catalogue in package diag.
package say

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/aula/aula/front/diag"
	rt "github.com/aula/aula/runtime"
)

// A Phrase is one message in both languages, as formats for fmt.
type Phrase struct {
	En, Es string
}

// In words the phrase. An argument that is a Phrase or an error is worded too.
func (p Phrase) In(locale diag.Locale, args ...any) string {
	format := p.En
	if locale == diag.Spanish {
		format = p.Es
	}
	worded := make([]any, len(args))
	for i, arg := range args {
		switch arg := arg.(type) {
		case Phrase:
			worded[i] = arg.In(locale)
		case error:
			worded[i] = Error(arg, locale)
		default:
			worded[i] = arg
		}
	}
	return fmt.Sprintf(format, worded...)
}

// Err returns an error whose message is the phrase.
func (p Phrase) Err(args ...any) error { return &phraseError{p, args} }

type phraseError struct {
	phrase Phrase
	args   []any
}

func (e *phraseError) Error() string { return e.phrase.In(diag.English, e.args...) }

// Error words an error, in the locale if it knows how.
func Error(err error, locale diag.Locale) string {
	var worded *phraseError
	if errors.As(err, &worded) || errors.As(systemError(err), &worded) {
		return worded.phrase.In(locale, worded.args...)
	}
	if failure, ok := errors.AsType[*rt.Failure](err); ok {
		return failure.Message(string(locale))
	}
	return err.Error()
}

// DefaultLocale returns the locale that the environment asks for.
func DefaultLocale() diag.Locale {
	for _, name := range []string{"AULA_LOCALE", "LC_ALL", "LC_MESSAGES", "LANG"} {
		if value := os.Getenv(name); value != "" {
			return ParseLocale(value)
		}
	}
	return diag.English
}

// ParseLocale reads a name such as es, es-MX or es_GT.UTF-8. Any other language
// gets English.
func ParseLocale(name string) diag.Locale {
	language := strings.ToLower(name)
	if end := strings.IndexAny(language, "_-.@"); end >= 0 {
		language = language[:end]
	}
	if language == "es" || language == "spanish" {
		return diag.Spanish
	}
	return diag.English
}
