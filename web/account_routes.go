package web

import "net/http"

func (s *server) accountRoutes() []route {
	return []route{
		{http.MethodGet, "/signin", anyone, s.showSignIn},
		{http.MethodPost, "/signin", anyone, withinFormLimit(s.signIn)},
		{http.MethodPost, "/signout", anyone, withinFormLimit(s.signOut)},
		{http.MethodGet, linkPrefix + ":token", anyone, s.showLink},
		{http.MethodPost, linkPrefix + ":token", anyone, withinFormLimit(s.useLink)},
		{http.MethodPost, "/language", anyone, withinFormLimit(s.chooseLanguage)},
		{http.MethodGet, "/account", viewers, s.showAccount},
		{http.MethodPost, "/account", viewers, withinFormLimit(s.changePassword)},
	}
}
