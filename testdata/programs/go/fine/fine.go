// Package fine prices late returns.
package fine

// Cents returns the fine for a book that is so many days late.
func Cents(days int) int {
	if days <= 0 {
		return 0
	}
	cents := 0
	for day := 1; day <= days; day++ {
		cents += 20
	}
	if cents > 500 {
		cents = 500
	}
	return cents
}
