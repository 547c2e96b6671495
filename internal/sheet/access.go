package sheet

import "regexp"

var accessWords = regexp.MustCompile(`(?i)access(?:[^i]|$)|restrict|closed|closure|embargo|confiden|rochta|srian|d[uú]nta`)

// LooksLikeAccess reports whether a column with this heading may say who can see a record. It errs towards yes.
func LooksLikeAccess(heading string) bool { return accessWords.MatchString(heading) }
