// Package fuzz holds the native fuzz targets, which internal/test/model judges.
// Their seed corpora are the recorded vectors, and any failures that are kept
// under testdata. Run them all with make fuzz.
package fuzz
