package view

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
)

// deepestIndent is the level at which indentation stops growing. Without it the
// tree of a+b+… would take space in proportion to the square of its length.
const deepestIndent = 40

// WriteText writes the tree with one node on each line. A node that is too deep
// to indent has its depth before it, in brackets.
func (n *Node) WriteText(w io.Writer) error {
	out := bufio.NewWriter(w)
	n.writeText(out, "", "", 0)
	return out.Flush()
}

// writeText starts n's own line with lead, and those of its children with indent.
func (n *Node) writeText(out io.Writer, lead, indent string, depth int) {
	fmt.Fprintln(out, lead+Printable(n.Label))
	for i, child := range n.Children {
		switch {
		case depth >= deepestIndent:
			child.writeText(out, fmt.Sprintf("%s[%d] ", indent, depth+1), indent, depth+1)
		case i == len(n.Children)-1:
			child.writeText(out, indent+"└─ ", indent+"   ", depth+1)
		default:
			child.writeText(out, indent+"├─ ", indent+"│  ", depth+1)
		}
	}
}

// WriteJSON writes the tree as nested objects, each with its "children".
func (n *Node) WriteJSON(w io.Writer) error {
	out := bufio.NewWriter(w)
	if err := n.writeJSON(out, 0); err != nil {
		return err
	}
	fmt.Fprintln(out)
	return out.Flush()
}

func (n *Node) writeJSON(out io.Writer, depth int) error {
	var object bytes.Buffer
	encoder := json.NewEncoder(&object)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(n); err != nil {
		return err
	}
	fields := bytes.TrimSuffix(object.Bytes(), []byte("}\n"))
	fmt.Fprintf(out, `%*s%s,"children":[`, 2*min(depth, deepestIndent), "", fields)
	separator := "\n"
	for _, child := range n.Children {
		fmt.Fprint(out, separator)
		if err := child.writeJSON(out, depth+1); err != nil {
			return err
		}
		separator = ",\n"
	}
	_, err := fmt.Fprint(out, "]}")
	return err
}

// longestDOTLabel keeps a label within the 16 KiB that Graphviz allows a string.
const longestDOTLabel = 1000

// Graphviz reads character entities even in a plain label.
var dotEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

// WriteDOT writes the tree in the language of Graphviz.
func (n *Node) WriteDOT(w io.Writer) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, "digraph ast {\n  ordering=out;\n  node [shape=box, style=rounded, fontname=\"monospace\"];\n")
	n.writeDOT(out, 0)
	fmt.Fprintln(out, "}")
	return out.Flush()
}

// writeDOT numbers the nodes from id, and returns the next number that is free.
func (n *Node) writeDOT(out io.Writer, id int) (next int) {
	fmt.Fprintf(out, "  n%d [label=\"%s\"];\n", id, dotEscaper.Replace(Printable(Clip(n.Label, longestDOTLabel))))
	next = id + 1
	for _, child := range n.Children {
		fmt.Fprintf(out, "  n%d -> n%d;\n", id, next)
		next = child.writeDOT(out, next)
	}
	return next
}
