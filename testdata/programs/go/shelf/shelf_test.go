package shelf

import "testing"

func TestSmallFinesAreWaived(t *testing.T) {
	if Return(3) != "waived" || Return(9) != "please pay" {
		t.Fail()
	}
}
