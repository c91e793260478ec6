package ide

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const (
	ctrl  = chromedp.ModifierCtrl
	alt   = chromedp.ModifierAlt
	shift = chromedp.ModifierShift
)

func (p *page) expectOnDisk(name, want string) {
	p.t.Helper()
	if got := p.onDisk(name); got != want {
		p.t.Errorf("%s holds %q, want %q", name, got, want)
	}
}

func (p *page) save() {
	p.t.Helper()
	p.await("#tabs .dirty", "")
	p.press("s", ctrl)
	p.awaitNo("#tabs .dirty")
}

func TestPageShowsAnErrorAndRunsItsRepair(t *testing.T) {
	withEachEditor(t, "a.fi", olc(`int total = 42;`), func(p *page) {
		p.await(".front .token-keyword", "clase")
		p.press(kb.ArrowDown + kb.ArrowDown + kb.End + kb.Enter)
		p.insert(`print("<b>😀" + `)
		p.press("totl);")
		p.await("#problem-list .error", "totl")
		p.await(".front .underline.error", "totl")

		p.click("#problem-list .link", "")
		p.await("dialog .explanation .repair", "")
		p.press(kb.Escape)
		p.click("#problem-list .jump", "")
		p.await("#position", "Line 4, column 24")
		p.press("total")
		p.await("#problem-note", "No errors")
		p.awaitNo(".front .underline")

		p.press(kb.Enter, ctrl)
		p.await("#output", "<b>😀42")
		p.await("#run-state", "Finished")
		p.click("#rows-symbols tr", "total42")
		p.await("#position", "Line 3, column 13")
	})
}

func TestPageSavesAsAndReopens(t *testing.T) {
	withEachEditor(t, "a.txt", "// a\xf1o\r\nint main() { return 0; }\r\n", func(p *page) {
		p.await("#format", "Windows-1252 · CRLF")
		p.await("#language", "BasicLanguage")
		p.press(kb.Tab)
		p.await("#tabs .dirty", "")
		p.press("S", ctrl)
		p.await("dialog input:focus", "")
		p.insert("src/b & c")
		p.press(kb.Enter)
		p.await("#files [aria-current=true]", "b & c.txt")
		p.expectOnDisk("src/b & c.txt", "    // a\xf1o\r\nint main() { return 0; }\r\n")
		p.expectOnDisk("a.txt", "// a\xf1o\r\nint main() { return 0; }\r\n")

		p.press("w", alt)
		p.await("#welcome", "")
		p.press("o", ctrl)
		p.press("b &" + kb.Enter)
		p.awaitSource("    // año")
		p.press("x")
		p.press("w", alt)
		p.click("dialog button", "Cancel")
		p.awaitSource("x    // año")
	})
}

func TestPageLosesNothingWithItsConnection(t *testing.T) {
	withEachEditor(t, "a.calc", "1\n", func(p *page) {
		p.click("#connection", "Connected")
		p.await("#connection[aria-checked=false]", "Disconnected")
		p.click(".front", "")
		p.press("2+")
		p.press("s", ctrl)
		p.click("dialog button", "Download a copy")
		p.awaitDownload("a.calc", "1\n2+")
		p.click("#connection", "")
		p.await("#problem-list .error", "")

		p.do(chromedp.Reload())
		p.awaitSource("2+")
		p.stop()
		p.press(kb.End, ctrl)
		p.press("3")
		p.await("#connection[aria-checked=false]", "Server not found")
		p.expectOnDisk("a.calc", "1\n")

		// The restarted server opens a page, which has the text and lets the old page back in.
		restarted := &page{fixture: serve(p.t, Options{Dir: p.dir, Port: p.port()}, p.assets)}
		p.until("the draft", func() bool { return evaluate[bool](p, `Object.values(localStorage).join().includes("2+3")`) })
		restarted.attach(chromedp.NewContext(p.ctx))
		restarted.awaitSource("2+3")
		p.await("#connection[aria-checked=true]", "Connected")
		p.save()
		p.expectOnDisk("a.calc", "1\n2+3")
	})
}

func TestPageAsksBeforeOverwritingAChangedFile(t *testing.T) {
	p := openPage(t, map[string]string{"a.calc": "1\n"}, nil)
	changeOnDisk := func(text string) { must(t, os.WriteFile(filepath.Join(p.dir, "a.calc"), []byte(text), 0o666)) }
	p.openFile("a.calc")
	changeOnDisk("22\n")
	p.awaitSource("22")

	p.press("4")
	changeOnDisk("333\n")
	p.press("s", ctrl)
	p.await("dialog", "changed on disk")
	p.press(kb.Enter)
	p.awaitNo("dialog")
	p.expectOnDisk("a.calc", "333\n")
	p.press("s", ctrl)
	p.click("dialog button", "Overwrite")
	p.awaitNo("#tabs .dirty")
	p.expectOnDisk("a.calc", "422\n")
}

func TestPageCanBeUsedFromTheKeyboard(t *testing.T) {
	withEachEditor(t, "a.calc", "1\n", func(p *page) {
		p.press(kb.Escape + kb.Tab)
		p.await(":focus:not(.front *)", "")
		p.awaitNo("#tabs .dirty")
		p.press(kb.Tab, shift)
		for _, region := range []string{"#console", "#inspector", "#problems", "#status", "#toolbar", "#explorer", ".front"} {
			p.press(kb.F6)
			p.await(region+" :focus", "")
			if region == "#inspector" {
				p.press(kb.ArrowRight)
				p.await("#rows-quads", "PRINT")
			}
		}
	})
}

func TestPageOffersExamplesInSpanish(t *testing.T) {
	p := openPage(t, nil, nil)
	p.do(chromedp.Focus(chromedp.CSS("#locale")))
	p.press(kb.ArrowDown)
	p.await("#run", "Ejecutar")
	p.click("#welcome button", "factorial.duck")
	p.await("#language", "BabyDuck (detectado)")
	p.await("#rows-symbols", "ámbito")
	p.do(chromedp.Focus(chromedp.CSS("#language")))
	p.press(kb.End)
	p.await("#problem-list .error", "")
}

func TestNoticeKeepsTheCaseOfAFileName(t *testing.T) {
	withEachEditor(t, "a.basic", "// a\xf1o\n", func(p *page) {
		p.insert("// →")
		p.save()
		p.await("#notice", "UTF-8")
		// Unlike textContent, innerText is the text as the style sheets show it.
		if shown := evaluate[string](p, find("#notice", "")+".innerText"); !strings.HasPrefix(shown, "a.basic ") {
			p.t.Errorf("the notice reads %q", shown)
		}
	})
}
