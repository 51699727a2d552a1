cores: all
rerun-incomplete: true
keep-going: true
scheduler: greedy
quiet: [host, reason]
