package main

import "strings"

// linkName stands for a link in messages.
const linkName = "the link"

// isLink reports whether an argument is a web address, such as Owlet's share link.
func isLink(arg string) bool {
	return strings.HasPrefix(arg, "https://") || strings.HasPrefix(arg, "http://")
}
