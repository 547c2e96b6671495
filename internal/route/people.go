package route

// Signing in, and a person's own account.
var (
	SignInPage     = Fixed{get("/signin", Anyone)}
	SignIn         = Fixed{post("/signin", Anyone, ShortForm)}
	SignOut        = Fixed{post("/signout", Anyone, ShortForm)}
	Welcome        = ByName{get("/welcome/:token", Anyone)}
	UseLink        = ByName{post("/welcome/:token", Anyone, ShortForm)}
	ChooseLanguage = Fixed{post("/language", Anyone, ShortForm)}
	Account        = Fixed{get("/account", Viewers)}
	ChangePassword = Fixed{post("/account", Viewers, ShortForm)}
)

// Other people's accounts.
var (
	People        = Fixed{get("/settings/people", Admins)}
	InvitePerson  = Fixed{post("/settings/people", Admins, ShortForm)}
	Person        = ByNumber{get("/settings/people/:id", Admins)}
	ChangeRole    = ByNumber{post("/settings/people/:id/role", Admins, ShortForm)}
	MakeLink      = ByNumber{post("/settings/people/:id/link", Admins, ShortForm)}
	PersonLink    = ByNumber{get("/settings/people/:id/link", Admins)}
	DisablePerson = ByNumber{post("/settings/people/:id/disable", Admins, ShortForm)}
	EnablePerson  = ByNumber{post("/settings/people/:id/enable", Admins, ShortForm)}
	PersonRemoval = ByNumber{get("/settings/people/:id/remove", Admins)}
	RemovePerson  = ByNumber{post("/settings/people/:id/remove", Admins, ShortForm)}
)
