package check

import (
	"slices"

	"github.com/aula/aula/check/ir"
	"github.com/aula/aula/front/diag"
)

type mergeState uint8

const (
	unmerged mergeState = iota
	merging
	merged
)

// mergeImports gives a class the members of those that it imports.
func (c *checker) mergeImports(target *class) {
	if target.merge != unmerged {
		return
	}
	target.merge = merging
	ok := c.attempt(func() {
		imports := c.importsOf(target)
		target.lineage = lineageOf(target, imports)
		c.mergeFields(target, imports)
		c.mergeMethods(target, imports)
	})
	target.dropped = target.dropped || !ok
	target.merge = merged
}

// importsOf returns the classes that target lists, each already merged.
func (c *checker) importsOf(target *class) []*class {
	var imports []*class
	for _, name := range target.decl.Imports {
		var imported *class
		c.quietly(target.decl.Damaged, func() { imported = c.class(name) })
		switch {
		case imported == nil:
			target.incomplete = true
		case imported == target:
			c.report(diag.SelfImport, name.At, target.Name)
		case imported.merge == merging:
			c.report(diag.ImportCycle, name.At, target.Name, imported.Name)
			target.incomplete = true
		case !slices.Contains(imports, imported):
			c.mergeImports(imported)
			c.failed = c.failed || imported.dropped
			target.incomplete = target.incomplete || imported.incomplete
			imports = append(imports, imported)
		}
	}
	return imports
}

func lineageOf(target *class, imports []*class) []*class {
	var lineage []*class
	seen := map[*class]bool{}
	for _, imported := range imports {
		for _, ancestor := range imported.lineage {
			if !seen[ancestor] {
				seen[ancestor] = true
				lineage = append(lineage, ancestor)
			}
		}
	}
	return append(lineage, target)
}

// mergeFields makes one field of all the declarations of each name.
func (c *checker) mergeFields(target *class, imports []*class) {
	// A clash that an import has already reported is not this class's fault.
	inherited := slices.ContainsFunc(imports, func(imported *class) bool { return imported.dropped })
	for _, home := range target.lineage {
		for order, decl := range home.ownFields {
			for i, name := range decl.names {
				f := target.fields[name.Key]
				if f == nil {
					f = &field{Var: &ir.Var{Name: name.Text, Type: decl.fieldType, Storage: ir.Member}, imported: home != target, order: order}
					if target.fields[name.Key] = f; f.Type != ir.Invalid {
						target.Fields = append(target.Fields, f.Var)
					}
				} else if f.Type != decl.fieldType {
					c.quietly(inherited, func() { c.reportFieldClash(target, f, decl.fieldType, decl.symbols[i]) })
				}
				f.Symbol, f.private = decl.symbols[i], decl.symbols[i].Visibility == ir.Private
			}
		}
	}
}

func (c *checker) reportFieldClash(target *class, f *field, other *ir.Type, otherSymbol *ir.Symbol) {
	if c.failed = true; f.Type != ir.Invalid && other != ir.Invalid {
		c.report(diag.ImportClash, target.Span, target.Name, f.Name, c.rules.typeName(f.Type), c.rules.typeName(other)).
			Related(f.Symbol.Span, diag.Say("note.declared", f.Name)).
			Related(otherSymbol.Span, diag.Say("note.declared", f.Name))
	}
	f.Type = ir.Invalid
}

// mergeMethods keeps one method for each name and list of parameters.
func (c *checker) mergeMethods(target *class, imports []*class) {
	rivals := map[string][]*function{}
	var offered []*function
	for _, imported := range imports {
		for _, method := range imported.keptMethods() {
			if key := method.decl.Name.Key; !method.decl.Main && !slices.Contains(rivals[key], method) {
				rivals[key], offered = append(rivals[key], method), append(offered, method)
			}
		}
	}
	for _, method := range offered {
		key := method.decl.Name.Key
		same := withParams(rivals[key], method.params)
		if same[0] != method {
			continue // settled when the first was offered
		}
		own := withParams(target.methods[key], method.params)
		c.checkResults(target, append(own, same...))
		if own == nil {
			if target.methods[key] != nil && c.rules.overloads == extension {
				c.useExtension(target.Span, diag.Say("extension.overload"))
			}
			target.methods[key] = append(target.methods[key], c.chooseImported(target, same))
		}
	}
}

// keptMethods lists the methods that a class keeps, in the order declared.
func (k *class) keptMethods() []*function {
	var kept []*function
	for _, home := range k.lineage {
		for _, method := range home.ownMethods {
			if slices.Contains(k.methods[method.decl.Name.Key], method) {
				kept = append(kept, method)
			}
		}
	}
	return kept
}

func withParams(functions []*function, params []*ir.Type) []*function {
	var matching []*function
	for _, f := range functions {
		if slices.Equal(f.params, params) {
			matching = append(matching, f)
		}
	}
	return matching
}

func (c *checker) checkResults(target *class, same []*function) {
	first := same[0]
	for _, other := range same[1:] {
		if other.result != first.result && !first.vague() && !other.vague() {
			c.report(diag.ImportClash, target.Span, target.Name, first.Name, c.rules.typeName(first.result), c.rules.typeName(other.result)).
				Related(first.Span, diag.Say("note.declared", first.Name)).
				Related(other.Span, diag.Say("note.declared", other.Name))
			return
		}
	}
}

func (c *checker) chooseImported(target *class, same []*function) *function {
	if i := slices.IndexFunc(same, func(f *function) bool { return f.decl.Override }); i >= 0 {
		return same[i]
	}
	if len(same) > 1 {
		c.report(diag.AmbiguousImports, target.Span, target.Name, same[0].Name, same[0].owner.Name, same[1].owner.Name).
			Hint(diag.Say("hint.override"))
	}
	return same[0]
}
