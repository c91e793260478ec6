package runtime

import (
	"encoding/binary"
	"errors"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"
)

func reading(input string) *System {
	return NewSystem(Program{}, Host{Stdin: iotest.OneByteReader(strings.NewReader(input))})
}

func encodeUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestReadEncodings(t *testing.T) {
	const text = "+12\r\n\t-4\u00A02.5e1 6\r\n\x1A"
	inputs := []string{strings.ReplaceAll(text, "\u00A0", "\xA0")}
	for _, marked := range []string{text, "\uFEFF" + text} {
		inputs = append(inputs, marked, encodeUTF16(marked, binary.LittleEndian), encodeUTF16(marked, binary.BigEndian))
	}
	for _, input := range inputs {
		s := reading(input)
		want(t, [...]int64{s.ReadInt(), s.ReadInt()}, [...]int64{12, -4})
		want(t, [...]float64{s.ReadReal(), s.ReadReal()}, [...]float64{25, 6})
		wantFailure(t, endOfInput.text("en"), func() { s.ReadInt() })
	}
	want(t, reading("7").ReadInt(), 7)
}

func TestReadFailures(t *testing.T) {
	for _, word := range []string{"inf", "NaN", "0x1p3", "1_0", "1,5", "-", "1e", "año"} {
		wantFailure(t, `read needs a number, not "`+word+`"`, func() { reading(word).ReadReal() })
	}
	wantFailure(t, `read needs an int, not "3.5"`, func() { reading("3.5").ReadInt() })
	wantFailure(t, `read found "1e999", which does not fit in its variable`, func() { reading("1e999").ReadReal() })
	wantFailure(t, wordOutOfRange.text("en", `"9223372036854775808"`), func() { reading("9223372036854775808").ReadInt() })
	zeros := strings.Repeat("0", 2*longestWord)
	wantFailure(t, notANumber.text("en", quote(zeros)), func() { reading(zeros).ReadInt() })
	wantFailure(t, endOfInput.text("en"), func() { NewSystem(Program{}, Host{}).ReadInt() })
	wantFailure(t, "cannot read the input: broken", func() {
		NewSystem(Program{}, Host{Stdin: iotest.ErrReader(errors.New("broken"))}).ReadInt()
	})
}

func TestReadShowsThePromptAndTakesOneLine(t *testing.T) {
	stdin := strings.NewReader("1\n2\n")
	s, stdout, _ := capture(Program{}, Host{Stdin: iotest.OneByteReader(stdin)})
	s.Text("n?").Line()
	want(t, s.ReadInt(), 1)
	want(t, stdout.String(), "n?\n")
	want(t, stdin.Len(), 2)
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{"1 2.5", "\xFF\xFE1\x00", "\x00", "\xEF\xBB"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input string) {
		s := reading(input)
		for range len(input) + 1 {
			if failure := failureOf(func() { s.ReadReal() }); failure != nil && failure.key == endOfInput {
				return
			}
		}
		t.Error("more words than bytes")
	})
}
