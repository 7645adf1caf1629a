package fine

import "testing"

func TestNothingIsDueOnTime(t *testing.T) {
	if Cents(0) != 0 {
		t.Fail()
	}
}
