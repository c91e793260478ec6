package cli

import (
	"context"
	"os"
	"os/signal"

	"github.com/spf13/cobra"

	"github.com/aula/aula/cmd/internal/driver"
	"github.com/aula/aula/cmd/internal/say"
	rt "github.com/aula/aula/runtime"
)

func (a *app) runCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run FILE…",
		Short: a.say(say.Phrase{En: "Compile a program and run it", Es: "Compila un programa y lo ejecuta"}),
		Args:  needFiles,
	}
	a.addCompileFlags(cmd)
	flags := a.addHostFlags(cmd)
	cmd.Flags().Bool("vm", false, a.say(say.Phrase{
		En: "run quadruples on the virtual machine, which starts at once and needs no Go",
		Es: "ejecuta cuádruplos en la máquina virtual, que arranca al instante y no necesita Go",
	}))
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		compilation, err := a.compileRunnable(paths)
		if err != nil {
			return err
		}
		return runOnVM(compilation, flags)
	}
	return cmd
}

// interruptible returns a context that Ctrl-C cancels.
func interruptible() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt)
}

func runOnVM(compilation *driver.Compilation, flags *hostFlags) error {
	host, err := flags.host()
	if err != nil {
		return err
	}
	ctx, stop := interruptible()
	defer stop()
	result, err := compilation.RunVM(ctx, host)
	if err != nil {
		return exit(rt.StatusInterrupted)
	}
	return exit(result.Status)
}
