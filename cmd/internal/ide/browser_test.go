package ide

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	cdpage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/aula/aula/cmd/internal/ide/web"
	"github.com/aula/aula/front/diag"
)

// patience only ends a test that has failed. It must outlast a first native build on a busy machine.
const patience = 90 * time.Second

var closeBrowser = func() {}

// sharedBrowser starts one browser for all the tests. Each has a profile of its own in it.
var sharedBrowser = sync.OnceValues(func() (context.Context, error) {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(findBrowser()), chromedp.DisableGPU,
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, cancel := chromedp.NewContext(allocator)
	closeBrowser = func() { cancel(); release() }
	return ctx, chromedp.Do(ctx)
})

func findBrowser() string {
	for _, name := range []string{os.Getenv("AULA_BROWSER"), "chromium", "chromium-browser", "google-chrome", "chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

func skipOutsideCI(t *testing.T, reason string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatal(reason)
	}
	t.Skip(reason)
}

// withoutBundle is the page as a plain go install embeds it.
type withoutBundle struct{ files fs.FS }

func (w withoutBundle) Open(name string) (fs.File, error) {
	if name == web.Bundle {
		return nil, fs.ErrNotExist
	}
	return w.files.Open(name)
}

// A page is the IDE in a browser, used as a person would: with the pointer and the keyboard.
type page struct {
	*fixture
	ctx       context.Context
	downloads string
}

// withEachEditor runs a test on a page that has one file open.
func withEachEditor(t *testing.T, name, text string, test func(*page)) {
	t.Run("textarea", func(t *testing.T) {
		p := openPage(t, map[string]string{name: text}, withoutBundle{web.Files()})
		p.openFile(name)
		p.await(".front textarea:focus", "")
		test(p)
	})
	t.Run("codemirror", func(t *testing.T) {
		if _, err := fs.Stat(web.Files(), web.Bundle); err != nil {
			skipOutsideCI(t, "CodeMirror is not bundled: run go generate ./...")
		}
		p := openPage(t, map[string]string{name: text}, nil)
		p.openFile(name)
		p.await(".front .cm-content:focus", "")
		test(p)
	})
}

func openPage(t *testing.T, files map[string]string, assets fs.FS) *page {
	t.Helper()
	if findBrowser() == "" {
		skipOutsideCI(t, "no browser: install chromium, or name one in AULA_BROWSER")
	}
	shared, err := sharedBrowser()
	must(t, err)
	p := &page{fixture: serve(t, Options{Dir: folderWith(t, files), Locale: diag.English}, assets), downloads: t.TempDir()}
	p.attach(chromedp.NewContext(shared, chromedp.WithNewBrowserContext()))
	_, err = chromedp.CallBrowser(p.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: p.downloads, BrowserContextID: chromedp.FromContext(p.ctx).BrowserContextID,
	})
	must(t, err)
	return p
}

// attach loads the page in a browser tab, where any uncaught exception fails the test.
func (p *page) attach(ctx context.Context, closeTab context.CancelFunc) {
	p.t.Helper()
	p.ctx = ctx
	p.t.Cleanup(closeTab)
	must(p.t, chromedp.Listen(ctx, func(event any) {
		switch event := event.(type) {
		case *runtime.EventExceptionThrown:
			p.t.Errorf("uncaught in the page: %s", event.ExceptionDetails.Exception.Description)
		case *cdpage.EventJavascriptDialogOpening: // Leave the page in spite of unsaved text.
			go func() {
				_, _ = chromedp.Call(ctx, cdpage.HandleJavaScriptDialog, cdpage.HandleJavaScriptDialogParams{Accept: true})
			}()
		}
	}))
	p.do(chromedp.EmulateViewport(1366, 768), chromedp.Navigate(p.URL()))
	p.await("body.ready", "")
}

func (p *page) do(actions ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	must(p.t, chromedp.Do(ctx, actions...))
}

func evaluate[T any](p *page, expression string) T {
	p.t.Helper()
	result, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](expression))
	must(p.t, err)
	return result
}

func (p *page) until(what string, holds func() bool) {
	p.t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.t.Fatalf("still waiting for %s; the page says:\n%.2000s", what, strings.Join(strings.Fields(evaluate[string](p, "document.body.innerText")), " "))
		}
	}
}

// find is a script for the first visible element that matches a selector and holds some text.
func find(selector, text string) string {
	return fmt.Sprintf(`[...document.querySelectorAll(%s)].find((e) => e.checkVisibility({visibilityProperty: true}) && e.textContent.includes(%s))`,
		strconv.Quote(selector), strconv.Quote(text))
}

func (p *page) await(selector, text string) {
	p.t.Helper()
	p.until(fmt.Sprintf("%s with %q", selector, text), func() bool { return evaluate[bool](p, "!!"+find(selector, text)) })
}

func (p *page) awaitNo(selector string) {
	p.t.Helper()
	p.until("the end of "+selector, func() bool { return evaluate[bool](p, "!"+find(selector, "")) })
}

func (p *page) click(selector, text string) {
	p.t.Helper()
	var centre []float64
	p.until(fmt.Sprintf("%s with %q", selector, text), func() bool {
		centre = evaluate[[]float64](p, `((e) => {
			e?.scrollIntoView({block: "nearest"});
			const box = e?.getBoundingClientRect();
			return box ? [box.x + box.width / 2, box.y + box.height / 2] : [];
		})(`+find(selector, text)+")")
		return len(centre) > 0
	})
	p.do(chromedp.MouseClickXY(centre[0], centre[1]))
}

// press sends each key's text with its keydown, as a keyboard does. chromedp.KeyEvent sends it
// apart, and so types a key even when the page has handled it.
func (p *page) press(keys string, modifiers ...chromedp.Modifier) {
	p.t.Helper()
	for _, key := range keys {
		events := kb.Encode(key)
		down, up := events[0], events[len(events)-1]
		if len(events) == 3 && len(modifiers) == 0 {
			down.Text = events[1].Text
		}
		for _, event := range []*input.DispatchKeyEventParams{down, up} {
			chromedp.KeyModifiers(modifiers...)(event)
			_, err := chromedp.Call(p.ctx, input.DispatchKeyEvent, *event)
			must(p.t, err)
		}
	}
}

// insert types text all at once, in place of the selection.
func (p *page) insert(text string) {
	p.t.Helper()
	_, err := chromedp.Call(p.ctx, input.InsertText, input.InsertTextParams{Text: text})
	must(p.t, err)
}

func (p *page) openFile(name string) {
	p.t.Helper()
	p.click("#files button", name)
	p.await("#tabs [aria-selected=true]", name)
}

// awaitSource waits until the editor in front shows some text.
func (p *page) awaitSource(text string) {
	p.t.Helper()
	p.await(".front :is(.sheet pre, .cm-content)", text)
}

func (p *page) awaitDownload(name, prefix string) {
	p.t.Helper()
	p.until("the download of "+name, func() bool {
		data, _ := os.ReadFile(filepath.Join(p.downloads, name))
		return len(data) > 0 && strings.HasPrefix(string(data), prefix)
	})
}
