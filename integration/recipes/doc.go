// Package recipes runs the recipes of the docs against the real libraries. A test of the docs
// checks that they quote these files.
package recipes
