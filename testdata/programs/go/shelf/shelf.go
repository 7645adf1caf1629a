// Package shelf takes books back.
package shelf

import "example.com/library/v2/fine"

// Return tells what to say to a reader who brings a book back.
func Return(daysLate int) string {
	due := fine.Cents(daysLate)

	// Small fines are waived.
	switch {
	case due == 0:
		return "thank you"
	case due < 100:
		return "waived"
	}
	return "please pay"
}
