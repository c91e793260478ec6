package ide

import (
	"runtime"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/target"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestPageShowsDialogsAndFigures(t *testing.T) {
	source := olc(`addFigure(circle("red", 20, true, 30, 30)); figure("Sol"); show("<i>One", "first"); show("Two", "second");`)
	withEachEditor(t, "a.fi", source, func(p *page) {
		p.click("#run", "")
		p.await("dialog", "<i>Onefirst")
		p.press(kb.Enter)
		p.await("dialog", "Twosecond")
		p.press(kb.Escape)
		p.awaitNo("dialog")
		p.await("figcaption", "Sol")
		p.until("the picture", func() bool { return evaluate[bool](p, `document.querySelector("figure img").naturalWidth > 0`) })
		p.click("figure button", "Save")
		p.awaitDownload("Sol.png", "\x89PNG")
	})
}

func TestPageStopsAFloodingLoop(t *testing.T) {
	withEachEditor(t, "a.fi", olc(`int n = 7; while (true) { print("again"); }`), func(p *page) {
		p.click("#run", "")
		p.await("#output-cut", "")
		p.click("#stop", "")
		p.await("#run-state", "Stopped")
		p.await("#rows-symbols tr", "n7")
		if lines := strings.Count(evaluate[string](p, `document.getElementById("output").textContent`), "\n"); lines > 5000 {
			p.t.Errorf("the console holds %d lines", lines)
		}
	})
}

func TestPageStopsEndlessDialogs(t *testing.T) {
	p := openPage(t, map[string]string{"a.fi": olc(`while (true) { show("a", "b"); }`)}, nil)
	p.openFile("a.fi")
	p.click("#run", "")
	p.click("dialog button", "Stop")
	p.await("#run-state", "Stopped")
	p.awaitNo("dialog")
}

func TestPageTakesInputNativelyAndBuilds(t *testing.T) {
	p := openPage(t, map[string]string{"a.duck": doubler}, nil)
	p.openFile("a.duck")
	p.click(".segments span", "Native")
	p.click("#run", "")
	p.await("#input:focus", "")
	p.press("21" + kb.Enter)
	p.await("#output", "21\n42\n")
	p.click("#end-input", "")
	p.await("#output .error", "a.duck:1: runtime error")
	p.click("#build", "")
	p.awaitDownload(map[bool]string{false: "a", true: "a.exe"}[runtime.GOOS == "windows"], "")
}

func TestPageLinksLinesToPhases(t *testing.T) {
	withEachEditor(t, "a.fi", olc("int n = 111;\nprint(n + 222);"), func(p *page) {
		p.press(kb.ArrowDown + kb.ArrowDown)
		p.click("[role=tab]", "Quadruples")
		p.await("#rows-quads .marked", "111")
		p.click("[role=tab]", "Go")
		p.await("#rows-go .marked", "111")
		p.click("#rows-go tr", "222")
		p.await("#rows-go .marked", "222")
		p.click("[role=tab]", "Tokens")
		p.await("#rows-tokens .marked", "print")
	})
}

func TestPageDrawsTheTreeAndOpensTheReport(t *testing.T) {
	p := openPage(t, map[string]string{"main.fi": olc("B b = new B(); print(b.n % 5);"), "b.fi": "clase B { int n = 7; }"}, nil)
	p.openFile("main.fi")
	p.openFile("b.fi")
	p.await("#program", "main.fi, b.fi")
	p.click("#strict", "")
	p.await("#problem-list .error", "main.fi:3")
	p.click("#strict", "")

	p.click("[role=tab]", "Tree")
	p.await("#tree img[style]", "")
	const width = `document.querySelector("#tree img").width`
	before := evaluate[int](p, width)
	p.click("#zoom-in", "")
	if after := evaluate[int](p, width); after <= before {
		t.Errorf("zooming in took the width from %d to %d", before, after)
	}
	p.click("#save-tree", "")
	p.awaitDownload("b.svg", "<svg")

	opened := chromedp.WaitNewTarget(p.ctx, func(info *target.Info) bool { return strings.HasPrefix(info.URL, "blob:") })
	p.click("#report", "")
	p.until("the report's tab", func() bool { return len(opened) > 0 })
	ctx, closeTab := chromedp.NewContext(p.ctx, chromedp.WithTargetID(<-opened))
	defer closeTab()
	(&page{fixture: p.fixture, ctx: ctx}).await("body", "clase B")
}
