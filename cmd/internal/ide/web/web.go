// Package web holds the IDE's page. Generating it needs Node.js, and adds the
// CodeMirror editor; without that the page edits in a text area.
package web

import (
	"embed"
	"io/fs"
)

//go:generate npm ci --ignore-scripts --loglevel=error
//go:generate npm run --silent bundle

// Bundle is the file among [Files] that go generate writes.
const Bundle = "codemirror.bundle.js"

//go:embed static
var static embed.FS

// Files returns index.html and all that it loads.
func Files() fs.FS {
	files, _ := fs.Sub(static, "static") // It fails only for an invalid name.
	return files
}
