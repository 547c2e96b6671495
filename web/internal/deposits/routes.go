// Package deposits shows how a collection stands with DRI, and makes, downloads and strikes out its deposits.
package deposits

import (
	"claru/internal/collection"
	"claru/internal/deposit"
	"claru/internal/finder"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/web/internal/router"
)

// Handler answers the routes of deposits.
type Handler struct {
	Setup       *setup.Setup
	Collections *collection.Collections
	Deposits    *deposit.Deposits
	Finder      *finder.Finder
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Deposits, h.showStanding)
	r.Handle(route.MakeDeposit, h.makeDeposit)
	r.Handle(route.ConfirmForDeposit, h.confirm)
	r.Handle(route.Deposit, router.With(h.depositOf, h.showDeposit))
	r.Handle(route.DepositFile, router.With(h.depositOf, h.downloadDeposit))
	r.Handle(route.StrikeDeposit, router.With(h.depositOf, h.strikeDeposit))
}
