package runtime

import (
	"strconv"
	"strings"
)

// messageKey names an entry of the catalogue.
type messageKey uint8

const (
	divisionByZero messageKey = iota
	remainderByZero
	zeroToNegative
	realOutsideInt
	negativeFibonacci
	emptyRange
	badDeviation
	indexOutside
	indexOfEmpty
	negativeSize
	arrayTooLarge
	wrongShape
	stringTooLong
	unsetObject
	missingReturn
	tooDeep

	wantsNumbers
	wantsNumber
	wantsInts
	wantsInt
	wantsBools
	wantsBool
	wantsAddable
	wantsOrdered
	wantsCondition

	endOfInput
	notAnInt
	notANumber
	wordOutOfRange
	cannotRead

	badColour
	notFinite
	cannotSaveFigure
	figureSaved

	badSeed
	cannotWrite
	closedPipe
	bug

	traceCall
	traceCallAt
	traceOneMore
	traceMore

	messageCount
)

// catalogue holds every message; {0}, {1}… stand for its arguments.
var catalogue = [messageCount]struct{ english, spanish string }{
	divisionByZero:    {"division by zero: {0} / 0", "división entre cero: {0} / 0"},
	remainderByZero:   {"division by zero: {0} % 0", "división entre cero: {0} % 0"},
	zeroToNegative:    {"zero has no negative power: 0 ^ {0}", "no se puede elevar cero a un exponente negativo: 0 ^ {0}"},
	realOutsideInt:    {"{0} does not fit in an int", "{0} no cabe en un int"},
	negativeFibonacci: {"fibonacci needs 0 or more, not {0}", "fibonacci necesita un número mayor o igual que 0, no {0}"},
	emptyRange: {
		"random needs its lower bound below its upper bound, not {0} and {1}",
		"random necesita un límite inferior menor que el superior, no {0} y {1}",
	},
	badDeviation: {
		"random needs a standard deviation above 0, not {0}",
		"random necesita una desviación estándar mayor que 0, no {0}",
	},
	indexOutside: {"index {0} is outside 0..{1}", "el índice {0} está fuera de 0..{1}"},
	indexOfEmpty: {"index {0} is outside an empty array", "el índice {0} está fuera de un arreglo vacío"},
	negativeSize: {"array size {0} is negative", "el tamaño de un arreglo no puede ser negativo: {0}"},
	arrayTooLarge: {
		"an array of size {0} is past the limit of {1} elements",
		"un arreglo de tamaño {0} supera el límite de {1} elementos",
	},
	wrongShape: {
		"the array is declared with size {0}, but its initialiser has size {1}",
		"el arreglo se declara con tamaño {0}, pero su valor inicial tiene tamaño {1}",
	},
	stringTooLong: {
		"a string of {0} bytes is past the limit of {1}",
		"una cadena de {0} bytes supera el límite de {1}",
	},
	unsetObject: {
		"the object is unset (null); create it with new before using its members",
		"el objeto no está inicializado (null); créalo con new antes de usar sus miembros",
	},
	missingReturn: {"{0} reached its end without returning a value", "{0} llegó a su final sin devolver un valor"},
	tooDeep: {
		"too many nested calls; does the recursion ever reach its base case?",
		"demasiadas llamadas anidadas; ¿llega la recursión a su caso base?",
	},

	wantsNumbers: {"'{0}' takes two numbers, not {1} and {2}", "'{0}' necesita dos números, no {1} y {2}"},
	wantsNumber:  {"'{0}' takes a number, not {1}", "'{0}' necesita un número, no {1}"},
	wantsInts:    {"'{0}' takes two ints, not {1} and {2}", "'{0}' necesita dos valores int, no {1} y {2}"},
	wantsInt:     {"'{0}' takes an int, not {1}", "'{0}' necesita un int, no {1}"},
	wantsBools:   {"'{0}' takes two bools, not {1} and {2}", "'{0}' necesita dos valores bool, no {1} y {2}"},
	wantsBool:    {"'{0}' takes a bool, not {1}", "'{0}' necesita un bool, no {1}"},
	wantsAddable: {
		"'{0}' takes two numbers, or a string and any value, not {1} and {2}",
		"'{0}' necesita dos números, o una cadena y cualquier valor, no {1} y {2}",
	},
	wantsOrdered: {
		"'{0}' takes two numbers or two strings, not {1} and {2}",
		"'{0}' necesita dos números o dos cadenas, no {1} y {2}",
	},
	wantsCondition: {"a condition must be a bool, not {0}", "una condición debe ser bool, no {0}"},

	endOfInput:     {"read needs a number, but the input has ended", "read necesita un número, pero la entrada ya terminó"},
	notAnInt:       {"read needs an int, not {0}", "read necesita un int, no {0}"},
	notANumber:     {"read needs a number, not {0}", "read necesita un número, no {0}"},
	wordOutOfRange: {"read found {0}, which does not fit in its variable", "read encontró {0}, que no cabe en su variable"},
	cannotRead:     {"cannot read the input: {0}", "no se puede leer la entrada: {0}"},

	badColour: {
		`{0} is not a colour; use a CSS name such as "red", or hex digits such as "#ff0000"`,
		`{0} no es un color; usa un nombre de CSS como "red", o dígitos hexadecimales como "#ff0000"`,
	},
	notFinite:        {"{0} needs finite numbers, not {1}", "{0} necesita números finitos, no {1}"},
	cannotSaveFigure: {"cannot save the figure as {0}: {1}", "no se puede guardar la figura en {0}: {1}"},
	figureSaved:      {"figure saved as {0}", "figura guardada en {0}"},

	badSeed:     {"AULA_SEED must be a 64-bit integer, not {0}", "AULA_SEED debe ser un entero de 64 bits, no {0}"},
	cannotWrite: {"cannot write the output: {0}", "no se puede escribir la salida: {0}"},
	closedPipe:  {"the output was closed", "se cerró la salida"},
	bug: {
		"internal error ({0}); this is a bug in aula, not in your program",
		"error interno ({0}); es un fallo de aula, no de tu programa",
	},

	traceCall:    {"in {0}", "en {0}"},
	traceCallAt:  {"in {0} at {1}", "en {0}, en {1}"},
	traceOneMore: {"and 1 more call", "y 1 llamada más"},
	traceMore:    {"and {0} more calls", "y {0} llamadas más"},
}

// text returns the message in the language of locale, with its arguments in place.
func (k messageKey) text(locale string, arguments ...string) string {
	rest := catalogue[k].english
	if locale == "es" {
		rest = catalogue[k].spanish
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(rest, "{")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		var number string
		number, rest, _ = strings.Cut(after, "}")
		if i, err := strconv.Atoi(number); err == nil && i < len(arguments) {
			out.WriteString(arguments[i])
		}
	}
}
