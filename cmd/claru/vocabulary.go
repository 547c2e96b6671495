package main

import (
	"strconv"
	"strings"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/sheet"
	"claru/internal/vocabulary"
)

type vocabularyCommands struct {
	Add    vocabularyAddCommand    `cmd:"" help:"Load a thesaurus or a gazetteer, or a new edition of one."`
	List   vocabularyListCommand   `cmd:"" help:"List the vocabularies: id, name, scheme, fields, concepts and other labels, separated by tabs."`
	Remove vocabularyRemoveCommand `cmd:"" help:"Delete a vocabulary. Records keep the terms that they took from it."`
	Find   vocabularyFindCommand   `cmd:"" help:"Search the vocabularies: preferred label, URI and scheme, separated by tabs, best first."`
}

func (c *console) withVocabularies(work func(*catalog.Catalog, []vocabulary.Vocabulary) error) error {
	opened, err := c.openExistingCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()
	all, err := opened.Vocabularies.All(c.ctx)
	if err != nil {
		return err
	}
	return work(opened, all)
}

// fieldNamed reads a field as a spreadsheet's heading would name it.
func fieldNamed(profiles profile.Set, name string) (dc.Term, error) {
	term, known := sheet.TermNamed(profiles, name)
	if !known {
		return "", msg.New("library.field.unknown", msg.Args{Text: name})
	}
	return term, nil
}

type vocabularyListCommand struct{}

func (vocabularyListCommand) Run(c *console) error {
	return c.withVocabularies(func(_ *catalog.Catalog, all []vocabulary.Vocabulary) error {
		for _, v := range all {
			fields := make([]string, len(v.Fields))
			for i, field := range v.Fields {
				fields[i] = string(field)
			}
			c.result(strconv.FormatInt(v.ID, 10), v.Name, v.Scheme, strings.Join(fields, ","), strconv.Itoa(v.Concepts), strconv.Itoa(v.OtherLabels))
		}
		return nil
	})
}

type vocabularyRemoveCommand struct {
	Name string `arg:"" help:"The vocabulary's id, name, scheme or file."`
}

func (cmd *vocabularyRemoveCommand) Run(c *console) error {
	return c.withVocabularies(func(opened *catalog.Catalog, all []vocabulary.Vocabulary) error {
		v, err := vocabulary.Called(all, cmd.Name)
		if err != nil {
			return err
		}
		if err := opened.Vocabularies.Remove(c.ctx, v.ID); err != nil {
			return err
		}
		c.say("library.removed", msg.Args{Name: v.Name})
		return nil
	})
}

type vocabularyFindCommand struct {
	Text   []string `arg:"" help:"How some words of a label begin."`
	Lang   string   `placeholder:"LANGUAGE" help:"The language of the labels to print. The default is English."`
	Field  string   `placeholder:"TERM" help:"Search only the vocabularies of this field."`
	County bool     `help:"Add a fourth column, with a place's county."`
	Limit  int      `default:"20" placeholder:"N" help:"The most terms to print. The default is 20."`
}

func (cmd *vocabularyFindCommand) Run(c *console) error {
	return c.withVocabularies(func(opened *catalog.Catalog, _ []vocabulary.Vocabulary) (err error) {
		query := vocabulary.Query{Text: strings.Join(cmd.Text, " "), Lang: cmd.Lang, Limit: cmd.Limit}
		if cmd.Field != "" {
			if query.Field, err = fieldNamed(opened.Setup.Engine().Profiles, cmd.Field); err != nil {
				return err
			}
		}
		matches, err := opened.Vocabularies.Suggest(c.ctx, query)
		if err != nil {
			return err
		}
		for _, match := range matches {
			columns := []string{match.Label.Text, match.URI, match.Vocabulary.Scheme}
			if cmd.County {
				columns = append(columns, match.County(cmd.Lang))
			}
			c.result(columns...)
		}
		if len(matches) == 0 {
			c.say("library.none-found", msg.Args{Text: query.Text})
		}
		return nil
	})
}
