package release

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
)

const releases = "../../../testdata/releases"

var record = flag.String("record", "", "add the forms that no release has yet to this `file`")

func TestWhatReleasesStoredOpensWhole(t *testing.T) {
	for k, versions := range Recorded(t, releases) {
		if k.IsOfDropIn() {
			continue
		}
		want, form := samples[k.Sample], Forms[k.Form]
		if want == nil || form.Read == nil {
			t.Fatalf("%v has no sample, or no form", k)
		}
		for _, stored := range versions {
			target := reflect.New(reflect.TypeOf(want))
			err := form.Read(stored, target.Interface())
			if got := target.Elem().Interface(); err != nil || !reflect.DeepEqual(got, want) {
				t.Errorf("%v: read %q as %#v, %v", k, stored, got, err)
			}
		}
	}
}

// A form changes only on purpose, since a service that is upgraded one machine at a time reads what a later release wrote.
func TestWritingGivesTheRecordedBytes(t *testing.T) {
	rows := Recorded(t, releases)
	var added []string
	for _, sample := range slices.Sorted(maps.Keys(samples)) {
		for _, form := range slices.Sorted(maps.Keys(Forms)) {
			written, err := Forms[form].Write(samples[sample])
			versions := rows[Key{sample, form}]
			switch isGob := form == "gob"; { // whose streams number types in the order of their first use
			case err == errNoSuchForm && versions == nil:
			case err != nil:
				t.Errorf("%s as %s: %v", sample, form, err)
			case versions == nil || written != versions[len(versions)-1] && !isGob:
				added = append(added, fmt.Sprintf("%s\t%s\t%+q\n", sample, form, written))
			}
		}
	}
	if *record != "" {
		earlier, _ := os.ReadFile(*record) // which a new release does not have
		if err := os.WriteFile(*record, append(earlier, strings.Join(added, "")...), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if len(added) > 0 {
		t.Errorf("these are new or changed; to keep them for good, pass -record:\n%s", strings.Join(added, ""))
	}
}
