package profileedit

import (
	"slices"

	"go.yaml.in/yaml/v3"

	"claru/internal/dc"
	"claru/internal/profile"
)

// write returns the original file with the draft's changes. It touches only the keys that have changed.
func (d *Draft) write(id string) ([]byte, error) {
	began, err := open(d.ID, d.original)
	if err != nil {
		return nil, err
	}
	if id == d.outline.ID && d.Name == began.Name && slices.EqualFunc(d.Fields, began.Fields, func(a, b *Field) bool { return a.withWas(b.was) == *b }) {
		return d.original, nil
	}
	file, err := parseTree(d.original)
	if err != nil {
		return nil, err
	}
	file.root().setString("id", id)
	file.root().setText("name", began.Name, d.Name)
	for _, f := range d.Fields {
		f.write(file, began.Field(f.ID))
	}

	written, err := file.bytes()
	if err != nil {
		return nil, err
	}
	result, err := open(id, written)
	if err != nil {
		return nil, err
	}
	if slices.EqualFunc(d.Fields, result.Fields, func(a, b *Field) bool { return a.ID == b.ID && a.Section == b.Section }) {
		return written, nil
	}
	d.writeOrder(file)
	return file.bytes()
}

// write changes the field's entry from how it was, or with nil, makes one.
func (f *Field) write(file tree, was *Field) {
	if was != nil && f.withWas(was.was) == *was {
		return
	}
	entry := file.field(f.ID)
	if was == nil {
		was = &Field{Obligation: profile.Optional, Kind: profile.Line, Repeatable: true, was: &profile.Field{}}
		entry.setString("term", string(f.Term))
	}
	setChanged(entry.setString, "refines", string(was.Refines), string(f.Refines))
	setChanged(entry.setString, "section", was.Section, f.Section)
	entry.setText("label", was.Label, f.Label)
	entry.setText("help", was.Help, f.Help)
	setChanged(entry.setString, "obligation", string(was.Obligation), string(f.Obligation))
	setChanged(entry.setString, "kind", string(was.Kind), string(f.Kind))
	setChanged(entry.setBool, "single", !was.Repeatable, !f.Repeatable)
	setChanged(entry.setBool, "common", was.Common, f.Common)
	setChanged(entry.setBool, "management", was.StaffOnly, f.StaffOnly)
	setChanged(entry.setBool, "remove", was.Hidden, f.Hidden)
	if f.Choices != was.Choices {
		writeChoices(entry, was.was.Choices, f.choices())
	}
	if f.Closed != was.Closed {
		writeClosed(entry, was.was.Rules, f.Closed)
	}
}

func setChanged[T comparable](set func(key string, value T), key string, was, now T) {
	if now != was {
		set(key, now)
	}
}

// writeChoices keeps the label and address of each choice that stays.
func writeChoices(entry mapping, inherited []profile.ListChoice, typed []string) {
	list := entry.list("choices", func() (nodes []*yaml.Node) {
		for _, choice := range inherited {
			nodes = append(nodes, choiceNode(choice))
		}
		return nodes
	})
	unusedNodes := map[string][]*yaml.Node{}
	for _, node := range list.Content {
		value := dc.OneLine(shortOrLong(node, "value"))
		unusedNodes[value] = append(unusedNodes[value], node)
	}
	nodes := make([]*yaml.Node, len(typed))
	for i, value := range typed {
		nodes[i] = stringNode(value)
		if kept := unusedNodes[value]; len(kept) > 0 {
			nodes[i], unusedNodes[value] = kept[0], kept[1:]
		}
	}
	entry.refill(list, nodes)
}

func choiceNode(choice profile.ListChoice) *yaml.Node {
	if choice == (profile.ListChoice{Value: choice.Value}) {
		return stringNode(choice.Value)
	}
	m := newMapping()
	m.setString("value", choice.Value)
	m.setText("label", profile.Text{}, choice.Label)
	setChanged(m.setString, "uri", "", choice.URI)
	return m.Node
}

// writeClosed repeats a field's inherited rules, since a list of rules replaces them all.
func writeClosed(entry mapping, inherited []profile.Rule, closed bool) {
	list := entry.list("rules", func() (nodes []*yaml.Node) {
		for _, rule := range inherited {
			nodes = append(nodes, ruleNode(rule))
		}
		return nodes
	})
	nodes := slices.DeleteFunc(slices.Clone(list.Content), func(rule *yaml.Node) bool { return shortOrLong(rule, "name") == closedList })
	if closed {
		nodes = append(nodes, stringNode(closedList))
	}
	entry.refill(list, nodes)
}

func ruleNode(rule profile.Rule) *yaml.Node {
	if rule.With == "" && rule.Severity == "" {
		return stringNode(rule.Name)
	}
	m := newMapping()
	m.setString("name", rule.Name)
	setChanged(m.setString, "with", "", rule.With)
	setChanged(m.setString, "severity", "", rule.Severity)
	return m.Node
}

// writeOrder sorts the entries as the draft has them, and gives an "after" to each field that would otherwise be out of place.
func (d *Draft) writeOrder(file tree) {
	var order []string // as the loader will have it at each step
	if base, found := profile.BuiltIn().Lookup(d.outline.Extends); found {
		for _, f := range base.Fields {
			order = append(order, f.ID)
		}
	}
	for i, f := range d.Fields {
		place := slices.Index(order, f.ID)
		inherited := place >= 0
		if !inherited {
			file.field(f.ID).setString("section", f.Section) // it may have had that from its "after"
			place, order = len(order), append(order, f.ID)
		}
		if i == 0 {
			file.dropFromField(f.ID, "after")
			continue
		}
		previous := d.Fields[i-1]
		follows := slices.Index(order, previous.ID)
		if place == follows+1 || inherited && (place > follows || previous.Section != f.Section) {
			file.dropFromField(f.ID, "after")
			continue
		}
		file.field(f.ID).setString("after", previous.ID)
		order = slices.Delete(order, place, place+1)
		order = slices.Insert(order, slices.Index(order, previous.ID)+1, f.ID)
	}
	ids := d.ids()
	slices.SortStableFunc(file.fields().Content, func(a, b *yaml.Node) int {
		return slices.Index(ids, shortOrLong(a, "id")) - slices.Index(ids, shortOrLong(b, "id"))
	})
}
