package figure

import (
	"bytes"
	"encoding/binary"
	"image"
	"slices"
)

// full is the coverage of a pixel that lies wholly inside a shape.
const full = 1 << 16

// raster fills polygons with the exact area that they cover in each pixel.
// An edge leaves steps in the rows that it crosses, and the running sum of a
// row's steps is the coverage. So a shape costs its perimeter plus the pixels
// that it paints, however large its bounding box or the picture.
type raster struct {
	picture     *image.RGBA
	size        point
	rows        [][]step
	top, bottom int // the rows that hold steps, bottom excluded
}

// step is a change of coverage at a column. The column is in the upper half, so
// steps sort from left to right as plain integers.
type step int64

func newStep(column int, change int32) step { return step(column)<<32 | step(uint32(change)) }
func (s step) column() int                  { return int(s >> 32) }
func (s step) change() int32                { return int32(s) }

// newRaster returns a white picture.
func newRaster(width, height int) *raster {
	return &raster{
		picture: &image.RGBA{
			Pix:    bytes.Repeat([]byte{0xff}, 4*width*height),
			Stride: 4 * width,
			Rect:   image.Rect(0, 0, width, height),
		},
		size: point{float64(width), float64(height)},
		rows: make([][]step, height),
		top:  height,
	}
}

// add adds a polygon to the shape that the next fill paints.
func (r *raster) add(polygon ...point) { r.trace(polygon, 1) }

// cut makes a hole with a polygon that turns the same way as the one around it.
func (r *raster) cut(polygon ...point) { r.trace(polygon, -1) }

func (r *raster) trace(polygon []point, sign int32) {
	from := r.confine(polygon[len(polygon)-1])
	for _, corner := range polygon {
		to := r.confine(corner)
		if from.y < to.y {
			r.edge(from, to, sign)
		} else if from.y > to.y {
			r.edge(to, from, -sign)
		}
		from = to
	}
}

// confine moves p into the picture, which only rounding or a stroke widened to
// one pixel can leave.
func (r *raster) confine(p point) point {
	return point{clamp(p.x, 0, r.size.x), clamp(p.y, 0, r.size.y)}
}

// edge leaves the steps of an edge from upper down to lower.
func (r *raster) edge(upper, lower point, sign int32) {
	row := int(upper.y)
	r.top = min(r.top, row)
	for at := upper; at.y < lower.y; row++ {
		next := lower
		if y := float64(row + 1); y < lower.y {
			next = point{upper.x + (lower.x-upper.x)*((y-upper.y)/(lower.y-upper.y)), y}
		}
		// Rounding the ends, not their difference, makes each row sum to exactly zero.
		height := int32(next.y*full) - int32(at.y*full)
		r.rows[row] = appendSteps(r.rows[row], at.x, next.x, sign*height)
		at = next
	}
	r.bottom = max(r.bottom, row)
}

// appendSteps shares height among the columns that an edge crosses in one row.
func appendSteps(steps []step, left, right float64, height int32) []step {
	if left > right {
		left, right = right, left
	}
	column, before := int(left), int32(0)
	for ; float64(column) < right; column++ {
		covered := int32(float64(height) * shareRightOfEdge(left, right, float64(column+1)))
		steps = append(steps, newStep(column, covered-before))
		before = covered
	}
	return append(steps, newStep(column, height-before))
}

// shareRightOfEdge returns how much of the pixel that ends at end lies to the
// right of an edge that runs across the row from left to right.
func shareRightOfEdge(left, right, end float64) float64 {
	from, to := max(left, end-1), min(right, end)
	if from == left && to == right {
		return end - (left+right)/2
	}
	return (from - left + (to-from)*(end-(from+to)/2)) / (right - left)
}

// fill paints the polygons added since the last fill.
func (r *raster) fill(colour rgb) {
	width := r.picture.Rect.Dx()
	for row := r.top; row < r.bottom; row++ {
		pixels := r.picture.Pix[row*r.picture.Stride:]
		steps := r.rows[row]
		slices.Sort(steps)
		start, coverage := 0, int32(0)
		for _, s := range steps {
			end := min(s.column(), width)
			if coverage != 0 && start < end {
				blend(pixels[4*start:4*end], colour, coverage)
			}
			start, coverage = end, coverage+s.change()
		}
		r.rows[row] = steps[:0]
	}
	r.top, r.bottom = len(r.rows), 0
}

// blend lays colour over a run of pixels. The sign of coverage only tells which
// way the polygon turns.
func blend(pixels []byte, colour rgb, coverage int32) {
	alpha := uint32(min(max(coverage, -coverage), full))
	red, green, blue := uint32(colour>>16), uint32(colour>>8&0xff), uint32(colour&0xff)
	if alpha == full {
		binary.BigEndian.PutUint32(pixels, uint32(colour)<<8|0xff)
		for done := 4; done < len(pixels); done *= 2 {
			copy(pixels[done:], pixels[:done])
		}
		return
	}
	mix := func(under byte, over uint32) byte {
		return byte((uint32(under)*(full-alpha) + over*alpha + full/2) / full)
	}
	for ; len(pixels) >= 4; pixels = pixels[4:] {
		pixels[0], pixels[1], pixels[2] = mix(pixels[0], red), mix(pixels[1], green), mix(pixels[2], blue)
	}
}
