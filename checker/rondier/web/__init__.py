"""The guided form: a local server, its drafts and its pages."""
