"""Site files, workbooks and barrier lists, checked against the vocabulary and made into a site."""
