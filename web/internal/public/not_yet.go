package public

import "github.com/labstack/echo/v4"

func notYet(echo.Context) error { return echo.ErrNotFound }
