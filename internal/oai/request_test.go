package oai

import (
	"errors"
	"net/url"
	"testing"
)

func FuzzRequestsAndTokens(f *testing.F) {
	f.Add("verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01&until=2020-01-02&set=a:b")
	f.Add("verb=ListRecords&resumptionToken=mods.0.-62135596800.1577836800.100.100.250")
	f.Fuzz(func(t *testing.T, query string) {
		arguments, _ := url.ParseQuery(query)
		asked, err := readRequest(arguments)
		if _, coded := errors.AsType[fault](err); err != nil && !coded {
			t.Errorf("%v has no code", err)
		}
		if err == nil && len(asked.attributes()) != len(arguments) {
			t.Errorf("%v is repeated as %v", arguments, asked.attributes())
		}
		if at, err := readToken(arguments.Get(tokenName)); err == nil && (at.cursor < 1 || at.total <= at.cursor || at.format.Name == "") {
			t.Errorf("the token was read as %+v", at)
		}
	})
}
