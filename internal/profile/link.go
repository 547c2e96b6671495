package profile

import (
	"cmp"
	_ "embed"
	"slices"
	"sync"

	"go.yaml.in/yaml/v3"

	"claru/internal/dc"
	"claru/internal/vocab"
)

//go:embed builders.yaml
var sharedBuilderFile []byte

var sharedBuilders = sync.OnceValues(func() (builders []*Builder, err error) {
	err = yaml.Unmarshal(sharedBuilderFile, &builders)
	for _, builder := range builders {
		builder.shared = true
	}
	return builders, err
})

// link resolves the names that a profile file uses, and refuses any that lead nowhere.
func (p *Profile) link() error {
	shared, err := sharedBuilders()
	if err != nil {
		return err
	}
	if err := p.validate(); err != nil {
		return err
	}
	p.Builders = append(p.Builders, shared...)
	p.byTerm, p.own = map[dc.Term]*Field{}, map[dc.Term]Refinement{}
	p.other = &Field{ID: OtherID, Section: OtherID, Obligation: Optional, Kind: Line, builders: shared}
	p.other.peers = []*Field{p.other}
	for _, field := range p.Fields {
		// A refinement that has been given a field of its own leaves the menu that it was in.
		field.Refinements = slices.DeleteFunc(field.Refinements, func(r Refinement) bool {
			p.own[r.Term] = r
			return slices.ContainsFunc(p.Fields, func(f *Field) bool { return f != field && f.Term == r.Term })
		})
		if field.Refines != "" {
			p.own[field.Term] = Refinement{Term: field.Term, Refines: field.Refines}
		}
		if err := cmp.Or(p.validateField(field), p.linkField(field), p.claimTerms(field)); err != nil {
			return err
		}
	}
	if err := p.validateLinks(); err != nil {
		return err
	}
	// These come last, so that nothing in a profile file can refer to them.
	for _, field := range HouseFields() {
		p.byTerm[field.Term] = field
	}
	return nil
}

func (p *Profile) linkField(f *Field) error {
	var known bool
	f.list, known = vocab.Named(f.ListName)
	if !known && f.ListName != "" {
		return fault(f.lines.of("list"), "unknown-list", f.ListName)
	}
	if len(f.Choices) > 0 {
		f.list, f.ListName = make(vocab.List, len(f.Choices)), "of-"+f.ID
		for i, choice := range f.Choices {
			f.list[i] = vocab.Entry{Text: choice.Value, Label: choice.Label.English, Irish: choice.Label.Irish, URI: choice.URI}
		}
	}
	for _, id := range f.BuilderIDs {
		builder := findBuilder(p.Builders, id)
		if builder == nil {
			return fault(f.lines.of("builders"), "unknown-builder", id)
		}
		if f.IsDated() && !builder.IsPeriod() {
			return fault(f.lines.of("builders"), "dated-builder", id)
		}
		f.builders = append(f.builders, builder)
	}
	return p.linkGroup(f)
}

func (p *Profile) linkGroup(f *Field) error {
	if f.Obligation != OneOfGroup {
		f.peers = []*Field{f}
		return nil
	}
	i := slices.IndexFunc(p.Groups, func(g Group) bool { return g.ID == f.Group })
	if i < 0 {
		return fault(f.lines.of("group"), "unknown-group", f.Group)
	}
	f.group = p.Groups[i]
	for _, peer := range p.Fields {
		if peer.Obligation == OneOfGroup && peer.Group == f.Group {
			f.peers = append(f.peers, peer)
		}
	}
	return nil
}

// claimTerms makes sure that each term has one field, or a value could not find its way back to its row.
func (p *Profile) claimTerms(f *Field) error {
	terms := append([]dc.Term{f.Term}, f.StandIns...)
	if f.Supply.As != "" {
		terms = append(terms, f.Supply.As)
	}
	for _, refinement := range f.Refinements {
		terms = append(terms, refinement.Term)
	}
	for _, term := range terms {
		if holder, taken := p.byTerm[term.Plain()]; taken && holder != f {
			return fault(max(f.lines.of("term"), holder.lines.of("term")), "term-taken", string(term), holder.Label.English)
		}
		p.byTerm[term.Plain()] = f
	}
	if f.Roles {
		p.roleField = f
	}
	return nil
}
