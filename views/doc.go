// Package views holds the pages, and the typed structs that they take.
package views
