package route

// Making and changing a profile in the browser.
var (
	StartProfile   = Fixed{get("/settings/profile-editor", Admins)}
	PostProfile    = Fixed{post("/settings/profile-editor", Admins, ShortForm)}
	PreviewProfile = Fixed{post("/settings/profile-editor/preview", Admins, ShortForm)}
	EditProfile    = ByName{get("/settings/profiles/:id/edit", Admins)}
)
