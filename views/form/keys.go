package form

// key is one line of the form's list of keys. The script writes ⌘ for Ctrl on a Mac.
type key struct {
	chords    []string
	wordingID string
}

var keys = []key{
	{[]string{"Tab"}, "keys.next-box"},
	{[]string{"←", "→"}, "keys.buttons"},
	{[]string{"Page Down", "Page Up"}, "keys.next-field"},
	{[]string{"Ctrl+K"}, "keys.find"},
	{[]string{"Alt+Enter"}, "keys.add-row"},
	{[]string{"Alt+↑", "Alt+↓"}, "keys.move-row"},
	{[]string{"Ctrl+D"}, "keys.copy"},
	{[]string{"↓", "↑"}, "keys.suggestions"},
	{[]string{"F9", "F8"}, "keys.viewer"},
	{[]string{"Alt+Page Down", "Alt+Page Up"}, "keys.turn"},
	{[]string{"← ↑ → ↓", "R", "0"}, "keys.picture"},
	{[]string{"Enter", "Ctrl+S"}, "keys.save"},
	{[]string{"Ctrl+Enter"}, "keys.save-and-add"},
	{[]string{"Ctrl+/"}, "keys.list"},
}
