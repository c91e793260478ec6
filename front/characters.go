package front

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isNameStart(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r == '_'
	}
	return unicode.IsLetter(r)
}

func isASCIINamePart(c byte) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || c == '_'
}

func isNamePart(r rune) bool {
	if r < utf8.RuneSelf {
		return isASCIINamePart(byte(r))
	}
	return unicode.In(r, unicode.L, unicode.M, unicode.Nd)
}

// foldCase gives the same result for names that differ only in letter case.
func foldCase(name string) string {
	return strings.Map(func(r rune) rune {
		if r >= utf8.RuneSelf {
			r = unicode.ToUpper(r) // Greek has two small sigmas
		}
		return unicode.ToLower(r)
	}, name)
}

// plainMark returns the ASCII character that a word processor turned into r.
func plainMark(r rune) rune {
	switch r {
	case '“', '”':
		return '"'
	case '‘', '’':
		return '\''
	case '–', '−':
		return '-'
	}
	return r
}

// indentOf returns the width of the white space with which a line starts.
func indentOf(line string) int {
	const tabWidth = 4
	indent := 0
	for _, r := range line {
		switch r {
		case '\t':
			indent += tabWidth - indent%tabWidth
		case ' ', '\u00a0':
			indent++
		default:
			return indent
		}
	}
	return indent
}
