package grader

import (
	"errors"
	"strings"

	"github.com/aula/aula/cmd/internal/say"
	"github.com/aula/aula/e2e/grade"
)

var (
	failLabel    = say.Phrase{En: "FAIL", Es: "FALLA"}
	updatedCase  = say.Phrase{En: "updated %s", Es: "se actualizó %s"}
	caseCount    = say.Phrase{En: "%d passed, %d failed", Es: "correctos: %d, fallidos: %d"}
	updatedCount = say.Phrase{En: ", %d updated", Es: ", actualizados: %d"}
	skippedCount = say.Phrase{En: ", %d not run", Es: ", sin ejecutar: %d"}
	progress     = say.Phrase{En: "%d of %d, %d failed", Es: "%d de %d, fallidos: %d"}
	shrinking    = say.Phrase{En: "shrinking: %d lines", Es: "reduciendo: %d líneas"}

	missingLine    = say.Phrase{En: "expected, but not reported: %s", Es: "se esperaba y no apareció: %s"}
	unexpectedLine = say.Phrase{En: "reported, but not expected: %s", Es: "apareció y no se esperaba: %s"}
	smallest       = say.Phrase{En: "The smallest failing program found, from `%s`:", Es: "El programa más pequeño que se encontró con el fallo, a partir de `%s`:"}
	outputOf       = say.Phrase{En: "Output of %s (exit status %d):", Es: "Salida de %s (estado de salida %d):"}
	stoppedOutput  = say.Phrase{En: "Output of %s (stopped):", Es: "Salida de %s (se detuvo):"}
	errorsOf       = say.Phrase{En: "Standard error of %s:", Es: "Salida de errores de %s:"}
	nothing        = say.Phrase{En: "(nothing)", Es: "(nada)"}

	expectedSide = say.Phrase{En: "expected", Es: "esperado"}
	actualSide   = say.Phrase{En: "actual", Es: "obtenido"}
)

var problems = map[grade.Problem]say.Phrase{
	grade.NoReference:  {En: "aula gave no result to compare with", Es: "aula no dio ningún resultado con el que comparar"},
	grade.Flooded:      {En: "stopped for printing too much", Es: "se detuvo por imprimir demasiado"},
	grade.LeftChildren: {En: "it left processes running, which were stopped", Es: "dejó procesos en marcha, que se detuvieron"},
	grade.WrongOutput:  {En: "the output differs", Es: "la salida es distinta"},
	grade.WrongErrors:  {En: "the errors differ", Es: "los errores son distintos"},
	grade.Accepted:     {En: "it accepts a program that aula rejects", Es: "acepta un programa que aula rechaza"},
}

var (
	timedOut    = say.Phrase{En: "timed out: stopped at the time limit of %s", Es: "se agotó el tiempo: se detuvo al llegar al límite de %s"}
	wrongStatus = say.Phrase{En: "the exit status is %d, not %d", Es: "el estado de salida es %d y no %d"}
	hasErrors   = say.Phrase{En: "the program has compile errors", Es: "el programa tiene errores de compilación"}
	rejects     = say.Phrase{
		En: "it rejects or fails on a program that aula runs (exit status %d)",
		Es: "rechaza o no logra ejecutar un programa que aula sí ejecuta (estado de salida %d)",
	}
)

// summary says in one line why a case failed.
func (g *Grader) summary(r *grade.Result) string {
	reasons := make([]string, len(r.Problems))
	for i, problem := range r.Problems {
		reasons[i] = g.reason(r, problem)
	}
	return strings.Join(reasons, "; ")
}

func (g *Grader) reason(r *grade.Result, problem grade.Problem) string {
	switch problem {
	case grade.Broken:
		return printable(say.Error(wordError(r.Err), g.Locale))
	case grade.TimedOut:
		return g.say(timedOut, g.Timeout)
	case grade.WrongStatus:
		return g.say(wrongStatus, r.Got.Status, r.Want.Status)
	case grade.Rejected:
		if g.Against == "" && !g.engines {
			return g.say(hasErrors)
		}
		return g.say(rejects, r.Got.Status)
	case grade.NoReference:
		if r.Want.Stopped != "" {
			return g.say(problems[problem]) + " (" + g.reason(r, r.Want.Stopped) + ")"
		}
	}
	return g.say(problems[problem])
}

var spanishErrors = map[error]string{
	grade.ErrNoExpectation: "el programa no tiene un archivo .out al lado",
	grade.ErrNotACase:      "esto es la entrada o la salida de un programa; indica el programa",
	grade.ErrNoProgram:     "el archivo no tiene ninguna sección con un programa",
	grade.ErrBadSection:    "el nombre de una sección se repite o sale de la carpeta del caso",
	grade.ErrBadErrorLine:  `una línea de la sección errors no es "ARCHIVO:LÍNEA: error", "runtime error" ni "warning"`,
	grade.ErrUnrecordable:  "esta salida no se puede guardar en un archivo .txtar",
	grade.ErrCannotRun:     "no se puede ejecutar el comando",
}

// wordError gives an error of package grade its Spanish.
func wordError(err error) error {
	for known, spanish := range spanishErrors {
		if errors.Is(err, known) {
			return say.Phrase{En: known.Error() + "%s", Es: spanish + "%s"}.Err(strings.TrimPrefix(err.Error(), known.Error()))
		}
	}
	return err
}
