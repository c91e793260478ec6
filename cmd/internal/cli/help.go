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

// synopsisWords are the words of a command's first line of usage.
var synopsisWords = []say.Phrase{
	{En: "[flags]", Es: "[opciones]"},
	{En: "[command]", Es: "[orden]"},
	{En: "FILE", Es: "ARCHIVO"},
	{En: "PATH", Es: "RUTA"},
	{En: "DIR", Es: "CARPETA"},
	{En: "CODE", Es: "CÓDIGO"},
}

var defaultValue = say.Phrase{En: "(default ", Es: "(por defecto, "}

// translator returns a function that replaces the English of each phrase in a text.
func (a *app) translator(phrases ...say.Phrase) func(string) string {
	var pairs []string
	for _, phrase := range phrases {
		pairs = append(pairs, phrase.En, a.say(phrase))
	}
	return strings.NewReplacer(pairs...).Replace
}

// usageTemplate translates cobra's template, and what cobra and pflag fill it with.
func (a *app) usageTemplate(english string) string {
	cobra.AddTemplateFunc("wordSynopsis", a.translator(synopsisWords...))
	cobra.AddTemplateFunc("wordDefaults", a.translator(defaultValue))
	filters := strings.NewReplacer(".UseLine", ".UseLine | wordSynopsis", ".FlagUsages", ".FlagUsages | wordDefaults")
	return filters.Replace(a.translator(headings...)(english))
}

// wordHelp puts what cobra says by itself in the user's language.
func (a *app) wordHelp(root *cobra.Command) {
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // or a script started from Windows Explorer is refused
	root.SetUsageTemplate(a.usageTemplate(root.UsageTemplate()))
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
			a.wordCompletion(cmd)
			cmd.Args, cmd.RunE = unknownCommand, root.RunE
		}
	}
}

// completionLoaders are the lines that turn completion on, by shell.
var completionLoaders = map[string]string{
	"bash":       "source <(aula completion bash)",
	"zsh":        "source <(aula completion zsh)",
	"fish":       "aula completion fish | source",
	"powershell": "aula completion powershell | Out-String | Invoke-Expression",
}

var (
	completionSummary = say.Phrase{En: "Print a shell's completion script", Es: "Imprime el autocompletado para un intérprete de órdenes"}
	shellSummary      = say.Phrase{En: "Print the completion script for %s", Es: "Imprime el autocompletado para %s"}
	shellAdvice       = say.Phrase{
		En: "To turn it on, run the line below, or add it to the shell's start-up file.",
		Es: "Para activarlo, ejecuta la línea de abajo o añádela al archivo de inicio del intérprete.",
	}
	shellNeeds = map[string]say.Phrase{
		"bash": {En: "It needs the bash-completion package.", Es: "Necesita el paquete bash-completion."},
		"zsh":  {En: "It needs compinit to have run.", Es: "Necesita que se haya ejecutado compinit."},
	}
	noDescriptions = say.Phrase{En: "complete without descriptions", Es: "completa sin mostrar descripciones"}
)

func (a *app) wordCompletion(cmd *cobra.Command) {
	cmd.Short, cmd.Long = a.say(completionSummary), ""
	for _, shell := range cmd.Commands() {
		name := shell.Name()
		shell.Short, shell.Args = a.say(shellSummary, name), noArguments
		shell.Long = shell.Short + "\n\n" + a.say(shellAdvice)
		if needs, ok := shellNeeds[name]; ok {
			shell.Long += "\n" + a.say(needs)
		}
		shell.Long += "\n\n  " + completionLoaders[name]
		shell.Flag("no-descriptions").Usage = a.say(noDescriptions)
	}
}

var (
	noSuchCommand  = say.Phrase{En: "there is no command %q; see %s --help", Es: "no existe la orden %q; consulta %s --help"}
	nearCommand    = say.Phrase{En: "there is no command %q; did you mean %s %s?", Es: "no existe la orden %q; ¿quisiste decir %s %s?"}
	extraArgument  = say.Phrase{En: "%s takes no arguments, but got %q", Es: "%s no lleva argumentos, pero recibió %q"}
	noSuchFlag     = say.Phrase{En: "there is no flag %s; see %s --help", Es: "no existe la opción %s; consulta %s --help"}
	flagTooEarly   = say.Phrase{En: "the flag --%s goes after a command, such as %s", Es: "la opción --%s va después de una orden, como %s"}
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

// commandWithFlag returns the first command under parent that has the named flag, or nil.
func commandWithFlag(parent *cobra.Command, name string) *cobra.Command {
	for _, cmd := range parent.Commands() {
		if cmd.Flag(name) != nil {
			return cmd
		}
	}
	return nil
}

func explainFlagError(cmd *cobra.Command, err error) error {
	if e, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if owner := commandWithFlag(cmd, e.GetSpecifiedName()); owner != nil {
			return flagTooEarly.Err(e.GetSpecifiedName(), owner.CommandPath())
		}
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
