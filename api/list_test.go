package api_test

import (
	"fmt"
	"go/types"
	"slices"
	"strings"
)

// listAPI returns a sorted line for everything that the roots export, and for each exported field and method
// of the module's types that those reach.
func listAPI(p program, roots []string) []string {
	l := lister{seen: map[*types.TypeName]bool{}}
	for _, path := range roots {
		scope := p[path].Scope()
		for _, name := range scope.Names() {
			if object := scope.Lookup(name); object.Exported() {
				l.object(object)
			}
		}
	}
	slices.Sort(l.lines)
	return l.lines
}

type lister struct {
	lines []string
	seen  map[*types.TypeName]bool
}

func (l *lister) add(in *types.Package, format string, args ...any) {
	l.lines = append(l.lines, "pkg "+in.Path()+", "+fmt.Sprintf(format, args...))
}

func (l *lister) object(object types.Object) {
	switch object := object.(type) {
	case *types.Const:
		l.add(object.Pkg(), "const %s %s = %s", object.Name(), l.spell(object.Type()), object.Val().ExactString())
	case *types.Var:
		l.add(object.Pkg(), "var %s %s", object.Name(), l.spell(object.Type()))
	case *types.Func:
		l.add(object.Pkg(), "func %s%s", object.Name(), l.signature(object.Signature()))
	case *types.TypeName:
		l.typeName(object)
	}
}

func (l *lister) typeName(name *types.TypeName) {
	if l.seen[name] || name.Pkg() == nil || !strings.HasPrefix(name.Pkg().Path(), module+"/") {
		return
	}
	l.seen[name] = true
	if name.IsAlias() {
		l.add(name.Pkg(), "type %s = %s", name.Name(), l.spell(types.Unalias(name.Type())))
		return
	}
	switch underlying := name.Type().Underlying().(type) {
	case *types.Struct:
		l.add(name.Pkg(), "type %s struct", name.Name())
		l.fields(name)
	default:
		l.add(name.Pkg(), "type %s %s", name.Name(), l.spell(underlying))
	}
	l.methods(name)
}

func (l *lister) fields(name *types.TypeName) {
	if types.Comparable(name.Type()) {
		l.add(name.Pkg(), "type %s struct, comparable", name.Name())
	}
	for _, candidate := range fieldNames(name.Type()) {
		if field := fieldOf(name.Type(), candidate); field != nil {
			l.add(name.Pkg(), "type %s struct, %s %s", name.Name(), candidate, l.spell(field.Type()))
		}
	}
}

// fieldNames returns the names of the exported fields of a struct and of the structs embedded in it.
func fieldNames(outer types.Type) []string {
	var names []string
	queue := []types.Type{outer}
	for i := 0; i < len(queue); i++ {
		fields, ok := queue[i].Underlying().(*types.Struct)
		if !ok {
			continue
		}
		for field := range fields.Fields() {
			if field.Exported() && !slices.Contains(names, field.Name()) {
				names = append(names, field.Name())
			}
			inner := types.Unalias(field.Type())
			if pointer, ok := inner.(*types.Pointer); ok {
				inner = pointer.Elem()
			}
			if field.Embedded() && !slices.Contains(queue, inner) {
				queue = append(queue, inner)
			}
		}
	}
	return names
}

func (l *lister) methods(name *types.TypeName) {
	for method := range types.NewMethodSet(types.NewPointer(name.Type())).Methods() {
		if !method.Obj().Exported() {
			continue
		}
		receiver := name.Name()
		if methodOf(name.Type(), method.Obj().Name()) == nil {
			receiver = "*" + receiver
		}
		l.add(name.Pkg(), "method (%s) %s%s", receiver, method.Obj().Name(), l.signature(method.Type().(*types.Signature)))
	}
}

// signature spells a function's parameters and results, without their names.
func (l *lister) signature(s *types.Signature) string {
	bare := types.NewSignatureType(nil, nil, nil, unnamed(s.Params()), unnamed(s.Results()), s.Variadic())
	return strings.TrimPrefix(l.spell(bare), "func")
}

func unnamed(tuple *types.Tuple) *types.Tuple {
	var vars []*types.Var
	for v := range tuple.Variables() {
		vars = append(vars, types.NewParam(0, nil, "", v.Type()))
	}
	return types.NewTuple(vars...)
}

// spell writes a type with whole import paths, and lists the types that it mentions.
func (l *lister) spell(t types.Type) string {
	l.reach(t)
	return types.TypeString(t, nil)
}

func (l *lister) reach(t types.Type) {
	switch t := t.(type) {
	case *types.Alias:
		l.typeName(t.Obj())
	case *types.Named:
		l.typeName(t.Obj())
		for argument := range t.TypeArgs().Types() {
			l.reach(argument)
		}
	case *types.Map:
		l.reach(t.Key())
		l.reach(t.Elem())
	case interface{ Elem() types.Type }:
		l.reach(t.Elem())
	case *types.Signature:
		l.reach(t.Params())
		l.reach(t.Results())
	case *types.Tuple:
		for v := range t.Variables() {
			l.reach(v.Type())
		}
	case *types.Struct:
		for field := range t.Fields() {
			l.reach(field.Type())
		}
	case *types.Interface:
		for method := range t.Methods() {
			l.reach(method.Type())
		}
	}
}
