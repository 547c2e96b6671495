crosswalk.missing: Still missing
crosswalk.generalised: Said more generally
crosswalk.made-private: Marked private
crosswalk.made-private.text: These are for management only now, and the other standard would share them. They stay hidden until you untick Private.
crosswalk.becomes: "{{.From}} becomes {{.To}}:"
crosswalk.left-out: Left out
crosswalk.unplaced: Kept in the record, without a field
crosswalk.unplaced.text: The form shows these under “Other values”. A download leaves out any for which its format has no place.
crosswalk.reason.no-place: the format has no place for it
crosswalk.reason.private: private
crosswalk.reason.management: for the institution's own use
crosswalk.reason.null: the format cannot say “not known”

crosswalk.download.heading: Before you download {{.Name}}
crosswalk.download.text: Record {{.Number}} is saved, and downloading does not change it.
crosswalk.back: Back to the record
crosswalk.foreign: If this record's form has no field for something that is missing, move the record to {{.Name}} with the menu above its title.

crosswalk.move.heading: Move this record to {{.Name}}?
crosswalk.move.text: The record keeps every value. If you move it back, each returns to its place.
crosswalk.move.confirm: Move to {{.Name}}
crosswalk.move.cancel: Stay in {{.Name}}
