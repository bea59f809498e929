package main

// The coffee is a tie: 0.750 × 23.90 is 17.925. The tax is 64.26 × 0.0825 = 5.30145.
func Example() {
	main()
	// Output:
	// Notebook          3 x  4.99   14.97
	// Fountain pen      1 x 38.50   38.50
	// Coffee, kg    0.750 x 23.90   17.93
	// Subtotal                      71.40
	// Discount 10%                  -7.14
	// Tax 8.25%                      5.30
	// Total                         69.56
}
