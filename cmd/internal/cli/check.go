package cli

import (
	"github.com/spf13/cobra"

	"github.com/aula/aula/cmd/internal/say"
)

func (a *app) checkCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "check FILE…",
		Short: a.say(say.Phrase{En: "Report a program's errors and warnings", Es: "Informa de los errores y avisos de un programa"}),
		Args:  needFiles,
		RunE: func(_ *cobra.Command, paths []string) error {
			a.options.SkipInference = true
			compilation, err := a.compile(paths)
			if err != nil {
				return err
			}
			if !asJSON {
				a.printDiagnostics(compilation.Diagnostics)
			} else if err := writeJSON(a.stdout, compilation.Diagnostics.Records(a.options.Locale)); err != nil {
				return err
			}
			return exit(compilation.Status())
		},
	}
	a.addCompileFlags(cmd)
	cmd.Flags().BoolVar(&asJSON, "json", false,
		a.say(say.Phrase{En: "write them as a JSON array on standard output", Es: "los escribe como un arreglo JSON en la salida estándar"}))
	return cmd
}
