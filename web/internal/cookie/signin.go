package cookie

import "github.com/labstack/echo/v4"

const tokenKey = "token"

// SignInToken returns the token of the browser's sign-in, or "".
func SignInToken(c echo.Context) string {
	token, _ := jarOf(c).signIn.read(c).Values[tokenKey].(string)
	return token
}

// SetSignInToken gives the browser a token. An empty one deletes the cookie.
func SetSignInToken(c echo.Context, token string) error {
	session := jarOf(c).signIn.read(c)
	clear(session.Values)
	if token != "" {
		session.Values[tokenKey] = token
	}
	return Save(c, session)
}

// bareToken packs a session that holds only a token. Every request reads one, and gob would compile a decoder for each.
type bareToken struct{}

func (bareToken) Serialize(values any) ([]byte, error) {
	token, _ := values.(map[any]any)[tokenKey].(string)
	return []byte(token), nil
}

func (bareToken) Deserialize(token []byte, values any) error {
	(*values.(*map[any]any))[tokenKey] = string(token)
	return nil
}
