"""Writers of the files that users fill in: site files, the site workbook, the barrier list."""
