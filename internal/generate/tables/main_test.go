package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	for directory := range writers {
		want, err := generate(directory)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := os.ReadFile(filepath.Join("../../..", directory, fileName)); !bytes.Equal(got, want) {
			t.Errorf("%s/%s is not what the generator writes (%v): run make tables", directory, fileName, err)
		}
	}
}
