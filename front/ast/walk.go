package ast

// Inspect calls visit for node and, while visit returns true, for everything
// inside it, in source order.
func Inspect(node Node, visit func(Node) bool) {
	if visit(node) {
		for _, child := range Children(node) {
			Inspect(child, visit)
		}
	}
}

// Children returns the nodes directly inside node.
func Children(node Node) []Node {
	switch n := node.(type) {
	case *File:
		return join(nodes(n.Name), n.Items)
	case *Class:
		return join(nodes(n.Name), nodes(n.Imports...), n.Members)
	case *Func:
		return join(nodes(n.Name), nodes(n.Result), nodes(n.Params...), nodes(n.Body))
	case *Param:
		return join(nodes(n.Type), nodes(n.Name))
	case *Type:
		return join(nodes(n.Name), nodes(n.Sizes...))
	case *VarGroup:
		return join(nodes(n.Names...), nodes(n.Value))
	case *Branch:
		return join(nodes(n.Cond), nodes(n.Body))
	case *Case:
		return join(nodes(n.Value), nodes(n.Body...))
	case Stmt:
		return stmtChildren(n)
	case Expr:
		return exprChildren(n)
	}
	return nil
}

func stmtChildren(stmt Stmt) []Node {
	switch s := stmt.(type) {
	case *BadStmt:
		return nodes(s.Inner)
	case *VarDecl:
		return join(nodes(s.Type), nodes(s.Groups...))
	case *Assign:
		return nodes(s.Target, s.Value)
	case *ExprStmt:
		return nodes(s.X)
	case *Print:
		return nodes(s.Items...)
	case *Block:
		return nodes(s.Stmts...)
	case *If:
		return join(nodes(s.Branches...), nodes(s.Else))
	case *While:
		if s.BodyFirst {
			return join(nodes(s.Body), nodes(s.Cond))
		}
		return join(nodes(s.Cond), nodes(s.Body))
	case *For:
		return join(nodes(s.Init...), nodes(s.Cond), nodes(s.Post...), nodes(s.Body))
	case *Repeat:
		return join(nodes(s.Count), nodes(s.Body))
	case *Switch:
		return join(nodes(s.Subject), nodes(s.Cases...))
	case *Return:
		return nodes(s.Value)
	}
	return nil
}

func exprChildren(expr Expr) []Node {
	switch e := expr.(type) {
	case *Paren:
		return nodes(e.X)
	case *Unary:
		return nodes(e.X)
	case *Binary:
		return nodes(e.X, e.Y)
	case *Call:
		return join(nodes(e.Object), nodes(e.Name), nodes(e.Args...))
	case *Selector:
		return join(nodes(e.Object), nodes(e.Name))
	case *Index:
		return join(nodes(e.Array), nodes(e.Indexes...))
	case *New:
		return nodes(e.Class)
	case *Braces:
		return nodes(e.Elements...)
	}
	return nil
}

// nodes lists those of its arguments that are not nil.
func nodes[N interface {
	Node
	comparable
}](optional ...N) []Node {
	var absent N
	present := make([]Node, 0, len(optional))
	for _, node := range optional {
		if node != absent {
			present = append(present, node)
		}
	}
	return present
}

func join(first []Node, rest ...[]Node) []Node {
	for _, list := range rest {
		first = append(first, list...)
	}
	return first
}
