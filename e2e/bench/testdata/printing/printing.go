package main

import (
	"bufio"
	"os"
	"strconv"
)

// table avoids fmt, which would take most of the time.
func table(out *bufio.Writer, n int64) {
	var line []byte
	for j := int64(1); j <= 2000; j++ {
		line = strconv.AppendInt(line[:0], n, 10)
		line = append(line, " x "...)
		line = strconv.AppendInt(line, j, 10)
		line = append(line, " = "...)
		line = strconv.AppendInt(line, n*j, 10)
		line = append(line, '\n')
		out.Write(line)
	}
}

func main() {
	out := bufio.NewWriterSize(os.Stdout, 64<<10)
	defer out.Flush()
	for i := int64(1); i <= 2000; i++ {
		table(out, i)
	}
}
