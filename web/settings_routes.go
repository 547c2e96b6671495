package web

import "net/http"

func (s *server) settingsRoutes() []route {
	return []route{
		{http.MethodGet, "/settings", admins, s.showSettings},
		{http.MethodPost, "/settings", admins, withinFormLimit(s.saveSettings)},
		{http.MethodGet, "/profiles", viewers, s.listProfiles},
		{http.MethodGet, "/profiles/:id", viewers, s.withProfile(s.showProfile)},
		{http.MethodGet, "/profiles/:id/dctap", viewers, s.withProfile(downloadDCTAP)},
		{http.MethodGet, "/profiles/:id/file", viewers, s.withProfile(downloadProfileFile)},
		{http.MethodGet, "/profiles/:id/schema", viewers, s.withProfile(downloadSchema)},
		{http.MethodGet, "/settings/profiles", admins, s.listOwnProfiles},
		{http.MethodPost, "/settings/profiles", admins, s.uploadProfile},
		{http.MethodGet, "/settings/profiles/:id/file", admins, s.withOwnProfile(downloadOwnProfile)},
		{http.MethodGet, "/settings/profiles/:id/remove", admins, s.withOwnProfile(s.confirmProfileRemoval)},
		{http.MethodPost, "/settings/profiles/:id/remove", admins, withinFormLimit(s.withOwnProfile(s.removeProfile))},
		{http.MethodGet, "/settings/lists", admins, s.listLocalLists},
		{http.MethodGet, "/settings/lists/terms", admins, s.withLocalList(s.showLocalList)},
		{http.MethodPost, "/settings/lists/terms", admins, withinFormLimit(s.withLocalList(s.pasteLocalList))},
		{http.MethodGet, "/settings/lists/file", admins, s.withLocalList(downloadLocalList)},
		{http.MethodPost, "/settings/lists/file", admins, s.withLocalList(s.uploadLocalList)},
		{http.MethodGet, "/settings/lists/remove", admins, s.withLocalList(s.confirmListRemoval)},
		{http.MethodPost, "/settings/lists/remove", admins, withinFormLimit(s.withLocalList(s.removeLocalList))},
		{http.MethodGet, "/settings/authorities", admins, s.showAuthorities},
		{http.MethodPost, "/settings/authorities", admins, withinFormLimit(s.saveAuthorities)},
		{http.MethodPost, "/settings/authorities/try", admins, withinFormLimit(s.tryAuthority)},
		{http.MethodGet, "/settings/people", admins, s.listPeople},
		{http.MethodPost, "/settings/people", admins, withinFormLimit(s.invitePerson)},
		{http.MethodGet, "/settings/people/:id", admins, s.withPerson(s.showPerson)},
		{http.MethodPost, "/settings/people/:id/role", admins, withinFormLimit(s.withPerson(s.changeRole))},
		{http.MethodPost, "/settings/people/:id/link", admins, withinFormLimit(s.withPerson(s.makeLink))},
		{http.MethodPost, "/settings/people/:id/disable", admins, withinFormLimit(s.withPerson(s.disablePerson))},
		{http.MethodPost, "/settings/people/:id/enable", admins, withinFormLimit(s.withPerson(s.enablePerson))},
		{http.MethodGet, "/settings/people/:id/remove", admins, s.withPerson(s.confirmRemoval)},
		{http.MethodPost, "/settings/people/:id/remove", admins, withinFormLimit(s.withPerson(s.removePerson))},
	}
}
