package runtime

import (
	"encoding/json"
	"errors"
	"io"
	"os"
	"strings"
	"syscall"
	"testing"
	"testing/synctest"
	"time"
)

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(data []byte) (int, error) { return f(data) }

func TestPrinting(t *testing.T) {
	s, stdout, _ := capture(Program{}, Host{})
	s.Text("n ").Int(-1 << 63).Char(' ').Int32(7).Char('ñ').Char(-1).Bool(true).Line()
	s.Real(2).Char(' ').Real32(0.1).Value(BoolValue(false)).Value(IntValue(-3)).Value(RealValue(0.5)).Line()
	s.Show("title", "text")
	want(t, s.Finish(), 0)
	want(t, stdout.String(), "n -9223372036854775808 7ñ\uFFFDtrue\n2.0 0.1false-30.5\n[title] text\n")
}

func TestPrintingDoesNotAllocate(t *testing.T) {
	s := NewSystem(Program{Reals: FourDecimals}, Host{Interactive: true})
	want(t, testing.AllocsPerRun(100, func() {
		s.Text("x").Int(1 << 40).Real(1.0 / 3).Char('é').Value(RealValue(2.5)).Value(IntValue(1000)).Line()
	}), 0)
}

func TestLinesAppearWithoutFlush(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s, stdout, _ := capture(Program{}, Host{})
		for _, expected := range []string{"a\n", "a\nba\n"} {
			s.Text("a").Line()
			s.Text("b")
			time.Sleep(flushDelay)
			synctest.Wait()
			want(t, stdout.String(), expected)
		}
	})
	s, stdout, _ := capture(Program{}, Host{Interactive: true})
	s.Text("now").Line()
	want(t, stdout.String(), "now\n")
}

func TestFlushLinesWhilePrinting(t *testing.T) {
	s, stdout, _ := capture(Program{Reals: FourDecimals}, Host{})
	done := make(chan struct{})
	go func() {
		defer close(done)
		for range 5000 {
			s.FlushLines()
		}
	}()
	var expected strings.Builder
	for i := range int64(20_000) {
		s.Int(i).Real(1e300).Line()
		expected.WriteString(IntText(i) + s.RealText(1e300) + "\n")
	}
	<-done
	must(t, s.Flush())
	want(t, stdout.String() == expected.String(), true)
}

func TestWriteErrors(t *testing.T) {
	for cause, expected := range map[error]struct {
		status int
		stderr string
	}{
		syscall.EPIPE:           {0, ""},
		errors.New("disk full"): {2, "aula: cannot write the output: disk full\n"},
	} {
		var stderr strings.Builder
		stdout := writerFunc(func([]byte) (int, error) { return 0, &os.PathError{Op: "write", Err: cause} })
		s := NewSystem(Program{}, Host{Stdout: stdout, Stderr: &stderr})
		failure := failureOf(func() {
			for {
				s.Text("endless").Line()
			}
		})
		want(t, s.Report(failure, nil, 0), expected.status)
		want(t, stderr.String(), expected.stderr)
		want(t, s.Finish(), expected.status)
	}
}

func TestEvents(t *testing.T) {
	s, stdout, stderr := capture(Program{}, Host{Events: true, Stdin: strings.NewReader("4\n")})
	s.Text("a\"\\\x01\xff").Line()
	s.Show("t", "x")
	s.Int(s.ReadInt()).Line()
	s.SaveFigure("pic", []byte("png"))
	want(t, s.Report(IndexFailure(5, 3), []Frame{{"f", "a.fi", 2}}, 1), StatusFailed)
	want(t, stdout.String(), `{"event":"output","text":"a\"\\\u0001`+"\uFFFD"+`\n"}
{"event":"show","title":"t","text":"x"}
{"event":"input"}
{"event":"output","text":"4\n"}
{"event":"figure","title":"pic","png":"cG5n"}
{"event":"error","message":"index 5 is outside 0..2","file":"a.fi","line":2,`+
		`"text":"a.fi:2: runtime error: index 5 is outside 0..2\n    in f at a.fi:2\n"}
`)
	want(t, stderr.String(), "")
}

func TestEventsSplitNoCharacter(t *testing.T) {
	s, stdout, _ := capture(Program{}, Host{Events: true})
	long := strings.Repeat("€😀a€", bufferSize)
	must(t, s.Text("x").Text(long).Flush())
	var joined strings.Builder
	for decoder := json.NewDecoder(stdout); decoder.More(); {
		var output struct{ Text string }
		must(t, decoder.Decode(&output))
		joined.WriteString(output.Text)
	}
	want(t, joined.String() == "x"+long, true)
}

func BenchmarkPrintInt(b *testing.B) {
	s := NewSystem(Program{}, Host{Stdout: io.Discard})
	for i := int64(0); b.Loop(); i++ {
		s.Text("n = ").Int(i).Line()
	}
}

func BenchmarkPrintReal(b *testing.B) {
	for name, format := range map[string]RealFormat{"shortest": Shortest, "four decimals": FourDecimals} {
		b.Run(name, func(b *testing.B) {
			s := NewSystem(Program{Reals: format}, Host{})
			for x := 0.0; b.Loop(); x++ {
				s.Real(x / 7).Line()
			}
		})
	}
}
