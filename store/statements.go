package store

import (
	"context"
	"database/sql/driver"

	"modernc.org/sqlite"
)

// connector opens connections that prepare each statement once. Parsing a short query takes longer than running it.
type connector struct{ address string }

func (connector) Driver() driver.Driver { return &sqlite.Driver{} }

func (c connector) Connect(ctx context.Context) (driver.Conn, error) {
	opened, err := whileBusy(ctx, func() (driver.Conn, error) { return c.Driver().Open(c.address) })
	if err != nil {
		return nil, err
	}
	return &keepingConnection{connection: opened.(connection), idle: map[string]statement{}}, nil
}

// connection leaves out the driver's own ways to run a query, so that database/sql always asks for a statement.
type connection interface {
	driver.Conn
	driver.ConnBeginTx
	driver.ConnPrepareContext
	driver.SessionResetter
	driver.Validator
}

type statement interface {
	driver.Stmt
	driver.StmtExecContext
	driver.StmtQueryContext
}

// keepingConnection needs no limit on what it keeps, since the text of a query never holds data.
type keepingConnection struct {
	connection
	idle map[string]statement
}

func (c *keepingConnection) PrepareContext(ctx context.Context, query string) (driver.Stmt, error) {
	if kept, found := c.idle[query]; found {
		delete(c.idle, query)
		return keptStatement{kept, c, query}, nil
	}
	prepared, err := whileBusy(ctx, func() (driver.Stmt, error) { return c.connection.PrepareContext(ctx, query) })
	if err != nil {
		return nil, err
	}
	return keptStatement{prepared.(statement), c, query}, nil
}

func (c *keepingConnection) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	return whileBusy(ctx, func() (driver.Tx, error) { return c.connection.BeginTx(ctx, options) })
}

func (c *keepingConnection) Close() error {
	for _, kept := range c.idle {
		// Closing a statement repeats the error of its last run, which has been dealt with.
		_ = kept.Close()
	}
	c.idle = nil
	return c.connection.Close()
}

type keptStatement struct {
	statement
	owner *keepingConnection
	query string
}

func (s keptStatement) ExecContext(ctx context.Context, args []driver.NamedValue) (driver.Result, error) {
	return whileBusy(ctx, func() (driver.Result, error) { return s.statement.ExecContext(ctx, args) })
}

func (s keptStatement) QueryContext(ctx context.Context, args []driver.NamedValue) (driver.Rows, error) {
	return whileBusy(ctx, func() (driver.Rows, error) { return s.statement.QueryContext(ctx, args) })
}

func (s keptStatement) Close() error {
	if _, another := s.owner.idle[s.query]; another || s.owner.idle == nil {
		return s.statement.Close()
	}
	s.owner.idle[s.query] = s.statement
	return nil
}
