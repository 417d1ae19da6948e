"""The record of a site's visits: in a site file, in a workbook, and the files attached to it."""
