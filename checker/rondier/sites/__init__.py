"""Site files and site workbooks, read and written."""
