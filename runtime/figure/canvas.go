// Package figure draws shapes into PNG pictures.
package figure

import rt "github.com/aula/aula/runtime"

// Canvas collects the shapes of the next figure.
type Canvas struct{ system *rt.System }

// New returns an empty canvas whose figures go to sys.
func New(sys *rt.System) *Canvas { return &Canvas{system: sys} }

// Circle adds a circle round (x, y).
func (c *Canvas) Circle(colour string, radius float64, solid bool, x, y float64) {}

// Triangle adds a triangle.
func (c *Canvas) Triangle(colour string, solid bool, x1, y1, x2, y2, x3, y3 float64) {}

// Square adds a rectangle round (x, y).
func (c *Canvas) Square(colour string, solid bool, x, y, height, width float64) {}

// Line adds a line.
func (c *Canvas) Line(colour string, x1, y1, x2, y2, thickness float64) {}

// Save draws the shapes.
func (c *Canvas) Save(title string) {}
