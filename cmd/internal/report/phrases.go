package report

import "github.com/aula/aula/cmd/internal/say"

// phrases are the words of the page, by the keys that the template uses.
var phrases = map[string]say.Phrase{
	"report":      {En: "Compilation report", Es: "Reporte de compilación"},
	"no errors":   {En: "No compile errors", Es: "Sin errores de compilación"},
	"one error":   {En: "1 error", Es: "1 error"},
	"errors":      {En: "%d errors", Es: "%d errores"},
	"one warning": {En: "1 warning", Es: "1 aviso"},
	"warnings":    {En: "%d warnings", Es: "%d avisos"},
	"ended":       {En: "Ran to its end", Es: "Se ejecutó hasta el final"},
	"failed":      {En: "Run-time error", Es: "Error de ejecución"},
	"interrupted": {En: "Stopped before its end", Es: "Detenido antes de terminar"},

	"problems":  {En: "Errors", Es: "Errores"},
	"source":    {En: "Source", Es: "Código fuente"},
	"run":       {En: "Run", Es: "Ejecución"},
	"tree":      {En: "Syntax tree", Es: "Árbol sintáctico"},
	"symbols":   {En: "Symbols", Es: "Símbolos"},
	"quads":     {En: "Quadruples", Es: "Cuádruplos"},
	"go":        {En: "Generated Go", Es: "Go generado"},
	"output":    {En: "Output", Es: "Salida"},
	"figures":   {En: "Figures", Es: "Figuras"},
	"directory": {En: "Function directory", Es: "Directorio de funciones"},
	"constants": {En: "Constants", Es: "Constantes"},

	"lexical error":     {En: "lexical", Es: "léxico"},
	"syntactic error":   {En: "syntactic", Es: "sintáctico"},
	"semantic error":    {En: "semantic", Es: "semántico"},
	"lexical warning":   {En: "lexical warning", Es: "aviso léxico"},
	"syntactic warning": {En: "syntactic warning", Es: "aviso sintáctico"},
	"semantic warning":  {En: "semantic warning", Es: "aviso semántico"},

	"number":      {En: "#", Es: "#"},
	"type":        {En: "type", Es: "tipo"},
	"file":        {En: "file", Es: "archivo"},
	"line":        {En: "line", Es: "línea"},
	"column":      {En: "column", Es: "columna"},
	"description": {En: "description", Es: "descripción"},
	"operator":    {En: "operator", Es: "operador"},
	"left":        {En: "left", Es: "izquierdo"},
	"right":       {En: "right", Es: "derecho"},
	"result":      {En: "result", Es: "resultado"},
	"name":        {En: "name", Es: "nombre"},
	"start":       {En: "start", Es: "inicio"},
	"parameters":  {En: "parameters", Es: "parámetros"},
	"locals":      {En: "locals", Es: "locales"},
	"temporaries": {En: "temporaries", Es: "temporales"},
	"value":       {En: "value", Es: "valor"},

	"no problems": {En: "The compiler found no errors and has no warnings.", Es: "El compilador no encontró errores ni dio avisos."},
	"no output":   {En: "The program printed nothing.", Es: "El programa no imprimió nada."},
	"no symbols":  {En: "The program declares nothing.", Es: "El programa no declara nada."},
	"rejected":    {En: "A program with errors is not translated.", Es: "Un programa con errores no se traduce."},
	"origins":     {En: "On the right, the source line that each part comes from.", Es: "A la derecha, la línea del código fuente de la que viene cada parte."},
	"more":        {En: "… and %d more, left out of this page.", Es: "… y %d más, que no caben en esta página."},
	"skipped":     {En: "… %d bytes of output left out …", Es: "… se omiten %d bytes de salida …"},
	"huge tree": {
		En: "The tree is too large for this page. To draw it: aula show ast --format svg",
		Es: "El árbol es demasiado grande para esta página. Para dibujarlo: aula show ast --format svg",
	},
}
