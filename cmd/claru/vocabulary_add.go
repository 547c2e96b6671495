package main

import (
	"cmp"
	"os"
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/vocabulary"
)

type vocabularyAddCommand struct {
	File   string   `arg:"" type:"existingfile" help:"SKOS as Turtle, N-Triples or RDF/XML, TGM's tagged text, or a table of terms or places. It may be zipped."`
	Field  []string `required:"" placeholder:"TERM" help:"A field that offers its terms, such as dc:subject or dcterms:spatial. Repeatable."`
	Scheme string   `placeholder:"NAME" help:"The scheme that its terms carry into records, such as TGM."`
	Name   string   `placeholder:"NAME" help:"What to call it. The default is the file's own title, or else its name."`
}

func (cmd *vocabularyAddCommand) Run(c *console) error {
	asked := vocabulary.Loading{Name: cmd.Name, Scheme: cmd.Scheme, ReplacesSame: true, FileName: cmd.File}
	if cmd.File == "-" {
		// Without a name, nothing says that it is what came this way before.
		asked.File, asked.ReplacesSame = c.in, cmd.Name != ""
	} else {
		file, err := os.Open(cmd.File)
		if err != nil {
			return err
		}
		defer file.Close()
		asked.File = file
	}
	// The fields are read before the catalogue is opened, so that a mistake creates none.
	e, err := c.engine()
	if err != nil {
		return err
	}
	for _, name := range cmd.Field {
		field, err := fieldNamed(e.Profiles, name)
		if err != nil {
			return err
		}
		asked.Fields = append(asked.Fields, field)
	}
	opened, err := c.openCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()
	loaded, err := opened.Vocabularies.LoadNow(c.ctx, asked)
	if err != nil {
		return err
	}
	c.reportLoaded(loaded)
	c.noteIdleFields(loaded.Vocabulary, e.FieldsTakingTerms())
	return nil
}

// noteIdleFields names each of a vocabulary's fields through which no form will suggest its terms.
func (c *console) noteIdleFields(v vocabulary.Vocabulary, taking []*profile.Field) {
	for _, chosen := range v.Fields {
		alone := v
		alone.Fields = []dc.Term{chosen}
		if !slices.ContainsFunc(taking, func(field *profile.Field) bool { return alone.Serves(field.Term) }) {
			c.say("library.field.idle", msg.Args{Text: string(chosen)})
		}
	}
}

func (c *console) reportLoaded(loaded vocabulary.Loaded) {
	v, heading := loaded.Vocabulary, "library.added"
	if loaded.Replaced {
		heading = "library.added.edition"
	}
	c.result(c.translate(heading, msg.Args{Name: v.Name}))
	for _, line := range []struct {
		id    string
		count int
	}{
		{"library.added.concepts", v.Concepts},
		{"library.added.others", v.OtherLabels},
		{"library.added.entries", loaded.Entries},
		{"library.added.places", v.Places},
	} {
		if line.count > 0 {
			c.result(c.translate(line.id, msg.Args{Count: line.count}))
		}
	}
	c.result(c.translate("library.added.scheme", msg.Args{Text: cmp.Or(v.Scheme, "-")}))
	for _, note := range loaded.Notes {
		c.say(note.ID, note.Args)
	}
}
