cores: all
rerun-incomplete: true
scheduler: greedy
quiet: [host, reason]
