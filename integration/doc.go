// Package integration tests the library against real drivers, databases and
// encoders, and beside shopspring/decimal. It is a module of its own to keep
// them out of users' module graphs.
//
// Tests that need a database server have the build tag "servers": run them with
// make test-db.
package integration
