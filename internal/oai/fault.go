package oai

import "claru/internal/msg"

// code is one of the protocol's error conditions.
type code string

const (
	badVerb                 code = "badVerb"
	badArgument             code = "badArgument"
	badResumptionToken      code = "badResumptionToken"
	cannotDisseminateFormat code = "cannotDisseminateFormat"
	idDoesNotExist          code = "idDoesNotExist"
	noRecordsMatch          code = "noRecordsMatch"
	noSetHierarchy          code = "noSetHierarchy"
)

// fault is an error that the protocol has a code for.
type fault struct {
	msg.Message
	code code
}

func (c code) withMessage(id string, args msg.Args) error { return fault{msg.New(id, args), c} }

var (
	errToken     = badResumptionToken.withMessage("oai.token", msg.Args{})
	errNoRecords = noRecordsMatch.withMessage("oai.no-records", msg.Args{})
	errNoSets    = noSetHierarchy.withMessage("oai.no-sets", msg.Args{})
)
