package api_test

import (
	"errors"
	"fmt"
	"go/token"
	"go/types"
	"regexp"
	"strings"
)

var (
	errGone = errors.New("it is gone")

	// A line gives a package, a kind of declaration, a name and a description. A method has its receiver before its name.
	linePattern = regexp.MustCompile(`^pkg (\S+), (const|var|func|type|method) (?:\((\*?\w+)\) )?(\w+) ?(.+)$`)
	// qualifiedName matches a name with its import path, such as net/http.Handler.
	qualifiedName = regexp.MustCompile(`\b([a-z][\w./-]*)\.(\w+)`)
)

// check says why the program no longer offers what a line lists. Types are compared by identity and not by spelling,
// so one may move to another package if an alias keeps its old name.
func (p program) check(line string) error {
	parts := linePattern.FindStringSubmatch(line)
	if parts == nil {
		return errors.New("the line cannot be read")
	}
	path, kind, receiver, name, description := parts[1], parts[2], parts[3], parts[4], parts[5]
	if kind == "method" {
		return p.checkMethod(path, receiver, name, description)
	}
	switch object := p.lookup(path, name).(type) {
	case *types.Const:
		if kind == "const" {
			return p.checkConstant(object, description)
		}
	case *types.Var:
		if kind == "var" {
			return p.sameType(object.Type(), description)
		}
	case *types.Func:
		if kind == "func" {
			return p.sameType(object.Type(), "func"+description)
		}
	case *types.TypeName:
		if kind == "type" {
			return p.checkType(object.Type(), description)
		}
	}
	return errGone
}

func (p program) checkConstant(constant *types.Const, description string) error {
	listedType, value, _ := strings.Cut(description, " = ")
	if now := constant.Val().ExactString(); now != value {
		return fmt.Errorf("it is now %s", now)
	}
	if constant.Type().String() == listedType { // "untyped int" and its like cannot be evaluated.
		return nil
	}
	return p.sameType(constant.Type(), listedType)
}

func (p program) checkType(t types.Type, description string) error {
	if target, ok := strings.CutPrefix(description, "= "); ok {
		return p.sameType(t, target)
	}
	if member, ok := strings.CutPrefix(description, "struct, "); ok {
		return p.checkMember(t, member)
	}
	if _, ok := t.Underlying().(*types.Struct); ok && description == "struct" {
		return nil
	}
	return p.sameType(t.Underlying(), description)
}

func (p program) checkMember(t types.Type, member string) error {
	if member == "comparable" {
		if !types.Comparable(t) {
			return errors.New("it can no longer be compared")
		}
		return nil
	}
	name, listedType, _ := strings.Cut(member, " ")
	field := fieldOf(t, name)
	if field == nil {
		return errGone
	}
	return p.sameType(field.Type(), listedType)
}

func (p program) checkMethod(path, receiver, name, signature string) error {
	typeName, onPointer := strings.CutPrefix(receiver, "*")
	owner := p.lookup(path, typeName)
	if owner == nil {
		return errGone
	}
	t := owner.Type()
	if onPointer {
		t = types.NewPointer(t)
	}
	method := methodOf(t, name)
	if method == nil {
		return errGone
	}
	return p.sameType(method.Type(), "func"+signature)
}

func (p program) sameType(now types.Type, listed string) error {
	want, err := p.evaluate(listed)
	if err != nil {
		return fmt.Errorf("it is now %s, and %w", now, err)
	}
	if !types.Identical(now, want) {
		return fmt.Errorf("it is now %s", now)
	}
	return nil
}

// evaluate returns the type that a listed spelling means today. Go cannot parse an import path in a type,
// so each qualified name is first declared under a plain one.
func (p program) evaluate(spelling string) (types.Type, error) {
	scratch := types.NewPackage("scratch", "scratch")
	var missing error
	expression := qualifiedName.ReplaceAllStringFunc(spelling, func(qualified string) string {
		parts := qualifiedName.FindStringSubmatch(qualified)
		object := p.lookup(parts[1], parts[2])
		if object == nil {
			missing = fmt.Errorf("%s is gone", qualified)
			return qualified
		}
		plain := fmt.Sprint("T", scratch.Scope().Len())
		scratch.Scope().Insert(types.NewTypeName(token.NoPos, scratch, plain, object.Type()))
		return plain
	})
	if missing != nil {
		return nil, missing
	}
	result, err := types.Eval(token.NewFileSet(), scratch, token.NoPos, "*new("+expression+")")
	if err != nil {
		return nil, fmt.Errorf("%s is not a type: %w", spelling, err)
	}
	return result.Type, nil
}

func (p program) lookup(path, name string) types.Object {
	if p[path] == nil {
		return nil
	}
	return p[path].Scope().Lookup(name)
}

// fieldOf finds a type's own or promoted field, or returns nil.
func fieldOf(t types.Type, name string) *types.Var {
	object, _, _ := types.LookupFieldOrMethod(t, true, nil, name)
	field, _ := object.(*types.Var)
	return field
}

// methodOf finds a type's own or promoted method, or returns nil.
func methodOf(t types.Type, name string) *types.Selection {
	return types.NewMethodSet(t).Lookup(nil, name)
}
