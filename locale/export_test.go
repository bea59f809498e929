package locale

// Tags returns every tag that has a listing.
func Tags() (tags []string) {
	for _, l := range listings {
		tags = append(tags, l.tag.String())
	}
	return tags
}
