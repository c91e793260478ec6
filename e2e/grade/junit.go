package grade

import (
	"encoding/xml"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"
)

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suite junitSuite `xml:"testsuite"`
}

type junitCounts struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Time     string `xml:"time,attr"`
}

type junitSuite struct {
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	Time    string        `xml:"time,attr"`
	Failure *junitFailure `xml:"failure"`
	Error   *junitFailure `xml:"error"`
}

type junitFailure struct {
	Type    string `xml:"type,attr"`
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// WriteJUnit writes the results as one suite in JUnit's XML format. A [Broken] case is an error
// and any other that did not pass is a failure. describe puts one into words, the first line
// being its summary; [Result.String] will do.
func WriteJUnit(w io.Writer, suiteName string, results []*Result, describe func(*Result) string) error {
	suite := junitSuite{junitCounts: junitCounts{Name: suiteName, Tests: len(results)}}
	var total time.Duration
	for _, r := range results {
		total += r.Elapsed
		c := junitCase{Name: filepath.ToSlash(r.Case.Name), Class: suiteName, Time: seconds(r.Elapsed)}
		switch {
		case r.Has(Broken):
			c.Error = failureOf(r, describe(r))
			suite.Errors++
		case !r.Passed():
			c.Failure = failureOf(r, describe(r))
			suite.Failures++
		}
		suite.Cases = append(suite.Cases, c)
	}
	suite.Time = seconds(total)
	// Package xml replaces whatever XML cannot hold, such as NUL and broken UTF-8.
	document, err := xml.MarshalIndent(junitSuites{junitCounts: suite.junitCounts, Suite: suite}, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, document)
	}
	return err
}

func failureOf(r *Result, text string) *junitFailure {
	summary, _, _ := strings.Cut(text, "\n")
	return &junitFailure{Type: r.problemList(), Message: summary, Text: text}
}

func seconds(d time.Duration) string {
	return fmt.Sprintf("%.3f", d.Seconds())
}
