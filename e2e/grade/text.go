package grade

import (
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// A style is the way in which an editor saved a text.
type style struct {
	mark     string            // the byte-order mark
	encoding encoding.Encoding // nil leaves the bytes alone
	crlf     bool
}

var (
	littleEndian = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	bigEndian    = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)

	markedStyles = []style{
		{mark: "\xef\xbb\xbf"},
		{mark: "\xff\xfe", encoding: littleEndian},
		{mark: "\xfe\xff", encoding: bigEndian},
	}
)

func styleOf(saved string) style {
	s := style{encoding: unmarkedUTF16(saved)}
	for _, marked := range markedStyles {
		if strings.HasPrefix(saved, marked.mark) {
			s = marked
		}
	}
	s.crlf = strings.Contains(s.decode(saved), "\r\n")
	return s
}

// unmarkedUTF16 recognises mostly Latin text, in which every other byte is zero.
func unmarkedUTF16(saved string) encoding.Encoding {
	var zeros [2]int
	for i := range len(saved) {
		if saved[i] == 0 {
			zeros[i%2]++
		}
	}
	switch units := len(saved) / 2; {
	case len(saved)%2 != 0:
		return nil
	case zeros[1]-zeros[0] > units*3/4:
		return littleEndian
	case zeros[0]-zeros[1] > units*3/4:
		return bigEndian
	}
	return nil
}

// decode and encode cannot fail: UTF-16 stands a replacement character in for what it cannot convert.
func (s style) decode(saved string) string {
	text := strings.TrimPrefix(saved, s.mark)
	if s.encoding != nil {
		text, _ = s.encoding.NewDecoder().String(text)
	}
	return text
}

func (s style) encode(text string) string {
	if s.encoding != nil {
		text, _ = s.encoding.NewEncoder().String(text)
	}
	return s.mark + text
}

func (s style) lineEnds(text string) string {
	if s.crlf {
		return strings.ReplaceAll(text, "\n", "\r\n")
	}
	return text
}

// plainText turns a text from any system into UTF-8 with LF.
func plainText(saved string) string {
	text := styleOf(saved).decode(saved)
	if !utf8.ValidString(text) {
		text, _ = charmap.Windows1252.NewDecoder().String(text)
	}
	return strings.ReplaceAll(text, "\r\n", "\n")
}

// sameText reports whether foreign, which may come from Windows, is the text exact.
// A carriage return in exact must have its match: only foreign is forgiven its line ends.
func sameText(foreign, exact string) bool {
	if foreign == exact {
		return true
	}
	plain := plainText(foreign)
	return plain == exact || styleOf(foreign).crlf && plain == strings.ReplaceAll(exact, "\r\n", "\n")
}

// lazyPattern compiles a regular expression on first use, and so adds nothing to a command's start.
func lazyPattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
