"""What a filed report says and in which order. HTML and PDF both print this outline and add no wording of their own."""
