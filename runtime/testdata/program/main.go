// Program stands in for generated code. Its argument chooses what it does.
package main

import (
	"os"

	rt "github.com/aula/aula/runtime"
)

var sys = rt.Start(rt.Program{
	Files:  map[string]string{"a.fi": "src/año 1.fi"},
	Names:  map[string]string{"len_": "len", "endless": ""},
	Status: 1,
})

type Node struct{ value int32 }

var scenarios = map[string]func(){
	"end": end, "index": index, "unset": unset, "deep": deep, "closure": closure,
	"bug": bug, "endless": endless, "silent": silent,
}

func main() { sys.Run(scenarios[os.Args[1]]) }

func end() { sys.Text("done").Line() }

func bug() { _ = make([]int, len(os.Args)-9) }

func endless() {
	for {
		sys.Text("again").Line()
	}
}

func silent() {
	sys.Text("started").Line()
	for {
	}
}

//line a.fi:10
func index() {
	sys.Text("before").Line()
	sys.Int32(len_(rt.NewArray[int32](3), -1)).Line()
}

//line a.fi:20
func len_(a []int32, i int32) int32 { return a[i] }

//line b.fi:30
func unset() { sys.Int32((*Node)(nil).get()).Line() }

//line b.fi:40
func (n *Node) get() int32 { return n.value }

//line b.fi:50
func deep() { down(500_000) }

//line b.fi:60
func down(depth int) {
	if depth == 0 {
		panic(rt.TooDeep())
	}
	down(depth - 1)
}

//line b.fi:70
func closure() {
	func() {
		sys.Int32(rt.Div(7, int32(len(os.Args)-2))).Line()
	}()
}
