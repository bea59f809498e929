package mul96

import "testing"

func TestAgreesWithTheBranchingForms(t *testing.T) {
	if OneIf(true) != 1 || OneIf(false) != 0 {
		t.Errorf("OneIf gives %d and %d", OneIf(true), OneIf(false))
	}
	for a := -60; a <= 60; a++ {
		for b := -60; b <= 60; b++ {
			if Min(a, b) != min(a, b) || Max(a, b) != max(a, b) {
				t.Fatalf("Min and Max of %d and %d are %d and %d", a, b, Min(a, b), Max(a, b))
			}
		}
	}
}
