package profile

import "claru/internal/vocab"

// InWords returns what a box shows for a stored text: the text itself, unless it is the code of a type.
func (f *Field) InWords(lang, text string) string {
	if f.ListsTypes() {
		return vocab.TypeNameIn(lang, text)
	}
	return text
}

// FromWords returns what to store for a box that showed [Field.InWords] of a stored text. If nobody touched it, that is the stored text.
func (f *Field) FromWords(typed, stored string) string {
	if f.ListsTypes() && typed != stored {
		return vocab.TypeCode(typed)
	}
	return typed
}
