package cli

import (
	"errors"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/aula/aula/cmd/internal/say"
)

// headings are the fixed parts of cobra's help.
var headings = []say.Phrase{
	{En: "Usage:", Es: "Uso:"},
	{En: "Examples:", Es: "Ejemplos:"},
	{En: "Available Commands:", Es: "Órdenes:"},
	{En: "Global Flags:", Es: "Opciones generales:"},
	{En: "Flags:", Es: "Opciones:"},
	{En: " [command]{{end}}", Es: " [orden]{{end}}"},
	{
		En: `Use "{{.CommandPath}} [command] --help" for more information about a command.`,
		Es: `Usa "{{.CommandPath}} [orden] --help" para saber más de una orden.`,
	},
}

// wordHelp puts what cobra says by itself in the user's language.
func (a *app) wordHelp(root *cobra.Command) {
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // or a script started from Windows Explorer is refused
	var pairs []string
	for _, heading := range headings {
		pairs = append(pairs, heading.En, a.say(heading))
	}
	root.SetUsageTemplate(strings.NewReplacer(pairs...).Replace(root.UsageTemplate()))
	root.SetVersionTemplate("aula {{.Version}}\n")
	root.SetFlagErrorFunc(explainFlagError)
	root.PersistentFlags().BoolP("help", "h", false, a.say(say.Phrase{En: "show this help", Es: "muestra esta ayuda"}))
	root.Flags().Bool("version", false, a.say(say.Phrase{En: "print the version", Es: "imprime la versión"}))
	root.InitDefaultCompletionCmd()
	root.InitDefaultHelpCmd()
	for _, cmd := range root.Commands() {
		switch cmd.Name() {
		case "help":
			cmd.Short, cmd.Long = a.say(say.Phrase{En: "Show the help of a command", Es: "Muestra la ayuda de una orden"}), ""
			cmd.Args = func(_ *cobra.Command, args []string) error {
				if found, _, _ := root.Find(args); found == root {
					return unknownCommand(root, args)
				}
				return nil
			}
		case "completion":
			cmd.Short = a.say(say.Phrase{En: "Print a shell's completion script", Es: "Imprime el autocompletado para un intérprete de órdenes"})
			cmd.Args, cmd.RunE = unknownCommand, root.RunE
		}
	}
}

var (
	noSuchCommand  = say.Phrase{En: "there is no command %q; see %s --help", Es: "no existe la orden %q; consulta %s --help"}
	nearCommand    = say.Phrase{En: "there is no command %q; did you mean %s %s?", Es: "no existe la orden %q; ¿querías decir %s %s?"}
	extraArgument  = say.Phrase{En: "%s takes no arguments, but got %q", Es: "%s no lleva argumentos, pero recibió %q"}
	noSuchFlag     = say.Phrase{En: "there is no flag %s; see %s --help", Es: "no existe la opción %s; consulta %s --help"}
	flagNeedsValue = say.Phrase{En: "the flag --%s needs a value", Es: "la opción --%s necesita un valor"}
	badFlagValue   = say.Phrase{En: "%q is not a valid value for --%s: %s", Es: "%q no es un valor válido para --%s: %s"}

	wantedValues = map[string]say.Phrase{
		"bool":     {En: "it must be true or false", Es: "debe ser true o false"},
		"int":      {En: "it must be a whole number", Es: "debe ser un número entero"},
		"uint":     {En: "it must be a whole number, 0 or more", Es: "debe ser un número entero, 0 o mayor"},
		"duration": {En: "it must be a time such as 10s", Es: "debe ser un tiempo como 10s"},
	}
)

// unknownCommand is the Args of a command that only holds other commands.
func unknownCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, err := os.Stat(args[0]); err == nil && !cmd.HasParent() {
		return nearCommand.Err(args[0], "aula run", args[0])
	}
	cmd.SuggestionsMinimumDistance = 2
	if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
		return nearCommand.Err(args[0], cmd.CommandPath(), near[0])
	}
	return noSuchCommand.Err(args[0], cmd.CommandPath())
}

func noArguments(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		return extraArgument.Err(cmd.Name(), args[0])
	}
	return nil
}

func explainFlagError(cmd *cobra.Command, err error) error {
	if e, ok := errors.AsType[*pflag.NotExistError](err); ok {
		dashes := "--"
		if e.GetSpecifiedShortnames() != "" {
			dashes = "-"
		}
		return noSuchFlag.Err(dashes+e.GetSpecifiedName(), cmd.CommandPath())
	}
	if e, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return flagNeedsValue.Err(e.GetFlag().Name)
	}
	if e, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		cause := e.Unwrap()
		if wanted, ok := wantedValues[strings.TrimSuffix(e.GetFlag().Value.Type(), "64")]; ok {
			cause = wanted.Err()
		}
		return badFlagValue.Err(e.GetValue(), e.GetFlag().Name, cause)
	}
	return err
}
