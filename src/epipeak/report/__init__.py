"""The report for reviewers: one HTML file that needs no network."""
