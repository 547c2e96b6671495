package catalog

import (
	"claru/internal/collection"
	"claru/internal/compare"
	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/setup"
)

// These serve the site until its handlers use the packages themselves.

// Types that have moved.
type (
	Bundle      = exporter.Bundle
	Tally       = exporter.Tally
	ClashError  = revision.ClashError
	ResentError = revision.ResentError
)

// Constants that have moved.
const (
	VariantCode  = compare.VariantCode
	LeftoverCode = compare.LeftoverCode
	InverseCode  = compare.InverseCode
)

// Functions and errors that have moved.
var (
	HasHeadings        = engine.HasHeadings
	KindOf             = engine.KindOf
	RelatesRecords     = engine.RelatesRecords
	Reference          = compare.Reference
	ReadProfile        = engine.ReadProfile
	SchemaOf           = engine.SchemaOf
	ReadCollectionName = collection.ReadName
	FileName           = exporter.FileName
	PublicPath         = route.PublicRecord.Path
	ErrAllRefused      = exporter.ErrAllRefused
	ErrCannotUndo      = revision.ErrCannotUndo
	ErrTooManyProfiles = setup.ErrTooManyProfiles
)
