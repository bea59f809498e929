package broken

var n int = "one"
