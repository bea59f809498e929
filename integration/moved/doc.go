// Package moved is a program that was written for shopspring/decimal, with libraries that are built on that. Its tests
// pass on shopspring. Package dropin runs them again under the replace line.
package moved
