package runner

import (
	"bytes"
	"encoding/json"
	"sync"
)

// An inbox is a program's standard input. Unlike a pipe it never makes its writer
// wait, so a worker notices Stop however much has been typed ahead.
type inbox struct {
	changed *sync.Cond // its lock guards the rest
	unread  bytes.Buffer
	ended   bool
}

func newInbox() *inbox { return &inbox{changed: sync.NewCond(&sync.Mutex{})} }

// fill takes input from commands until there are no more.
func (in *inbox) fill(commands *json.Decoder) {
	for {
		var next command
		if commands.Decode(&next) != nil {
			return
		}
		in.changed.L.Lock()
		in.unread.WriteString(next.Text)
		in.ended = in.ended || next.End
		in.changed.L.Unlock()
		in.changed.Broadcast()
	}
}

func (in *inbox) Read(buffer []byte) (int, error) {
	in.changed.L.Lock()
	defer in.changed.L.Unlock()
	for in.unread.Len() == 0 && !in.ended {
		in.changed.Wait()
	}
	return in.unread.Read(buffer)
}
