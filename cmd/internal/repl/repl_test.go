package repl

import (
	"bufio"
	"io"
	"strings"
	"testing"

	"github.com/aula/aula/front"
	"github.com/aula/aula/front/source"
	rt "github.com/aula/aula/runtime"
)

func piped(language front.Language, input string) (stdout, stderr string, err error) {
	var out, errs strings.Builder
	err = Run(Options{Options: front.Options{Language: language}, Host: rt.Host{Stdin: strings.NewReader(input), Stdout: &out, Stderr: &errs}})
	return out.String(), errs.String(), err
}

func TestInputIsReadHoweverItWasSaved(t *testing.T) {
	const text = "var año: int;\nread(año);\n41\n\nprint(\"ñ\", año + 1);\nzz"
	for _, encoding := range []source.Encoding{source.UTF8, source.UTF16LE, source.UTF16BE, source.Windows1252} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			for _, mark := range []bool{false, encoding != source.Windows1252} {
				format := source.Format{Encoding: encoding, LineEnd: lineEnd, ByteOrderMark: mark}
				stdout, stderr, err := piped(front.BabyDuck, string(format.Encode(text)))
				if err != nil || stdout != "ñ 42\n" || !strings.HasPrefix(stderr, "<stdin>:6:1: error:") {
					t.Errorf("%+v: got %q, %q, %v", format, stdout, stderr, err)
				}
			}
		}
	}
}

func TestPipedEntriesMaySpanLinesAsInAFile(t *testing.T) {
	for _, test := range []struct {
		language    front.Language
		input, want string
	}{
		{front.Simple, "if (1 > 2) { println 1; }\n\nelse { println 2; }\nelsewhere = 3;\nelsewhere", "2\n3\n"},
		{front.Basic, "int f()\n{\n  return 1;\n}\nif (f() > 1)\n  Print(1);\nelse\n  Print(2);", "2\n"},
		{front.OLC, "hacer { print(1); }\nmientras (false);\n2", "1\n2\n"},
		{front.BabyDuck, "var\n  a: int;\n  b: float;\nb", "0.0\n"},
		{front.Basic, "void f() {\n" + strings.Repeat("  if (1 > 2) { Print(0); }\n", 3000) + "  Print(1); }\nf();", "1\n"},
	} {
		if stdout, stderr, err := piped(test.language, test.input); err != nil || stdout != test.want || stderr != "" {
			t.Errorf("%.80q: got %q, %q, %v", test.input, stdout, stderr, err)
		}
	}
}

func TestFarIntoTheInputErrorsStillSayWhere(t *testing.T) {
	if _, stderr, _ := piped(front.Calc, strings.Repeat("\n", 5000)+"1/0"); !strings.HasPrefix(stderr, "<stdin>:5001: runtime error") {
		t.Errorf("got %q", stderr)
	}
}

func TestBinaryInputIsRefused(t *testing.T) {
	if _, _, err := piped(front.Calc, "\x7fELF\x02\x01\x00\x00\x00\n1"); err == nil || !strings.Contains(err.Error(), "not text") {
		t.Errorf("got the error %v", err)
	}
}

func TestEachAnswerComesBeforeTheNextLineIsNeeded(t *testing.T) {
	stdin, questions := io.Pipe()
	answers, stdout := io.Pipe()
	go func() {
		stdout.CloseWithError(Run(Options{Options: front.Options{Language: front.Basic}, Host: rt.Host{Stdin: stdin, Stdout: stdout}}))
	}()
	defer questions.Close()
	lines := bufio.NewReader(answers)
	for question, want := range map[string]string{"1 + 1\n": "2\n", "Print(3);\r\n": "3\n"} {
		if _, err := io.WriteString(questions, question); err != nil {
			t.Fatal(err)
		}
		if got, err := lines.ReadString('\n'); got != want {
			t.Errorf("%q: got %q, %v", question, got, err)
		}
	}
}

func FuzzEntriesAreCutFromAnyInput(f *testing.F) {
	f.Add("if (a) {\n}\nelse\n  x;\n:ast 1 +\n/* \n:quit", uint8(3))
	f.Add("\xff\xfev\x00a\x00r\x00\r\x00", uint8(1))
	f.Fuzz(func(t *testing.T, text string, choice uint8) {
		language := front.Languages()[int(choice)%len(front.Languages())]
		in := &input{lines: newPipe(strings.NewReader(text)), options: front.Options{Language: language}}
		for range len(text) + 1 {
			if _, _, err := in.nextEntry(); err != nil {
				return
			}
		}
		t.Error("there are more entries than bytes")
	})
}
