// Command aula compiles and runs programs in five languages that compiler
// courses set as projects. Run "aula help" for its commands.
package main

import (
	"os"

	"github.com/aula/aula/cmd/internal/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:]))
}
