package cli

import (
	"context"
	"errors"
	"os"
	"os/signal"

	"github.com/spf13/cobra"

	"github.com/aula/aula/cmd/internal/driver"
	"github.com/aula/aula/cmd/internal/say"
	"github.com/aula/aula/codegen/toolchain"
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
	onVM := cmd.Flags().Bool("vm", false, a.say(say.Phrase{
		En: "run quadruples on the virtual machine, which starts at once and needs no Go",
		Es: "ejecuta cuádruplos en la máquina virtual, que arranca al instante y no necesita Go",
	}))
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		compilation, err := a.compileRunnable(paths)
		if err != nil {
			return err
		}
		if *onVM {
			return runOnVM(compilation, flags)
		}
		return a.runNatively(compilation, flags)
	}
	return cmd
}

var (
	usingVM = say.Phrase{
		En: "Go is not installed, so the program runs on the virtual machine (--vm)",
		Es: "Go no está instalado, así que el programa se ejecuta en la máquina virtual (--vm)",
	}
	cannotStart = say.Phrase{
		En: "cannot start %s: %s; set AULA_CACHE to a folder that allows programs, or use --vm",
		Es: "no se puede iniciar %s: %s; indica en AULA_CACHE una carpeta que permita programas, o usa --vm",
	}
)

func (a *app) runNatively(compilation *driver.Compilation, flags *hostFlags) error {
	executable, err := a.buildNatively(compilation, toolchain.Options{})
	if errors.Is(err, toolchain.ErrNoGo) {
		a.notify(usingVM)
		return runOnVM(compilation, flags)
	} else if err != nil {
		return err
	}
	if err := flags.export(); err != nil {
		return err
	}
	status, err := runInstead(executable)
	if err != nil {
		return cannotStart.Err(executable, say.Cause(err))
	}
	return exit(status)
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
